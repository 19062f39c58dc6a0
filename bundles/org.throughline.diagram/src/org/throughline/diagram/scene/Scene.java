package org.throughline.diagram.scene;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;

/**
 * A diagram that is laid out, for the screen and for SVG alike.
 *
 * @param figures in painting order, back to front
 * @param arrows those of a state machine or class diagram
 */
public record Scene(String title, double width, double height, List<Figure> figures, List<Arrow> arrows) {
    public Scene {
        figures = List.copyOf(figures);
        arrows = List.copyOf(arrows);
    }

    /** The element of the frontmost figure at the point. Lines count within the tolerance. */
    public Optional<EObject> elementAt(Point point, double tolerance) {
        for (int i = figures.size() - 1; i >= 0; i--) {
            if (figures.get(i).isAt(point, tolerance)) {
                return Optional.of(figures.get(i).element());
            }
        }
        return Optional.empty();
    }

    public List<Figure> figuresOf(EObject element) {
        return figures.stream().filter(figure -> figure.element() == element).toList();
    }

    public Optional<Rect> boundsOf(EObject element) {
        return figuresOf(element).stream().map(Figure::bounds).reduce(Rect::union);
    }

    /** The element or its nearest container that is drawn: what to select for a caret in the text. */
    public Optional<EObject> nearestShown(EObject element) {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer).filter(one -> !figuresOf(one).isEmpty())
                .findFirst();
    }
}
