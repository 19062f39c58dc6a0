package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Wording.Phrase;
import org.throughline.diagram.layout.Edge;
import org.throughline.diagram.layout.Layout;
import org.throughline.diagram.layout.Node;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.lang.source.Durations;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.design.Component;
import org.throughline.model.design.Connection;
import org.throughline.model.design.InputPort;
import org.throughline.model.design.OutputPort;
import org.throughline.model.design.Part;
import org.throughline.model.design.Port;

/** The parts of a composite, and the connections between their ports and its own. */
public final class WiringDrawing {
    private static final double PAD = 12;
    private static final double PORT_WIDTH = 160;

    /** Where a connection meets a port: the node, and how far down it. */
    private record Socket(Node node, double depth) {
    }

    private final Component composite;
    private final Sheet sheet;
    private final boolean async;
    private final List<Part> parts;
    private final Map<List<EObject>, Socket> sockets = new HashMap<>();
    private final Connectors connectors = new Connectors();
    private final List<Consumer<Layout>> painters = new ArrayList<>();

    private WiringDrawing(Heading title, Component composite) {
        this.composite = composite;
        sheet = new Sheet(title, composite);
        async = Components.isAsync(composite);
        parts = Components.parts(composite);
    }

    public static Scene of(Heading title, Component composite) {
        return new WiringDrawing(title, composite).draw();
    }

    private Scene draw() {
        sheet.heading().add(async ? sheet.say(Phrase.ASYNCHRONOUS)
                : sheet.say(Phrase.SYNCHRONOUS, Durations.text(Components.periodMicros(composite))),
                Role.REMARK, composite).add(Words.links(composite), Role.LINK, composite);
        // Where no line leads from part to part, only their places can show the order in which they run.
        boolean chained = Hierarchy.members(composite, Connection.class).stream()
                .anyMatch(one -> owner(one.getFrom()) != composite && owner(one.getTo()) != composite);
        Node root = chained ? sheet.root() : sheet.root(Node.Trait.ORDERED);
        Hierarchy.members(composite, InputPort.class).forEach(port -> addOwnPort(port, root, Node.Trait.FIRST));
        parts.forEach(part -> addPart(part, root));
        Hierarchy.members(composite, OutputPort.class).forEach(port -> addOwnPort(port, root, Node.Trait.LAST));
        Hierarchy.members(composite, Connection.class).forEach(this::addConnection);
        Layout layout = new Layout(root, connectors.edges(), Layout.Flow.RIGHT);
        painters.forEach(painter -> painter.accept(layout));
        connectors.draw(sheet, layout);
        return sheet.finish(layout.box(root));
    }

    private void addOwnPort(Port port, Node root, Node.Trait side) {
        Lines name = new Lines(PORT_WIDTH).add(Words.typed(port), Role.BODY, port);
        double half = Math.ceil(name.height() / 2) + 5;
        Node node = root.add(name.width() + 26, 2 * half, side);
        sockets.put(List.of(composite, port), new Socket(node, half));
        painters.add(layout -> {
            Rect box = layout.box(node);
            sheet.polygon(Role.PACKAGE, port, new Point(box.x(), box.y()), new Point(box.right() - 10, box.y()),
                    new Point(box.right(), box.centre().y()), new Point(box.right() - 10, box.bottom()),
                    new Point(box.x(), box.bottom()));
            name.draw(sheet, box.x() + 9, box.centre().y() - name.height() / 2);
        });
    }

    private void addPart(Part part, Node root) {
        Component type = Components.of(part).orElseThrow();
        String timing = !async ? sheet.say(Phrase.RUNS, parts.indexOf(part) + 1, parts.size())
                : sheet.say(Components.phaseMicros(part) == 0 ? Phrase.EVERY : Phrase.EVERY_WITH_PHASE,
                        Durations.text(Components.periodMicros(part)), Durations.text(Components.phaseMicros(part)));
        Lines heading = new Lines(220).add(Words.typed(part), Role.NAME, part).add(timing, Role.REMARK, part);
        Map<Port, Lines> inputs = names(type, InputPort.class);
        Map<Port, Lines> outputs = names(type, OutputPort.class);
        double top = heading.height() + 14;
        Node node = root.add(Math.max(heading.width(), width(inputs) + 20 + width(outputs)) + 2 * PAD,
                top + Math.max(height(inputs), height(outputs)) + 8);
        painters.add(layout -> {
            Rect box = layout.box(node);
            sheet.box(Role.COMPONENT, part, box, 3);
            heading.drawCentred(sheet, box.centre().x(), box.y() + 7);
            sheet.rule(part, box, top);
        });
        addPorts(part, node, inputs, top);
        addPorts(part, node, outputs, top);
    }

    private void addPorts(Part part, Node node, Map<Port, Lines> ports, double top) {
        double used = top + 4;
        for (Port port : ports.keySet()) {
            Lines name = ports.get(port);
            double depth = used + Math.floor(name.height() / 2) + 3;
            used += name.height() + 6;
            sockets.put(List.of(part, port), new Socket(node, depth));
            painters.add(layout -> {
                Rect box = layout.box(node);
                boolean input = port instanceof InputPort;
                sheet.box(Role.HOLLOW, port, new Rect(input ? box.x() : box.right() - 7, box.y() + depth - 4, 7, 8), 0);
                name.draw(sheet, input ? box.x() + PAD : box.right() - PAD - name.width(), box.y() + depth - name.height() / 2);
            });
        }
    }

    private void addConnection(Connection connection) {
        Socket from = socket(connection.getFrom(), true);
        Socket to = socket(connection.getTo(), false);
        if (from != null && to != null) {
            int receiver = parts.indexOf(owner(connection.getTo()));
            boolean late = !async && receiver >= 0 && parts.indexOf(owner(connection.getFrom())) >= receiver;
            connectors.add(new Edge(from.node(), to.node()).pinned(from.depth(), to.depth()), late ? Role.DASHED_EDGE : Role.EDGE,
                    connection, Sheet.Tip.NONE, Sheet.Tip.ARROW,
                    new Lines(PORT_WIDTH).add(late ? sheet.say(Phrase.LATE) : "", Role.REMARK, connection));
        }
    }

    /** Null unless the end names a port that faces the right way. */
    private Socket socket(Expression end, boolean source) {
        return end != null && Places.target(end) instanceof Port port
                && source == (owner(end) == composite ? port instanceof InputPort : port instanceof OutputPort)
                ? sockets.get(List.of(owner(end), port)) : null;
    }

    private EObject owner(Expression end) {
        return end instanceof MemberAccess access && Places.target(access.getReceiver()) instanceof Part part ? part : composite;
    }

    private static Map<Port, Lines> names(Component type, Class<? extends Port> kind) {
        Map<Port, Lines> names = new LinkedHashMap<>();
        Hierarchy.members(type, kind)
                .forEach(port -> names.put(port, new Lines(PORT_WIDTH).add(Words.name(port), Role.BODY, port)));
        return names;
    }

    private static double width(Map<Port, Lines> ports) {
        return ports.values().stream().mapToDouble(Lines::width).max().orElse(0);
    }

    private static double height(Map<Port, Lines> ports) {
        return ports.values().stream().mapToDouble(name -> name.height() + 6).sum();
    }
}
