package org.throughline.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Receivers;
import org.throughline.model.base.BasePackage;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.design.Association;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Part;
import org.throughline.model.sim.AssemblyClause;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.usdm.UsdmPackage;

/** The scopes of all cross-references in the three languages. */
@Singleton
public class ProjectScopeProvider implements IScopeProvider {
    private static final NameTable PRIMITIVE_TYPES = NameTable.of(StandardLibrary.primitiveTypes());
    private static final Map<EClass, String> SORTS = Map.of(
            UsdmPackage.Literals.TRACEABLE, "spec",
            DesignPackage.Literals.LAYER, "layer",
            DesignPackage.Literals.CLASS_TYPE, "class or interface",
            DesignPackage.Literals.COMPONENT, "component",
            SimPackage.Literals.SCENARIO, "scenario",
            SimPackage.Literals.ROBOT, "robot",
            SimPackage.Literals.WORLD, "world");

    @Inject
    private ProjectIndex.Access indices;

    @Override
    public IScope getScope(EObject context, EReference reference) {
        return scope(context, reference);
    }

    /** What may be typed in place of a name: unlike its scope, also what would go on with a dot or a call. */
    public List<IEObjectDescription> offers(EObject context, EReference reference) {
        List<NameTable> layers = new ArrayList<>(scope(context, reference).layers());
        if (reference == BasePackage.Literals.REFERENCE__TARGET) {
            layers.addAll(new ReferenceScopes(context, indices.of(context)).openings());
        } else if (context instanceof MemberAccess access) {
            layers.addAll(MemberScopes.openings(access, indices.of(context)));
        }
        return new NameScope("name", "", true, layers).getAllElements();
    }

    NameScope scope(EObject context, EReference reference) {
        ProjectIndex index = indices.of(context);
        if (reference == BasePackage.Literals.REFERENCE__TARGET) {
            return new ReferenceScopes(context, index).scope();
        }
        if (reference == BasePackage.Literals.MEMBER_ACCESS__MEMBER) {
            return context instanceof MemberAccess access && access.getReceiver() != null ? MemberScopes.scope(access, index)
                    : NameScope.UNKNOWN;
        }
        if (reference == DesignPackage.Literals.TARGETING__TARGETS) {
            Surroundings around = Surroundings.of(context);
            return around.stateOrigin().map(origin -> NameScope.of("state", around.where(), new StateNames(origin)))
                    .orElse(NameScope.UNKNOWN);
        }
        if (reference == DesignPackage.Literals.BINDING__FIELD && Places.enclosing(context, AssemblyClause.class).isPresent()) {
            return Places.enclosing(context, AssemblyClause.class).flatMap(Checks::assembly)
                    .map(named -> NameScope.of("param", " in " + named.getName(), NameTable.of(named.getParameters())))
                    .orElse(NameScope.UNKNOWN);
        }
        if (reference == DesignPackage.Literals.BINDING__FIELD) {
            return Places.enclosing(context, Part.class).flatMap(Receivers::declaredClass).map(ProjectScopeProvider::bindable)
                    .orElse(NameScope.UNKNOWN);
        }
        if (reference == DesignPackage.Literals.SEND__RECEIVER) {
            Surroundings around = Surroundings.of(context);
            return NameScope.of("component part", around.where(), NameTable.of(around.fields(), Components::isComponentPart))
                    .certainIf(around.knowsOwner());
        }
        EClass sort = reference.getEReferenceType();
        if (reference.getEContainingClass().getEPackage() == UsdmPackage.eINSTANCE) {
            return NameScope.of("ID", "", index.names(context, sort));
        }
        return sort == DesignPackage.Literals.CLASSIFIER ? NameScope.of("type", "", PRIMITIVE_TYPES, index.names(context, sort))
                : NameScope.of(SORTS.getOrDefault(sort, "name"), "", index.names(context, sort));
    }

    private static NameScope bindable(ClassType type) {
        NameTable fields = NameTable.of(Hierarchy.visibleFields(type),
                field -> field instanceof Parameter || field instanceof Association);
        return NameScope.of("param or ref", " in " + type.getName(), fields).certainIf(Hierarchy.isComplete(type));
    }
}
