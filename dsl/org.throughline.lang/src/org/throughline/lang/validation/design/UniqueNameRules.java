package org.throughline.lang.validation.design;

import java.util.stream.Stream;

import com.google.inject.Inject;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;
import org.throughline.lang.scoping.ProjectIndex;
import org.throughline.lang.scoping.QualifiedNames;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.model.base.Named;
import org.throughline.model.design.Declaration;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Layer;

/** Declarations are unique in their package, across files. The first keeps the name, and each later one is an error. */
public class UniqueNameRules extends Rules {
    @Inject
    private ProjectIndex.Access indices;

    @Check
    public void checkDeclaration(Declaration declaration) {
        if (declaration instanceof Layer) {
            check(declaration, "Rename one of them.", DesignPackage.Literals.LAYER);
        } else if (declaration.eContainer() instanceof DesignFile) {
            check(declaration, "Rename one of them, or put them in different packages.",
                    DesignPackage.Literals.CLASSIFIER, DesignPackage.Literals.CONSTANT);
        }
    }

    private void check(Named named, String remedy, EClass... rivals) {
        indices.of(named).named(QualifiedNames.of(named)).stream().filter(entry -> !ProjectIndex.isSimConstant(entry))
                .filter(entry -> Stream.of(rivals).anyMatch(rival -> rival.isSuperTypeOf(entry.getEClass()))).findFirst()
                .map(entry -> EcoreUtil.resolve(entry.getEObjectOrProxy(), named))
                .filter(first -> first != named && Places.exists(first))
                .ifPresent(first -> error("duplicate-name", named,
                "There is already " + Sorts.of(first) + " " + quoted(named) + ", at "
                        + Location.of(first).file() + ":" + Location.of(first).line() + ". " + remedy));
    }
}
