package org.throughline.lang.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.States;
import org.throughline.model.design.Component;
import org.throughline.model.design.DesignFactory;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Initial;
import org.throughline.model.design.Machine;
import org.throughline.model.design.State;
import org.throughline.model.design.StateHolder;
import org.throughline.model.design.StateKind;
import org.throughline.model.design.StateMember;
import org.throughline.model.design.Targeting;
import org.throughline.model.design.Transition;
import org.throughline.model.design.Vertex;

/**
 * The edits of a state machine diagram. Elements must be from the project given, and names are given without backquotes.
 * Each method throws {@link EditRefusedException} rather than break the model.
 */
public final class StateEdits {
    private StateEdits() {
    }

    /** Gives a component its machine, with a first state. */
    public static Edit addMachine(Project project, Component component, String firstState) {
        return ClassEdits.addMember(project, component, "machine {\n\tstate " + Spelling.newName(firstState) + "\n}");
    }

    /** After the parent's other states, so its initial state stays. A parallel state comes with two regions. */
    public static Edit addState(Project project, StateHolder parent, StateKind kind, String name) {
        String written = Spelling.newName(name);
        return addMember(project, parent, switch (kind) {
            case NORMAL -> "state " + written;
            case FINAL -> "final " + written;
            case PARALLEL -> "parallel " + written + " {\n\tstate Region1\n\tstate Region2\n}";
        });
    }

    public static Edit addHistory(Project project, StateHolder parent, boolean deep, String name) {
        return addMember(project, parent, (deep ? "deep history " : "history ") + Spelling.newName(name));
    }

    /** Any one member as text, such as "entry { halt(); }". A leading tab stands for one level of indentation. */
    public static Edit addMember(Project project, StateHolder parent, String text) {
        Draft draft = new Draft(project).tolerate("unknown-event");
        return draft.fill(slot(draft, parent, Snippets.stateMember(text.strip())), text.strip()).tried();
    }

    /**
     * After the source's other transitions, so they keep their priority. Its event need not be declared yet.
     *
     * @param trigger with any guard: "on start", "when light > 98.0", "after 1 s [ready]"
     */
    public static Edit addTransition(Project project, StateHolder source, String trigger, Vertex target) {
        requireOneMachine(source, target);
        Draft draft = new Draft(project).tolerate("unknown-event");
        return draft.fill(slot(draft, source, Snippets.transition(trigger.strip())), trigger.strip() + " -> ", target).tried();
    }

    /** Makes the state the one in which its parent starts. */
    public static Edit makeInitial(Project project, State state) {
        StateHolder parent = States.parent(state);
        if (States.defaultEntry(parent).equals(List.of(state))) {
            return Edit.NONE;
        }
        List<Initial> initials = Places.only(parent.getMembers(), Initial.class);
        if (!initials.isEmpty()) {
            return retarget(project, initials.get(0), state);
        }
        Draft draft = new Draft(project);
        return draft.fill(slot(draft, parent, DesignFactory.eINSTANCE.createInitial()), "initial ", state).tried();
    }

    /** Makes this the only target of a transition, an 'initial' or a history, whether it had none, one or several. */
    public static Edit retarget(Project project, Targeting arrow, Vertex target) {
        requireOneMachine(arrow, target);
        if (!arrow.getTargets().isEmpty()) {
            return retarget(project, arrow, 0, target, IntStream.range(1, arrow.getTargets().size()).boxed().toList());
        }
        Draft draft = new Draft(project);
        Source source = draft.source(arrow);
        int before = source.endOfHead(arrow);
        if (arrow instanceof Transition transition && !transition.getSatisfies().isEmpty()) {
            int firstLink = source.at(Location.of(arrow, DesignPackage.Literals.LINKABLE__SATISFIES, 0).offset());
            before = source.previousVisible(source.previous(firstLink));
        }
        return draft.add(source.insertAfter(before, " -> " + Spelling.simple(target)), target).tried();
    }

    /** Changes one of several targets. */
    public static Edit retarget(Project project, Targeting arrow, int index, Vertex target) {
        requireOneMachine(arrow, target);
        return retarget(project, arrow, index, target, List.of());
    }

    private static Edit retarget(Project project, Targeting arrow, int index, Vertex target, List<Integer> dropped) {
        if (arrow.getTargets().get(index) == target && dropped.isEmpty()) {
            return Edit.NONE;
        }
        Draft draft = new Draft(project);
        Location old = Location.of(arrow, DesignPackage.Literals.TARGETING__TARGETS, index);
        draft.eraser(arrow).values(arrow, DesignPackage.Literals.TARGETING__TARGETS, Set.copyOf(dropped));
        return draft.add(new Replacement(old.file(), old.offset(), old.length(), Spelling.simple(target)), target).tried();
    }

    /**
     * Moves a state or a history into another parent, or gives a transition another source. Its comments go with it.
     * Names, in any file, that would stop resolving or resolve elsewhere are qualified anew.
     */
    public static Edit move(Project project, StateMember member, StateHolder parent) {
        requireOneMachine(member, parent);
        if (member.eContainer() == parent) {
            return Edit.NONE;
        }
        if (EcoreUtil.isAncestor(member, parent)) {
            throw new EditRefusedException("into-itself", "A state cannot be moved into itself.", List.of(Location.of(parent)));
        }
        Draft draft = new Draft(project);
        draft.requireAllReadable();
        return draft.move(member, slot(draft, parent, member)).tried();
    }

    static Slot slot(Draft draft, StateHolder parent, StateMember newcomer) {
        return Slot.in(draft.source(parent), parent, parent.getMembers(), newcomer);
    }

    static void requireOneMachine(EObject one, EObject other) {
        if (!Places.enclosing(one, Machine.class).equals(Places.enclosing(other, Machine.class))) {
            throw new EditRefusedException("other-machine", "Both ends must be in the same machine.",
                    List.of(Location.of(other)));
        }
    }
}
