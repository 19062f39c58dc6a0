package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.layout.Edge;
import org.throughline.diagram.layout.Layout;
import org.throughline.diagram.layout.Node;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.lang.structure.States;
import org.throughline.model.design.History;
import org.throughline.model.design.Initial;
import org.throughline.model.design.Machine;
import org.throughline.model.design.State;
import org.throughline.model.design.StateHolder;
import org.throughline.model.design.StateKind;
import org.throughline.model.design.StateMember;
import org.throughline.model.design.Transition;
import org.throughline.model.design.Vertex;

/** A state machine. */
public final class MachineDrawing {
    private static final double PAD = 10;
    private static final double ICON = 24;
    private static final double DOT = 12;

    private final Sheet sheet;
    private final MachineTexts texts;
    private final Map<EObject, Node> nodes = new HashMap<>();
    private final Connectors connectors = new Connectors();
    private final List<Consumer<Layout>> painters = new ArrayList<>();

    private MachineDrawing(Sheet sheet) {
        this.sheet = sheet;
        texts = new MachineTexts(sheet.wording());
    }

    public static Scene of(Heading title, Machine machine) {
        return new MachineDrawing(new Sheet(title, machine)).draw(machine);
    }

    private Scene draw(Machine machine) {
        // Only a model with errors has reactions at the top.
        texts.addBody(machine, sheet.heading());
        Node root = sheet.root();
        addInside(machine, root);
        inOrderOfReach(machine).forEach(this::addArrows);
        Layout layout = Layout.fittingPage(root, connectors.edges());
        painters.forEach(painter -> painter.accept(layout));
        connectors.draw(sheet, layout, nodes);
        return sheet.finish(layout.box(root));
    }

    /** Breadth first from the start, so that it is the ways back that run against the flow. */
    private static List<EObject> inOrderOfReach(Machine machine) {
        List<EObject> order = new ArrayList<>(List.of(machine));
        Set<EObject> seen = new HashSet<>(order);
        for (int i = 0; i < order.size(); i++) {
            List<Vertex> next = new ArrayList<>();
            if (order.get(i) instanceof StateHolder holder) {
                next.addAll(States.defaultEntry(holder));
                holder.getMembers().stream().filter(Transition.class::isInstance)
                        .forEach(member -> next.addAll(((Transition) member).getTargets()));
            }
            next.stream().filter(vertex -> States.isInside(vertex, machine)).flatMap(vertex -> States.path(vertex).stream())
                    .filter(seen::add).forEach(order::add);
        }
        States.vertices(machine).stream().filter(seen::add).forEach(order::add);
        return order;
    }

    private void addInside(StateHolder holder, Node node) {
        nodes.put(holder, node);
        for (StateMember member : holder.getMembers()) {
            if (member instanceof State state) {
                addState(state, node);
            } else if (member instanceof History history) {
                addHistory(history, node);
            }
        }
    }

    private void addState(State state, Node parent) {
        boolean nests = !States.vertices(state).isEmpty();
        boolean parallel = state.getKind() == StateKind.PARALLEL;
        boolean region = States.is(state.eContainer(), StateKind.PARALLEL);
        double icon = state.getKind() == StateKind.FINAL ? ICON : 0;
        Lines name = new Lines(240).add(Words.name(state), Role.NAME, state)
                .add(parallel ? "«parallel»" : "", Role.REMARK, state).add(Words.links(state), Role.LINK, state);
        Lines body = texts.body(state);
        double top = name.height() + (region && nests && body.isEmpty() ? 6 : 14);
        double width = Math.max(nests ? 0 : 72, Math.max(name.width() + icon, body.width()) + 2 * PAD);
        double height = top + (body.isEmpty() ? 0 : body.height() + 10);
        Node node = region ? parent.add(width, height, Node.Trait.LANE) : parent.add(width, Math.max(height, nests ? 0 : 38));
        painters.add(layout -> {
            Rect box = layout.box(node);
            sheet.box(region ? Role.REGION : nests ? Role.COMPOSITE : Role.STATE, state, box, region ? 4 : 9);
            double y = nests || !body.isEmpty() ? box.y() + 7 : box.centre().y() - name.height() / 2;
            if (nests) {
                name.draw(sheet, box.x() + PAD + icon, y);
            } else {
                name.drawCentred(sheet, box.centre().x() + icon / 2, y);
            }
            if (icon > 0) {
                Point centre = new Point(box.centre().x() - (name.width() + icon) / 2 + 8, y + name.height() / 2);
                sheet.circle(Role.HOLLOW, state, centre, 8);
                sheet.circle(Role.SOLID, state, centre, 4.3);
            }
            if (!body.isEmpty() || nests && !region) {
                sheet.rule(state, box, top);
            }
            body.draw(sheet, box.x() + PAD, box.y() + top + 5);
            if (nests && !body.isEmpty()) {
                sheet.rule(state, box, height);
            }
        });
        addInside(state, node);
    }

    private void addHistory(History history, Node parent) {
        Lines name = new Lines(160).add(Words.name(history), Role.REMARK, history);
        Node node = parent.add(name.width() + 44, Math.max(32, name.height() + 8));
        nodes.put(history, node);
        painters.add(layout -> {
            Rect box = layout.box(node);
            Point centre = new Point(box.x() + 17, box.centre().y());
            sheet.box(Role.PACKAGE, history, box, 12);
            sheet.circle(Role.HOLLOW, history, centre, 12);
            new Lines(ICON).add(history.isDeep() ? "H*" : "H", Role.NAME, history).drawCentred(sheet, Rect.around(centre, 12));
            name.draw(sheet, box.x() + 35, centre.y() - name.height() / 2);
        });
    }

    private void addArrows(EObject source) {
        Node node = nodes.get(source);
        if (source instanceof History history) {
            addArrow(history, history, node, history.getTargets(), texts.label(history));
        } else if (source instanceof StateHolder holder) {
            addInitial(holder, node);
            for (StateMember member : holder.getMembers()) {
                if (member instanceof Transition transition) {
                    addArrow(transition, holder, node, transition.getTargets(), texts.label(transition));
                }
            }
        }
    }

    private void addInitial(StateHolder holder, Node inside) {
        Optional<Initial> written = holder.getMembers().stream().filter(Initial.class::isInstance).map(Initial.class::cast)
                .findFirst();
        if (States.children(holder).isEmpty() || written.isEmpty() && States.is(holder, StateKind.PARALLEL)) {
            return;
        }
        EObject element = written.isPresent() ? written.get() : holder;
        Node dot = inside.add(DOT, DOT);
        painters.add(layout -> sheet.circle(Role.SOLID, element, layout.box(dot).centre(), DOT / 2));
        addArrow(element, holder, dot, written.<List<Vertex>>map(Initial::getTargets).orElse(States.defaultEntry(holder)),
                written.map(texts::label).orElse(new Lines(0)));
    }

    /** Several targets are reached through a fork. */
    private void addArrow(EObject element, EObject source, Node from, List<Vertex> written, Lines label) {
        List<Vertex> targets = written.stream().filter(nodes::containsKey).toList();
        if (targets.size() == 1) {
            connectors.add(new Edge(from, nodes.get(targets.get(0))), Role.EDGE, element, Sheet.Tip.NONE, Sheet.Tip.ARROW, label);
        } else if (!targets.isEmpty()) {
            boolean inwards = source instanceof StateHolder holder
                    && targets.stream().allMatch(target -> States.isInside(target, holder));
            Node fork = nodes.get(inwards ? source : source.eContainer()).add(4, 36, Node.Trait.BAR);
            painters.add(layout -> sheet.box(Role.SOLID, element, layout.box(fork), 1));
            connectors.add(new Edge(from, fork), Role.EDGE, element, Sheet.Tip.NONE, Sheet.Tip.ARROW, label);
            targets.forEach(target -> connectors.add(new Edge(fork, nodes.get(target)), Role.EDGE, element, Sheet.Tip.NONE,
                    Sheet.Tip.ARROW));
        }
    }
}
