package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Wording;
import org.throughline.diagram.Wording.Phrase;
import org.throughline.diagram.layout.Node;
import org.throughline.diagram.scene.Arrow;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.diagram.scene.TextMetrics;

/** Collects the figures of one diagram, inside a frame with a heading. */
final class Sheet {
    /** What a line ends in. */
    enum Tip { NONE, ARROW, OPEN_ARROW, TRIANGLE, DIAMOND }

    static final double MARGIN = 16;
    private static final double HEADING_WIDTH = 560;

    private final String title;
    private final Wording wording;
    private final EObject subject;
    private final Lines heading;
    private final List<Figure> figures = new ArrayList<>();
    private final List<Arrow> arrows = new ArrayList<>();

    Sheet(Heading title, EObject subject) {
        wording = title.wording();
        this.title = String.join(" ", TextMetrics.wrap(title.title(), Role.TITLE, Double.MAX_VALUE));
        this.subject = subject;
        heading = new Lines(HEADING_WIDTH).add(title.title(), Role.TITLE, subject);
    }

    Wording wording() {
        return wording;
    }

    String say(Phrase phrase, Object... values) {
        return wording.say(phrase, values);
    }

    /** Holds the title; more can be added until the size is taken. */
    Lines heading() {
        return heading;
    }

    double headingHeight() {
        return heading.height() + 12;
    }

    Node root(Node.Trait... traits) {
        return Node.root(heading.width() + 2 * MARGIN, headingHeight() + 4, traits);
    }

    void add(Figure figure) {
        figures.add(figure);
    }

    void box(Role role, EObject element, Rect bounds, double cornerRadius) {
        add(new Figure.Box(role, element, bounds, cornerRadius));
    }

    void circle(Role role, EObject element, Point centre, double radius) {
        add(new Figure.Oval(role, element, Rect.around(centre, radius)));
    }

    void line(Role role, EObject element, Point... points) {
        add(new Figure.Poly(role, element, List.of(points), false));
    }

    void polygon(Role role, EObject element, Point... points) {
        add(new Figure.Poly(role, element, List.of(points), true));
    }

    /** Divides a box, at a distance from its top. */
    void rule(EObject element, Rect box, double depth) {
        line(Role.RULE, element, new Point(box.x(), box.y() + depth), new Point(box.right(), box.y() + depth));
    }

    void edge(Role role, EObject element, List<Point> route, Tip start, Tip end) {
        add(new Figure.Poly(role, element, route, false));
        tip(start, element, route.get(1), route.get(0));
        tip(end, element, route.get(route.size() - 2), route.get(route.size() - 1));
    }

    /** An edge that an editor can take hold of. */
    void arrow(Role role, EObject element, List<Point> route, Tip start, Tip end, EObject from, EObject to) {
        int first = figures.size();
        edge(role, element, route, start, end);
        arrows.add(new Arrow(element, from, to, route.get(0), route.get(route.size() - 1),
                figures.subList(first, figures.size())));
    }

    /** Gives another element the same ends to take hold of. */
    void shareLastArrow(EObject element) {
        Arrow last = arrows.get(arrows.size() - 1);
        arrows.add(new Arrow(element, last.from(), last.to(), last.tail(), last.head(), List.of()));
    }

    Scene finish(Rect frame) {
        heading.draw(this, MARGIN, 12);
        Rect whole = new Rect(0, 0, Math.ceil(frame.width()), Math.ceil(frame.height()));
        figures.add(0, new Figure.Box(Role.FRAME, subject, whole.grown(-0.5), 8));
        return new Scene(title, whole.width(), whole.height(), figures, arrows);
    }

    private void tip(Tip tip, EObject element, Point from, Point at) {
        double dx = (from.x() - at.x()) / from.distance(at);
        double dy = (from.y() - at.y()) / from.distance(at);
        BiFunction<Double, Double, Point> back = (along, aside) -> at.plus(along * dx - aside * dy, along * dy + aside * dx);
        switch (tip) {
            case ARROW -> polygon(Role.SOLID, element, back.apply(0.8, 0.0), back.apply(9.0, 3.3), back.apply(9.0, -3.3));
            case OPEN_ARROW -> line(Role.EDGE, element, back.apply(9.0, 4.5), at, back.apply(9.0, -4.5));
            case TRIANGLE -> polygon(Role.HOLLOW, element, at, back.apply(12.0, 6.5), back.apply(12.0, -6.5));
            case DIAMOND -> polygon(Role.SOLID, element, at, back.apply(7.0, 4.2), back.apply(14.0, 0.0), back.apply(7.0, -4.2));
            default -> { }
        }
    }
}
