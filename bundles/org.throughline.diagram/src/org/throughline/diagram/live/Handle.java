package org.throughline.diagram.live;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.draw.Words;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.SourceFiles;
import org.throughline.lang.source.SourceText;
import org.throughline.model.base.Named;
import org.throughline.model.design.Machine;

/**
 * Finds an element again in a later model of the same project.
 *
 * @param key its file and the names on the way to it; what has no name is counted among its like
 * @param text of an element without a name, which is the same element only while it reads the same; else empty
 */
public record Handle(String file, String key, String text) {
    public static Handle of(EObject element) {
        boolean counted = !(element instanceof Named || element instanceof Machine || element.eContainer() == null);
        return new Handle(SourceFiles.pathOf(element.eResource()), keyOf(element), counted ? SourceText.of(element) : "");
    }

    static String keyOf(EObject element) {
        EObject parent = element.eContainer();
        if (parent == null) {
            return SourceFiles.pathOf(element.eResource());
        }
        return keyOf(parent) + "\n" + step(element) + "#" + parent.eContents().stream().takeWhile(other -> other != element)
                .filter(other -> other.eClass() == element.eClass() && nameOf(other).equals(nameOf(element))).count();
    }

    /** Empty if it has gone or changed. */
    public Optional<EObject> find(Project project) {
        return Stream.of(project.designFiles(), project.requirementFiles(), project.simFiles()).<EObject>flatMap(List::stream)
                .filter(root -> SourceFiles.pathOf(root.eResource()).equals(file))
                .flatMap(this::search).findFirst();
    }

    private Stream<EObject> search(EObject element) {
        String own = keyOf(element);
        if (own.equals(key)) {
            return Stream.of(element).filter(found -> of(found).equals(this));
        }
        return key.startsWith(own + "\n") ? element.eContents().stream().flatMap(this::search) : Stream.empty();
    }

    private static String step(EObject element) {
        return element.eClass().getName() + " " + nameOf(element);
    }

    private static String nameOf(EObject element) {
        return element instanceof Named named ? Words.name(named) : "";
    }
}
