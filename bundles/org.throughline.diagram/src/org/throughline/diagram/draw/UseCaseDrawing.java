package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Wording.Phrase;
import org.throughline.diagram.layout.Edge;
import org.throughline.diagram.layout.Layout;
import org.throughline.diagram.layout.Node;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.model.usdm.Traceable;
import org.throughline.model.usdm.UseCase;

/** Actors on the left, joined by straight lines to the use cases inside the system's boundary. */
public final class UseCaseDrawing {
    private static final double FIGURE_HEIGHT = 50;
    /** Kept free beside each actor, for its lines to fan out in. */
    private static final double GUTTER = 110;
    /** Kept free around each use case, for the boundary. */
    private static final double INSET = 6;

    private record Actor(Node node, Lines name, UseCase first) {
    }

    private UseCaseDrawing() {
    }

    public static Scene of(Heading title, EObject subject, List<UseCase> cases) {
        Sheet sheet = new Sheet(title, subject);
        Node root = sheet.root(Node.Trait.ORDERED);
        List<Lines> texts = cases.stream().map(one -> text(one, sheet)).toList();
        double width = Math.ceil(texts.stream().mapToDouble(Lines::width).max().orElse(0) * Math.sqrt(2)) + 24;
        Map<String, Lines> names = new LinkedHashMap<>();
        cases.forEach(one -> one.getActors().forEach(name -> names.putIfAbsent(name, new Lines(130).add(name, Role.BODY, one))));
        double column = Math.max(40, names.values().stream().mapToDouble(Lines::width).max().orElse(0));
        Map<String, Actor> actors = new LinkedHashMap<>();
        List<Node> ovals = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            UseCase useCase = cases.get(i);
            ovals.add(root.add(width + 8 * INSET, texts.get(i).height() * Math.sqrt(2) + 10 + 2 * INSET, Node.Trait.LAST));
            for (String name : new LinkedHashSet<>(useCase.getActors())) {
                edges.add(new Edge(actors.computeIfAbsent(name, key -> new Actor(root.add(column + GUTTER,
                        FIGURE_HEIGHT + names.get(name).height()), names.get(name), useCase)).node(), ovals.get(i)));
            }
        }
        Layout layout = new Layout(root, edges, Layout.Flow.RIGHT);
        sheet.box(Role.LAYER, subject, ovals.stream().map(layout::box).reduce(Rect::union).orElseThrow().grown(INSET), 4);
        for (int i = 0; i < cases.size(); i++) {
            Rect box = layout.box(ovals.get(i));
            Rect oval = new Rect(box.x() + 4 * INSET, box.y() + INSET, width, box.height() - 2 * INSET);
            for (String name : new LinkedHashSet<>(cases.get(i).getActors())) {
                Rect actor = layout.box(actors.get(name).node());
                sheet.line(Role.EDGE, cases.get(i), new Point(actor.x() + column + 4, actor.y() + 22),
                        new Point(oval.x(), oval.centre().y()));
            }
            sheet.add(new Figure.Oval(Role.REQUIREMENT, cases.get(i), oval));
            texts.get(i).drawCentred(sheet, oval);
        }
        actors.values().forEach(actor -> draw(actor, sheet, layout.box(actor.node()), column));
        return sheet.finish(layout.box(root).grown(INSET / 2));
    }

    private static Lines text(UseCase useCase, Sheet sheet) {
        Stream<Traceable> realised = Stream.concat(useCase.getRealises().stream(), useCase.getFlows().stream()
                .flatMap(flow -> flow.getSteps().stream()).flatMap(step -> step.getRealises().stream()));
        String ids = Words.ids(realised);
        return new Lines(220).add(Words.name(useCase), Role.LINK, useCase)
                .add(Objects.toString(useCase.getText(), ""), Role.NAME, useCase)
                .add(ids.isEmpty() ? "" : sheet.say(Phrase.REALISES, ids), Role.REMARK, useCase);
    }

    private static void draw(Actor actor, Sheet sheet, Rect box, double column) {
        Point top = new Point(box.x() + column / 2, box.y());
        sheet.circle(Role.HOLLOW, actor.first(), top.plus(0, 7), 7);
        sheet.line(Role.EDGE, actor.first(), top.plus(0, 14), top.plus(0, 32), top.plus(-11, 46));
        sheet.line(Role.EDGE, actor.first(), top.plus(0, 32), top.plus(11, 46));
        sheet.line(Role.EDGE, actor.first(), top.plus(-13, 21), top.plus(13, 21));
        actor.name().drawCentred(sheet, top.x(), top.y() + FIGURE_HEIGHT);
    }
}
