package org.throughline.lang.structure;

import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.model.base.BasePackage;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Binding;
import org.throughline.model.design.DesignPackage;

/** Bindings that are written as one name: {@code rig} for {@code rig = rig}. */
public final class Bindings {
    private Bindings() {}

    /** The word that names both the field and the value; empty for anything but such a binding. */
    public static Optional<INode> sharedName(EObject object) {
        return object instanceof Binding binding && binding.getValue() instanceof Reference value
                && NodeModelUtils.getNode(binding) != null
                && NodeModelUtils.findNodesForFeature(binding, DesignPackage.Literals.BINDING__FIELD).isEmpty()
                ? NodeModelUtils.findNodesForFeature(value, BasePackage.Literals.REFERENCE__TARGET).stream().findFirst()
                : Optional.empty();
    }
}
