package org.throughline.lang.types;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.structure.Memo;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.design.Constant;
import org.throughline.model.design.Counter;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.EnumType;
import org.throughline.model.design.Let;
import org.throughline.model.design.Operation;
import org.throughline.model.design.TypeReference;
import org.throughline.model.design.Typed;
import org.throughline.model.sim.ValueClause;
import org.throughline.sim.catalogue.Signal;

/** The types of expressions and declarations. Whatever is missing, unlinked or wrong has the type INVALID. */
public final class Types {
    public static final int MAX_ARRAY_LENGTH = 65_536;
    public static final int MAX_ELEMENTS = 1_048_576;

    private static final Memo<EObject, Typing> TYPINGS = new Memo<>();

    private Types() {}

    public static Type of(Expression expression) {
        return typing(expression).type();
    }

    public static Type of(TypeReference reference) {
        return typing(reference).type();
    }

    /** The errors of this expression or type reference itself, without those of the expressions inside it. */
    public static List<Problem> problems(EObject expressionOrTypeReference) {
        return typing(expressionOrTypeReference).problems();
    }

    /** The type of a field, argument, let, counter, enum literal or signal, or an op's result; VOID for other names. */
    public static Type declared(Named named) {
        if (!Places.exists(named) || named instanceof Constant constant && Constants.isCircular(constant)) {
            return Type.Primitive.INVALID;
        }
        if (named instanceof Let let && let.getType() == null) {
            Type inferred = of(let.getValue());
            return inferred == Type.Primitive.VOID ? Type.Primitive.INVALID : inferred;
        }
        if (named instanceof ValueClause clause) {
            Type inferred = RunValues.readsItself(clause) ? Type.Primitive.REAL : of(clause.getValue());
            return RunValues.isSingle(inferred) ? inferred : Type.Primitive.INVALID;
        }
        if (named instanceof Typed typed) {
            return of(typed.getType());
        }
        if (named instanceof Operation operation) {
            return operation.getResult() == null ? Type.Primitive.VOID : of(operation.getResult());
        }
        if (named instanceof EnumLiteral literal) {
            return new Type.EnumOf((EnumType) literal.eContainer());
        }
        return named instanceof Counter ? Type.Primitive.INT : ofBuiltin(named);
    }

    /** As a model writes it, such as "real[4][2]". */
    public static String describe(Type type) {
        StringBuilder sizes = new StringBuilder();
        Type rest = type;
        while (rest instanceof Type.ArrayOf array) {
            sizes.append('[').append(array.length()).append(']');
            rest = array.element();
        }
        if (rest instanceof Type.EnumOf enumeration) {
            return enumeration.declaration().getName() + sizes;
        }
        if (rest instanceof Type.ObjectOf object) {
            return object.declaration().getName() + sizes;
        }
        return (rest == Type.Primitive.VOID ? "no value" : rest.toString().toLowerCase(Locale.ROOT)) + sizes;
    }

    /** Whether the value may be stored in the type. An array literal fits item by item. */
    public static boolean isAssignable(Type to, Expression value) {
        if (to instanceof Type.ArrayOf array && value instanceof ArrayLiteral literal && !of(value).isInvalid()) {
            return literal.getItems().size() == array.length()
                    && literal.getItems().stream().allMatch(item -> isAssignable(array.element(), item));
        }
        return isAssignable(to, of(value));
    }

    /** An int widens to real and an object to its supertypes, but an array of ints is no array of reals. */
    public static boolean isAssignable(Type to, Type from) {
        if (to.isInvalid() || from.isInvalid()) {
            return true;
        }
        if (to instanceof Type.ObjectOf sup && from instanceof Type.ObjectOf sub) {
            return Hierarchy.isSubtype(sub.declaration(), sup.declaration()) || !Hierarchy.isComplete(sub.declaration());
        }
        if (to instanceof Type.ArrayOf wanted && from instanceof Type.ArrayOf given && to.scalar() instanceof Type.ObjectOf) {
            return wanted.length() == given.length() && isAssignable(wanted.element(), given.element());
        }
        return to.equals(from) && to != Type.Primitive.VOID || to == Type.Primitive.REAL && from == Type.Primitive.INT;
    }

    /**
     * The error of storing the value in the type, if it does not fit.
     *
     * @param subject what takes the value, to start a sentence: "'speed'", "A guard"
     */
    public static Optional<Problem> mismatch(String subject, Type to, Expression value) {
        return isAssignable(to, value) ? Optional.empty() : Optional.of(Mismatches.explain(subject, to, value));
    }

    private static Typing typing(EObject node) {
        if (node == null) {
            return Typing.INVALID;
        }
        return TYPINGS.get(node, () -> node instanceof TypeReference reference ? TypeReferences.typing(reference)
                : ExpressionTyping.of((Expression) node));
    }

    private static Type ofBuiltin(Named named) {
        Optional<Signal> signal = StandardLibrary.signal(named);
        if (signal.isPresent()) {
            return switch (signal.get().type()) {
                case BOOL -> Type.Primitive.BOOL;
                case INT -> Type.Primitive.INT;
                case REAL -> Type.Primitive.REAL;
            };
        }
        return LibraryName.of(named).<Type>map(name -> switch (name) {
            case PI, TIME, TRAVELLED, X, Y, HEADING -> Type.Primitive.REAL;
            case COLLIDED -> Type.Primitive.BOOL;
            case INDEX -> Type.Primitive.INT;
            case LIFECYCLE -> new Type.EnumOf(StandardLibrary.lifecycle());
            default -> Type.Primitive.VOID;
        }).orElse(Type.Primitive.VOID);
    }
}
