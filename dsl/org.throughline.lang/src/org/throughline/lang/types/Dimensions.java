package org.throughline.lang.types;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.structure.Memo;
import org.throughline.lang.structure.Places;
import org.throughline.lang.syntax.Quantities;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Binary;
import org.throughline.model.base.Call;
import org.throughline.model.base.Conditional;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.base.NumberLiteral;
import org.throughline.model.base.Unary;
import org.throughline.model.design.Constant;
import org.throughline.model.design.Field;
import org.throughline.model.design.Parameter;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.ValueClause;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Signal;

/** Follows units through arithmetic. A name without a unit may stand for any quantity, so only a bare literal is a factor. */
public final class Dimensions {
    private static final Memo<ValueClause, Optional<Dimension>> NAMED = new Memo<>();

    /** Whether fields, signals and the facts of a run count, besides consts. */
    private final boolean observing;

    private Dimensions(boolean observing) {
        this.observing = observing;
    }

    static Optional<Dimension> of(Expression expression) {
        return new Dimensions(false).dimension(expression);
    }

    /** The dimension of what a check reads; empty wherever it is not certain. */
    public static Optional<Dimension> observed(Expression expression) {
        return new Dimensions(true).dimension(expression);
    }

    /** What the units in a field's first value, or else in its range, say that it or its elements measure. */
    public static Optional<Dimension> declared(Field field) {
        List<Expression> stated = new ArrayList<>(scalars(field.getValue()));
        if (field instanceof Parameter parameter) {
            stated.addAll(Arrays.asList(parameter.getLow(), parameter.getHigh()));
        }
        return new Dimensions(false).firstKnown(stated);
    }

    /** What the units in a let or a measure say that it measures. */
    public static Optional<Dimension> declared(ValueClause clause) {
        return NAMED.get(clause, () -> observed(clause.getValue()));
    }

    /** The error of a value, or of an item in it, that measures something else than the param it is given to. */
    public static Optional<Problem> mismatch(Parameter parameter, Expression value) {
        return declared(parameter).flatMap(wanted -> scalars(value).stream()
                .flatMap(item -> observed(item).filter(given -> !given.equals(wanted)).stream()
                        .map(given -> new Problem("wrong-unit", "'" + parameter.getName() + "' takes " + wanted.description()
                                + ", but this is " + given.description() + ".", item)))
                .findFirst());
    }

    private static List<Expression> scalars(Expression value) {
        return value instanceof ArrayLiteral array ? array.getItems().stream().flatMap(item -> scalars(item).stream()).toList()
                : Stream.ofNullable(value).toList();
    }

    private Optional<Dimension> dimension(Expression expression) {
        if (expression instanceof NumberLiteral literal) {
            return Optional.of(Quantities.dimensionOf(literal)).filter(dimension -> !dimension.equals(Dimension.NONE));
        }
        if (expression instanceof Unary unary) {
            return dimension(unary.getOperand());
        }
        if (expression instanceof Binary binary) {
            return binary(binary);
        }
        if (expression instanceof Conditional conditional) {
            return firstKnown(Arrays.asList(conditional.getWhenTrue(), conditional.getWhenFalse()));
        }
        if (expression instanceof Call call) {
            return LibraryName.of(Places.target(call.getCallee())).flatMap(function -> switch (function) {
                case ABS, MIN, MAX, CLAMP, UNIFORM, NORMAL, ONE_OF -> firstKnown(call.getArguments());
                case ATAN2 -> Optional.of(Dimension.ANGLE);
                default -> Optional.empty();
            });
        }
        if (Places.target(expression) instanceof Constant constant) {
            return Constants.dimensionOf(constant);
        }
        if (Places.target(expression) instanceof ValueClause named) {
            return EcoreUtil.isAncestor(named, expression) ? Optional.empty() : declared(named);
        }
        return Optional.ofNullable(Places.target(Places.unindexed(expression)))
                .filter(named -> observing || named.eContainer() instanceof Assembly)
                .flatMap(Dimensions::ofVarying);
    }

    private static Optional<Dimension> ofVarying(Named named) {
        if (named instanceof Field field) {
            return declared(field);
        }
        return LibraryName.of(named).map(name -> switch (name) {
            case TIME -> Dimension.TIME;
            case TRAVELLED, X, Y -> Dimension.LENGTH;
            case HEADING -> Dimension.ANGLE;
            default -> Dimension.NONE;
        }).or(() -> StandardLibrary.signal(named).map(Signal::dimension)).filter(found -> !found.equals(Dimension.NONE));
    }

    private Optional<Dimension> binary(Binary binary) {
        return switch (binary.getOperator()) {
            case "+", "-", "%" -> firstKnown(Arrays.asList(binary.getLeft(), binary.getRight()));
            case "*", "/" -> product(binary).filter(dimension -> !dimension.equals(Dimension.NONE));
            default -> Optional.empty();
        };
    }

    private Optional<Dimension> product(Expression expression) {
        if (expression instanceof Binary binary && (binary.getOperator().equals("*") || binary.getOperator().equals("/"))) {
            return product(binary.getLeft()).flatMap(left -> product(binary.getRight())
                    .map(right -> binary.getOperator().equals("*") ? left.times(right) : left.over(right)));
        }
        if (expression instanceof Unary unary) {
            return product(unary.getOperand());
        }
        boolean factor = expression instanceof NumberLiteral || LibraryName.PI.is(expression)
                || expression instanceof Call call && drawsFactor(call);
        return dimension(expression).or(() -> factor ? Optional.of(Dimension.NONE) : Optional.empty());
    }

    /** A draw among bare numbers, such as a sign or a scale, is as bare as they are. */
    private boolean drawsFactor(Call call) {
        return LibraryName.RANDOM_INT.is(call.getCallee())
                || LibraryName.of(Places.target(call.getCallee())).filter(LibraryName::isDraw).isPresent()
                        && call.getArguments().stream().allMatch(each -> product(each).equals(Optional.of(Dimension.NONE)));
    }

    private Optional<Dimension> firstKnown(List<Expression> expressions) {
        return expressions.stream().flatMap(expression -> dimension(expression).stream()).findFirst();
    }
}
