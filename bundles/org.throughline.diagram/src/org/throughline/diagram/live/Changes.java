package org.throughline.diagram.live;

import java.util.function.Function;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.edit.ClassEdits;
import org.throughline.lang.edit.Deletion;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.EditRefusedException;
import org.throughline.lang.edit.LabelEdits;
import org.throughline.lang.edit.StateEdits;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.Behaviour;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.Component;
import org.throughline.model.design.Declaration;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.Field;
import org.throughline.model.design.InterfaceType;
import org.throughline.model.design.Member;
import org.throughline.model.design.Phase;
import org.throughline.model.design.State;
import org.throughline.model.design.StateHolder;
import org.throughline.model.design.StateKind;
import org.throughline.model.design.StateMember;
import org.throughline.model.design.Targeting;
import org.throughline.model.design.Transition;
import org.throughline.model.design.Vertex;

/**
 * What each gesture does to the text. A change is worked out on the project as it is by then, off the UI thread, and throws
 * {@link EditRefusedException} rather than break it.
 */
public final class Changes {
    /** The code of the refusal when what was clicked is no longer in the text. */
    public static final String GONE = "gone";
    public static final String FIRST_STATE = "Idle";

    private Changes() {
    }

    /** @param typed the name or declaration, if the tool asks for one */
    public static Function<Project, Edit> add(Tool tool, Thing subject, String typed) {
        return project -> {
            EObject place = find(project, subject);
            return switch (tool) {
                case STATE -> StateEdits.addState(project, (StateHolder) place, StateKind.NORMAL, typed);
                case PARALLEL -> StateEdits.addState(project, (StateHolder) place, StateKind.PARALLEL, typed);
                case FINAL -> StateEdits.addState(project, (StateHolder) place, StateKind.FINAL, typed);
                case HISTORY, DEEP_HISTORY -> StateEdits.addHistory(project, (StateHolder) place, tool != Tool.HISTORY, typed);
                case INITIAL -> StateEdits.makeInitial(project, (State) place);
                case CLASS -> ClassEdits.addClass(project, (DesignFile) place, typed);
                case INTERFACE -> ClassEdits.addInterface(project, (DesignFile) place, typed);
                case COMPONENT -> ClassEdits.addComponent(project, (DesignFile) place, typed);
                case ATTRIBUTE -> ClassEdits.addMember(project, (ClassType) place, attribute(typed.strip()));
                case OPERATION -> ClassEdits.addMember(project, (ClassType) place, operation(typed.strip(), place));
                case MACHINE -> StateEdits.addMachine(project, (Component) place, typed);
                default -> throw new IllegalArgumentException(tool + " adds nothing by a click.");
            };
        };
    }

    /** A component with a machine, in a file that may be empty. */
    public static Function<Project, Edit> addFirstComponent(String file, String name) {
        return project -> ClassEdits.addController(project, (DesignFile) find(project, new Handle(file, file, "")), name,
                FIRST_STATE);
    }

    /** @param typed the label or the field's name, if the tool asks for one */
    public static Function<Project, Edit> connect(Tool tool, Thing from, Thing to, String typed) {
        return project -> {
            if (tool == Tool.TRANSITION) {
                return LabelEdits.connect(project, (StateHolder) find(project, from), typed, (Vertex) find(project, to));
            }
            ClassType source = (ClassType) find(project, from);
            ClassType target = (ClassType) find(project, to);
            return switch (tool) {
                case COMPOSITION -> ClassEdits.addPart(project, source, typed, target);
                case ASSOCIATION -> ClassEdits.addRef(project, source, typed, target);
                default -> target instanceof InterfaceType contract ? ClassEdits.realise(project, source, contract)
                        : ClassEdits.generalise(project, source, target);
            };
        };
    }

    /** Gives it another {@link Thing#text}. */
    public static Function<Project, Edit> rewrite(Thing thing, String typed) {
        return project -> switch (thing.sort()) {
            case TRANSITION -> LabelEdits.relabel(project, (Transition) find(project, thing), typed);
            case BEHAVIOUR -> LabelEdits.rewrite(project, (Behaviour) find(project, thing), typed);
            default -> ClassEdits.rewrite(project, (Member) find(project, thing), typed);
        };
    }

    public static Function<Project, Edit> setBehaviour(Thing state, Phase phase, String typed) {
        return project -> LabelEdits.setBehaviour(project, (State) find(project, state), phase, typed);
    }

    public static boolean canRetarget(Thing line, Thing.End end, Thing to) {
        return switch (line.sort()) {
            case TRANSITION -> end.head() ? to.sort().isVertex() : to.sort() == Sort.STATE;
            case INITIAL, HISTORY -> to.sort().isVertex() && to != line && to != line.parent && to.isWithin(line.parent);
            case DEFAULT_INITIAL -> Tool.INITIAL.startsAt(to.sort()) && to.parent == line.parent;
            case INHERITANCE -> to.sort().isClassType() && to != line.parent;
            case FIELD_LINE -> end.head() ? to.sort().isClassType() : Tool.COMPOSITION.startsAt(to.sort());
            default -> false;
        };
    }

    public static Function<Project, Edit> retarget(Thing line, Thing.End end, Thing to) {
        if (!end.head()) {
            return move(line, to);
        }
        return project -> {
            EObject element = find(project, line);
            EObject target = find(project, to);
            return switch (line.sort()) {
                case DEFAULT_INITIAL -> StateEdits.makeInitial(project, (State) target);
                case INHERITANCE -> ClassEdits.retarget(project, (ClassType) element, base(project, line), (ClassType) target);
                case FIELD_LINE -> ClassEdits.retarget(project, (Field) element, (Classifier) target);
                default -> retarget(project, (Targeting) element, end.index(), (Vertex) target);
            };
        };
    }

    /** Gives a history, or a transition that has none, a target. */
    public static Function<Project, Edit> setTarget(Thing arrow, Thing to) {
        return project -> StateEdits.retarget(project, (Targeting) find(project, arrow), (Vertex) find(project, to));
    }

    public static boolean canMove(Thing thing, Thing parent) {
        if (parent.isWithin(thing) || parent == thing.parent) {
            return false;
        }
        return switch (thing.sort()) {
            case STATE, FINAL -> parent.sort() == Sort.STATE || parent.sort() == Sort.MACHINE;
            case HISTORY -> parent.sort() == Sort.STATE;
            // A package may have several files, and a class that is drawn in it is there already.
            case CLASS, INTERFACE, COMPONENT, ENUM -> parent.sort() == Sort.FILE && !parent.face().contains(thing.face());
            case MEMBER -> parent.sort().isClassType();
            default -> false;
        };
    }

    public static Function<Project, Edit> move(Thing thing, Thing parent) {
        return project -> {
            EObject element = find(project, thing);
            EObject home = find(project, parent);
            return home instanceof StateHolder holder ? StateEdits.move(project, (StateMember) element, holder)
                    : home instanceof DesignFile file ? ClassEdits.move(project, (Declaration) element, file)
                    : ClassEdits.move(project, (Member) element, (ClassType) home);
        };
    }

    public static Function<Project, Edit> delete(Thing thing) {
        return project -> thing.sort() == Sort.INHERITANCE
                ? ClassEdits.disconnect(project, (ClassType) find(project, thing), base(project, thing))
                : Deletion.of(project, find(project, thing));
    }

    /** Where its name now is. */
    public static Location locate(Project project, Thing thing) {
        return Location.of(find(project, thing));
    }

    private static Edit retarget(Project project, Targeting arrow, int index, Vertex target) {
        if (index >= arrow.getTargets().size()) {
            throw gone();
        }
        return StateEdits.retarget(project, arrow, index, target);
    }

    private static ClassType base(Project project, Thing line) {
        ClassType base = (ClassType) find(project, line.base());
        if (!Hierarchy.directSupertypes((ClassType) find(project, line)).contains(base)) {
            throw gone();
        }
        return base;
    }

    private static String attribute(String typed) {
        return typed.matches("(?s)(var|param|const|in|out|event|part|ref)\\s+[^\\s:].*") ? typed : "var " + typed;
    }

    private static String operation(String typed, EObject owner) {
        String head = typed.matches("(?s)(abstract|op)\\s+[^\\s(].*") ? typed : "op " + typed;
        boolean complete = owner instanceof InterfaceType || head.startsWith("abstract") || head.endsWith("}");
        return head + (head.contains("(") ? "" : "()") + (complete ? "" : " {\n}");
    }

    private static EObject find(Project project, Thing thing) {
        return find(project, thing.handle());
    }

    private static EObject find(Project project, Handle handle) {
        return handle.find(project).orElseThrow(Changes::gone);
    }

    private static EditRefusedException gone() {
        return new EditRefusedException(GONE, "The text has changed since this was drawn.");
    }
}
