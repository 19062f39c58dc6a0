package org.throughline.lang.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.throughline.model.design.History;
import org.throughline.model.design.Initial;
import org.throughline.model.design.State;
import org.throughline.model.design.StateHolder;
import org.throughline.model.design.StateKind;
import org.throughline.model.design.StateMember;
import org.throughline.model.design.Vertex;

/** The tree of a state machine. */
public final class States {
    private static final Memo<StateHolder, List<State>> CHILDREN = new Memo<>();

    private States() {}

    /** The substates, without histories. */
    public static List<State> children(StateHolder holder) {
        return CHILDREN.get(holder, () -> Places.only(holder.getMembers(), State.class));
    }

    public static StateHolder parent(StateMember member) {
        return (StateHolder) member.eContainer();
    }

    public static boolean is(EObject object, StateKind kind) {
        return object instanceof State state && state.getKind() == kind;
    }

    /** Whether the vertex lies below the holder, at any depth. */
    public static boolean isInside(Vertex vertex, StateHolder holder) {
        return EcoreUtil.isAncestor(holder, vertex.eContainer());
    }

    /** The vertex and the states around it, outermost first. */
    public static List<Vertex> path(Vertex vertex) {
        Deque<Vertex> path = new ArrayDeque<>();
        for (EObject step = vertex; step instanceof Vertex outer; step = step.eContainer()) {
            path.push(outer);
        }
        return List.copyOf(path);
    }

    /** All states and histories below the holder, in document order. */
    public static List<Vertex> vertices(StateHolder holder) {
        List<Vertex> vertices = new ArrayList<>();
        collect(holder, vertices);
        return vertices;
    }

    /** What entering the holder enters by default: all regions, the initial targets, or the first state. */
    public static List<Vertex> defaultEntry(StateHolder holder) {
        List<State> children = children(holder);
        if (is(holder, StateKind.PARALLEL)) {
            return List.copyOf(children);
        }
        List<Initial> initials = Places.only(holder.getMembers(), Initial.class);
        return initials.isEmpty() ? List.copyOf(children.subList(0, Math.min(1, children.size())))
                : List.copyOf(initials.get(0).getTargets());
    }

    /** The leaves that are active once the machine has been entered for the first time. Needs: a machine without errors. */
    public static List<State> initialLeaves(StateHolder machine) {
        return leavesEntered(machine, List.of()).toList();
    }

    private static Stream<State> leavesEntered(StateHolder holder, List<Vertex> wanted) {
        if (holder instanceof State leaf && children(leaf).isEmpty()) {
            return Stream.of(leaf);
        }
        List<Vertex> inside = wanted.stream().filter(target -> isInside(target, holder)).toList();
        List<Vertex> targets = (inside.isEmpty() ? defaultEntry(holder) : inside).stream().flatMap(States::firstTargets).toList();
        List<State> entered = children(holder).stream().filter(child -> is(holder, StateKind.PARALLEL)
                || targets.stream().anyMatch(target -> EcoreUtil.isAncestor(child, target))).toList();
        if (entered.isEmpty()) {
            // A history without a default falls back on its parent's.
            return inside.isEmpty() ? leavesEntered(children(holder).get(0), List.of()) : leavesEntered(holder, List.of());
        }
        return entered.stream().flatMap(child -> leavesEntered(child, targets));
    }

    private static Stream<Vertex> firstTargets(Vertex target) {
        return target instanceof History history && !history.getTargets().isEmpty() ? history.getTargets().stream()
                : Stream.of(target);
    }

    /** Whether the state has the final states it needs to raise its done event. */
    public static boolean canFinish(StateHolder state) {
        List<State> children = children(state);
        return is(state, StateKind.PARALLEL) ? !children.isEmpty() && children.stream().allMatch(States::canFinish)
                : children.stream().anyMatch(child -> is(child, StateKind.FINAL));
    }

    private static void collect(StateHolder holder, List<Vertex> vertices) {
        for (Vertex vertex : Places.only(holder.getMembers(), Vertex.class)) {
            vertices.add(vertex);
            if (vertex instanceof State state) {
                collect(state, vertices);
            }
        }
    }
}
