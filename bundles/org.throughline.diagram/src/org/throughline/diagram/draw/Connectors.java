package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.layout.Edge;
import org.throughline.diagram.layout.Layout;
import org.throughline.diagram.layout.Node;
import org.throughline.diagram.scene.Role;

/** The lines of a diagram: their edges for the layout, and how to draw them afterwards. */
final class Connectors {
    private record Connector(Edge edge, Role role, EObject element, Sheet.Tip start, Sheet.Tip end, Lines label,
            List<? extends EObject> others) {
    }

    private final List<Connector> all = new ArrayList<>();

    void add(Edge edge, Role role, EObject element, Sheet.Tip start, Sheet.Tip end, Lines label) {
        all.add(new Connector(edge.labelled(label.width(), label.height()), role, element, start, end, label, List.of()));
    }

    /** One solid arrow for several elements. It is drawn as the first's. */
    void addShared(Edge edge, List<? extends EObject> elements, Sheet.Tip start, Lines label) {
        all.add(new Connector(edge.labelled(label.width(), label.height()), Role.EDGE, elements.get(0), start,
                Sheet.Tip.OPEN_ARROW, label, elements.subList(1, elements.size())));
    }

    void add(Edge edge, Role role, EObject element, Sheet.Tip start, Sheet.Tip end) {
        add(edge, role, element, start, end, new Lines(0));
    }

    List<Edge> edges() {
        return all.stream().map(Connector::edge).toList();
    }

    void draw(Sheet sheet, Layout layout) {
        all.forEach(one -> sheet.edge(one.role(), one.element(), layout.route(one.edge()), one.start(), one.end()));
        drawLabels(sheet, layout);
    }

    /** As arrows between the elements that the nodes stand for. */
    void draw(Sheet sheet, Layout layout, Map<EObject, Node> nodes) {
        Map<Node, EObject> elements = new HashMap<>();
        nodes.forEach((element, node) -> elements.put(node, element));
        for (Connector one : all) {
            sheet.arrow(one.role(), one.element(), layout.route(one.edge()), one.start(), one.end(),
                    elements.get(one.edge().from()), elements.get(one.edge().to()));
            one.others().forEach(sheet::shareLastArrow);
        }
        drawLabels(sheet, layout);
    }

    private void drawLabels(Sheet sheet, Layout layout) {
        all.forEach(one -> layout.label(one.edge()).ifPresent(place -> one.label().draw(sheet, place.x(), place.y())));
    }
}
