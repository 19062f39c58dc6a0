package org.throughline.diagram.scene;

import java.util.List;

import org.eclipse.emf.ecore.EObject;

/**
 * A line between two things, with what an editor needs to take hold of it. One element may have several.
 *
 * @param from null for a dot or a bar, as is {@code to}
 * @param figures its line and tips, which are among the scene's; none if it shares the line of an earlier arrow
 */
public record Arrow(EObject element, EObject from, EObject to, Point tail, Point head, List<Figure> figures) {
    public Arrow {
        figures = List.copyOf(figures);
    }
}
