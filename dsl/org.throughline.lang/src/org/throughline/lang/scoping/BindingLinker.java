package org.throughline.lang.scoping;

import com.google.common.collect.Multimap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.diagnostics.IDiagnosticProducer;
import org.eclipse.xtext.linking.lazy.LazyLinker;
import org.eclipse.xtext.nodemodel.INode;
import org.throughline.lang.structure.Bindings;
import org.throughline.model.design.DesignPackage;

/** Links a binding's only name as its field too, so that the model is the same as for {@code rig = rig}. */
public class BindingLinker extends LazyLinker {
    @Override
    protected void installProxies(EObject object, IDiagnosticProducer producer,
            Multimap<EStructuralFeature.Setting, INode> delayed) {
        super.installProxies(object, producer, delayed);
        Bindings.sharedName(object).ifPresent(name -> createAndSetProxy(object, name, DesignPackage.Literals.BINDING__FIELD));
    }
}
