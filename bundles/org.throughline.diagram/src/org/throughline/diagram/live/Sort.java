package org.throughline.diagram.live;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Diagram;
import org.throughline.model.design.Association;
import org.throughline.model.design.Behaviour;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.DesignFile;
import org.throughline.model.design.EnumType;
import org.throughline.model.design.History;
import org.throughline.model.design.Initial;
import org.throughline.model.design.InterfaceType;
import org.throughline.model.design.Machine;
import org.throughline.model.design.Member;
import org.throughline.model.design.Part;
import org.throughline.model.design.State;
import org.throughline.model.design.StateKind;
import org.throughline.model.design.Transition;

/** What a thing in a diagram is to its editor. */
public enum Sort {
    MACHINE, STATE, FINAL, HISTORY, TRANSITION, INITIAL,
    /** The arrow to a first state, which nothing in the text writes. */
    DEFAULT_INITIAL,
    BEHAVIOUR,
    /** A package, or the background of a class diagram. */
    FILE,
    CLASS, INTERFACE, COMPONENT, ENUM, MEMBER,
    /** A part or a ref, drawn as a line or written in its class. */
    FIELD_LINE,
    /** A generalisation or a realisation. */
    INHERITANCE,
    /** Can be selected but not edited. */
    OTHER;

    static Sort of(EObject element, Diagram.Kind kind) {
        return switch (kind) {
            case MACHINE -> inMachine(element);
            case CLASSES -> inClasses(element);
            default -> OTHER;
        };
    }

    public boolean isVertex() {
        return this == STATE || this == FINAL || this == HISTORY;
    }

    public boolean isClassType() {
        return this == CLASS || this == INTERFACE || this == COMPONENT;
    }

    public boolean canBeMoved() {
        return isVertex() || isClassType() || this == ENUM || this == MEMBER;
    }

    public boolean canBeDeleted() {
        return this != FILE && this != OTHER && this != DEFAULT_INITIAL;
    }

    private static Sort inMachine(EObject element) {
        if (element instanceof State state) {
            return state.getKind() == StateKind.FINAL ? FINAL : STATE;
        }
        return element instanceof Machine ? MACHINE : element instanceof History ? HISTORY : element instanceof Initial ? INITIAL
                : element instanceof Transition ? TRANSITION : element instanceof Behaviour ? BEHAVIOUR : OTHER;
    }

    private static Sort inClasses(EObject element) {
        if (element instanceof ClassType) {
            return element instanceof Component ? COMPONENT : element instanceof InterfaceType ? INTERFACE : CLASS;
        }
        if (element instanceof Part || element instanceof Association) {
            return FIELD_LINE;
        }
        return element instanceof DesignFile ? FILE : element instanceof EnumType ? ENUM
                : element instanceof Member ? MEMBER : OTHER;
    }
}
