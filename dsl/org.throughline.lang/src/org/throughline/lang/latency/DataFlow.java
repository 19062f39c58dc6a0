package org.throughline.lang.latency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.throughline.lang.library.LibraryName;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Cycles;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.design.Assignment;
import org.throughline.model.design.Component;
import org.throughline.model.design.Connection;
import org.throughline.model.design.Constant;
import org.throughline.model.design.Field;
import org.throughline.model.design.InputPort;
import org.throughline.model.design.Member;
import org.throughline.model.design.OutputPort;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Part;
import org.throughline.model.design.Port;

/**
 * The ways that data takes through a composite and all the composites in it. Each output of a component's code is taken to
 * depend on each of its inputs. Needs: a model without errors.
 */
final class DataFlow {
    /** One component in the tree. A leaf has only its code, which stands for its ports too. */
    private record Instance(Component type, Node code, Map<Port, Node> ports, Map<Part, Instance> parts) {
        Node at(Port port) {
            return ports.getOrDefault(port, code);
        }

        /** Without any, at any depth, it takes no part in the flow of data. */
        boolean hasPorts() {
            return !Hierarchy.members(type, Port.class).isEmpty() || parts.values().stream().anyMatch(Instance::hasPorts);
        }

        Instance orPart(Part part) {
            return part == null ? this : parts.get(part);
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    /** The ports of async composites that show an input of the outermost one, which no task has handled yet. */
    private final Set<Node> untouched = new HashSet<>();

    private DataFlow() {}

    /** The inputs first, then the code in the order declared, and the outputs last. */
    static List<Node> of(Component composite) {
        DataFlow flow = new DataFlow();
        flow.connect(flow.create(composite, "",
                Components.isAsync(composite) ? null : new Task("", Components.periodMicros(composite), 0)));
        flow.dropDeadEnds();
        return flow.nodes.stream().sorted(Comparator.comparing(node -> node.kind() == Node.Kind.OUTPUT)).toList();
    }

    private Instance create(Component type, String path, Task task) {
        boolean outermost = path.isEmpty();
        List<Part> declared = Components.parts(type);
        Map<Port, Node> ports = new HashMap<>();
        for (Port port : declared.isEmpty() ? List.<Port>of() : Hierarchy.members(type, Port.class)) {
            Node.Kind own = port instanceof InputPort ? Node.Kind.INPUT : Node.Kind.OUTPUT;
            ports.put(port, add(new Node(outermost ? own : Node.Kind.INNER_PORT, port.getName(), task)));
        }
        Map<Part, Instance> parts = new LinkedHashMap<>();
        for (Part part : declared) {
            Component inner = Components.of(part).orElseThrow();
            String name = outermost ? part.getName() : path + "." + part.getName();
            parts.put(part, create(inner, name, task != null || Components.isAsync(inner) ? task
                    : new Task(name, Components.periodMicros(part), Components.phaseMicros(part))));
        }
        return new Instance(type, add(new Node(Node.Kind.CODE, outermost ? type.getName() : path, task)), ports, parts);
    }

    private Node add(Node node) {
        nodes.add(node);
        return node;
    }

    private void connect(Instance composite) {
        if (composite.parts().isEmpty()) {
            return;
        }
        boolean async = Components.isAsync(composite.type());
        PartOrder order = new PartOrder(Components.parts(composite.type()), List.of());
        for (Wire wire : Hierarchy.members(composite.type(), Connection.class).stream().map(Wire::of).toList()) {
            Node from = composite.orPart(wire.sender()).at(wire.from());
            Node to = composite.orPart(wire.receiver()).at(wire.to());
            // The clock starts when the first task takes an input.
            boolean first = from.kind() == Node.Kind.INPUT || untouched.contains(from);
            if (first && to.task() == null) {
                untouched.add(to);
            }
            from.leadTo(to, async ? !first && to.task() != null
                    : wire.sender() != null && wire.receiver() != null && order.isLate(wire));
        }
        connectOwnCode(composite);
        composite.parts().values().forEach(this::connect);
    }

    /** A synchronous composite's code runs after its parts, and depends only on the ports and parts that it names. */
    private static void connectOwnCode(Instance composite) {
        List<Member> code = Hierarchy.members(composite.type(), Member.class).stream()
                .filter(member -> !(member instanceof Connection || member instanceof Field)).toList();
        Set<Named> assigned = code.stream().flatMap(member -> Places.within(member, Assignment.class).stream())
                .map(assignment -> Places.target(Places.unindexed(assignment.getTarget()))).collect(Collectors.toSet());
        for (Expression name : code.stream().flatMap(member -> Places.within(member, Expression.class).stream()).toList()) {
            Named target = Places.target(name);
            Instance owner = ownerOf(name, composite);
            if (owner == composite && target instanceof OutputPort port && assigned.contains(port)) {
                composite.code().leadTo(composite.at(port), false);
            } else if (owner != null && target instanceof Port port) {
                owner.at(port).leadTo(composite.code(), false);
            } else if (owner != null && owner != composite && owner.hasPorts() && target != null
                    && !Components.isComponentPart(target) && !(target instanceof Constant || target instanceof Parameter)) {
                owner.code().leadTo(composite.code(), false);
            }
        }
    }

    /** The component whose member the name is; null if it is a member of something else. */
    private static Instance ownerOf(Expression name, Instance self) {
        if (!(name instanceof MemberAccess access) || LibraryName.THIS.is(access.getReceiver())) {
            return self;
        }
        Instance outer = ownerOf(access.getReceiver(), self);
        return outer != null && Places.target(access.getReceiver()) instanceof Part part ? outer.parts().get(part) : null;
    }

    /** An inner port that nothing feeds, or that feeds nothing, does not count as a connection of the code behind it. */
    private void dropDeadEnds() {
        Map<Node, List<Node>> predecessors = new HashMap<>();
        nodes.forEach(node -> node.successors()
                .forEach(next -> predecessors.computeIfAbsent(next, key -> new ArrayList<>()).add(node)));
        List<Node> ends = nodes.stream().filter(node -> node.kind() != Node.Kind.INNER_PORT).toList();
        Set<Node> live = reached(ends, Node::successors);
        live.retainAll(reached(ends, node -> predecessors.getOrDefault(node, List.of())));
        nodes.retainAll(live);
        nodes.forEach(node -> node.edges().removeIf(edge -> !live.contains(edge.to())));
    }

    private static Set<Node> reached(List<Node> starts, Function<Node, List<Node>> edges) {
        return Cycles.groups(starts, edges).stream().flatMap(group -> group.nodes().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
