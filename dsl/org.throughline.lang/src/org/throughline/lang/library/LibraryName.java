package org.throughline.lang.library;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.base.Reference;

/** The functions and values that the languages supply. None is a keyword, so a model's own names may hide them. */
public enum LibraryName {
    PI, ABS, MIN, MAX, CLAMP, SQRT, SIN, COS, ATAN2, FLOOR, ROUND, ACTIVE, IDLE, STATES, PASSED,
    TIME, TRAVELLED, COLLIDED, RUN, POSE, X, Y, HEADING, THIS, SUPER, INDEX, LIFECYCLE,
    UNIFORM, NORMAL, RANDOM_INT, ONE_OF;

    /** Empty for anything else, including null and unresolved references. */
    public static Optional<LibraryName> of(Named named) {
        return StandardLibrary.nameOf(named);
    }

    /** The name as a model spells it. */
    public String text() {
        return switch (this) {
            case RANDOM_INT -> "randomInt";
            case ONE_OF -> "oneOf";
            default -> name().toLowerCase(Locale.ROOT);
        };
    }

    /** Whether this is a function of numbers alone, which constant expressions may call. */
    public boolean isArithmetic() {
        return !parameters().isEmpty() && !isDraw();
    }

    /** Whether this is a function that draws its value from a run's seed. */
    public boolean isDraw() {
        return this == UNIFORM || this == NORMAL || this == RANDOM_INT || this == ONE_OF;
    }

    public static boolean namesDraw(Named named) {
        return of(named).filter(LibraryName::isDraw).isPresent();
    }

    /** The names of the arguments of an arithmetic function or a draw; empty for every other name. */
    public List<String> parameters() {
        return switch (this) {
            case ABS, SQRT, FLOOR, ROUND -> List.of("x");
            case SIN, COS -> List.of("degrees");
            case MIN, MAX -> List.of("a", "b");
            case ATAN2 -> List.of("y", "x");
            case CLAMP -> List.of("x", "low", "high");
            case UNIFORM, RANDOM_INT -> List.of("low", "high");
            case NORMAL -> List.of("mean", "deviation");
            case ONE_OF -> List.of("a", "b", "...");
            default -> List.of();
        };
    }

    /** Whether the expression is this name, bare or as a member. */
    public boolean is(EObject expression) {
        Named declaration = StandardLibrary.get(this);
        return expression instanceof Reference reference && reference.getTarget() == declaration
                || expression instanceof MemberAccess access && access.getMember() == declaration;
    }
}
