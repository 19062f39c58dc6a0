package org.throughline.lang.validation;

import java.util.Comparator;
import java.util.Optional;

import com.google.inject.Inject;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.validation.Check;
import org.throughline.lang.scoping.ProjectIndex;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Sorts;
import org.throughline.model.base.Named;
import org.throughline.model.design.Constant;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Hardware;
import org.throughline.model.sim.SimDeclaration;
import org.throughline.model.sim.SimFile;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.usdm.Traceable;
import org.throughline.model.usdm.UsdmPackage;

/** IDs, robots, worlds and checks that repeat an earlier one's name, in any file. */
public class DuplicateRules extends Topic {
    @Inject
    private ProjectIndex.Access indices;

    @Check
    public void idIsUnique(Traceable item) {
        if (item.getName() == null) {
            return;
        }
        earlier(item, UsdmPackage.Literals.TRACEABLE).ifPresent(first -> error("duplicate-id", item,
                "The ID '" + item.getName() + "' is already used at " + Location.of(first) + ". Give this one another."));
    }

    @Check
    public void nameIsUnique(SimDeclaration declaration) {
        if (declaration instanceof Hardware) {
            return;
        }
        EClass rivals = declaration instanceof CheckCase ? SimPackage.Literals.CHECK_CASE : declaration.eClass();
        earlier(declaration, rivals).ifPresent(first -> error("duplicate-name", declaration, "There is already " + Sorts.of(first)
                + " '" + declaration.getName() + "' at " + Location.of(first) + ". Rename one of them."));
    }

    /** A design's const without a package keeps its name, whichever file comes first. */
    @Check
    public void constantsAreUnique(SimFile file) {
        for (Constant constant : file.getConstants()) {
            indices.of(file).named(QualifiedName.create(constant.getName())).stream()
                    .filter(entry -> entry.getEClass() == DesignPackage.Literals.CONSTANT)
                    .sorted(Comparator.comparing(ProjectIndex::isSimConstant)).findFirst()
                    .map(entry -> EcoreUtil.resolve(entry.getEObjectOrProxy(), file)).filter(first -> first != constant)
                    .ifPresent(first -> error("duplicate-name", constant, "There is already a const '" + constant.getName()
                            + "' at " + Location.of(first) + ". Rename one of them."));
        }
    }

    @Check
    public void targetIsUnique(Hardware target) {
        Checks.controller(target).flatMap(component -> indices.of(target).named(QualifiedName.create(target.getName())).stream()
                .filter(entry -> entry.getEClass() == SimPackage.Literals.HARDWARE)
                .map(entry -> (Hardware) EcoreUtil.resolve(entry.getEObjectOrProxy(), target))
                .filter(other -> other.getComponent() == component).findFirst())
                .filter(first -> first != target)
                .ifPresent(first -> error("duplicate-name", target, "'" + target.getComponent().getName()
                        + "' already has a target "
                        + target.getName() + " at " + Location.of(first) + ". Remove one of them."));
    }

    private Optional<EObject> earlier(Named declaration, EClass sort) {
        return indices.of(declaration).named(QualifiedName.create(declaration.getName())).stream()
                .filter(entry -> sort.isSuperTypeOf(entry.getEClass())).findFirst()
                .map(entry -> EcoreUtil.resolve(entry.getEObjectOrProxy(), declaration))
                .filter(first -> first != declaration);
    }
}
