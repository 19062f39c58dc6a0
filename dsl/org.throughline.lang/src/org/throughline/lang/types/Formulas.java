package org.throughline.lang.types;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.throughline.lang.library.LibraryName;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Binary;
import org.throughline.model.base.Call;
import org.throughline.model.base.Conditional;
import org.throughline.model.base.Expression;
import org.throughline.model.base.IndexAccess;
import org.throughline.model.base.Named;
import org.throughline.model.base.Unary;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.EnumType;
import org.throughline.sim.run.Quantity;

/** Makes the {@link Formula} of one expression. It computes as {@link Evaluation} does, and so as generated code does. */
final class Formulas {
    private final String name;
    private final boolean listed;
    private int drawCount;

    Formulas(String name, boolean listed) {
        this.name = name;
        this.listed = listed;
    }

    Formula of(Expression expression) {
        Optional<Object> constant = Constants.valueOf(expression).map(Formulas::plain);
        if (constant.isPresent()) {
            return draws -> constant.get();
        }
        if (expression instanceof Conditional choice) {
            return choose(of(choice.getCondition()), of(choice.getWhenTrue()), of(choice.getWhenFalse())).as(Types.of(choice));
        }
        if (expression instanceof Binary binary) {
            return binary(binary);
        }
        if (expression instanceof Unary unary) {
            String operator = unary.getOperator();
            return applying(unary, List.of(unary.getOperand()), values -> Arithmetic.unary(operator, values.get(0)));
        }
        if (expression instanceof ArrayLiteral array) {
            return applying(array, array.getItems(), values -> values).as(Types.of(array));
        }
        if (expression instanceof IndexAccess access) {
            return applying(access, List.of(access.getArray(), access.getIndex()), values -> values.get(0) instanceof List<?> all
                    && values.get(1) instanceof Integer at && at >= 0 && at < all.size() ? all.get(at) : null);
        }
        if (expression instanceof Call call && !Types.of(call).isInvalid() && Types.problems(call).isEmpty()) {
            return LibraryName.of(Places.target(call.getCallee())).map(function -> function.isDraw() ? draw(call, function)
                    : applying(call, call.getArguments(), values -> Arithmetic.call(function, values))).orElse(draws -> null);
        }
        Named target = Places.target(expression);
        if (target == null || !RunValues.varies(expression)) {
            return draws -> null;
        }
        String key = Draws.keyOf(target);
        Formula read = draws -> draws.get(key);
        return read.as(Types.declared(target));
    }

    private static Object plain(Object constant) {
        if (constant instanceof List<?> items) {
            return items.stream().map(Formulas::plain).toList();
        }
        return constant instanceof EnumLiteral literal ? (Object) ((EnumType) literal.eContainer()).getLiterals().indexOf(literal)
                : constant;
    }

    private static Formula choose(Formula condition, Formula whenTrue, Formula whenFalse) {
        return draws -> condition.valueIn(draws) instanceof Boolean first ? (first ? whenTrue : whenFalse).valueIn(draws) : null;
    }

    private Formula binary(Binary binary) {
        String operator = binary.getOperator();
        return switch (operator) {
            case "&&" -> choose(of(binary.getLeft()), of(binary.getRight()), draws -> false);
            case "||" -> choose(of(binary.getLeft()), draws -> true, of(binary.getRight()));
            default -> applying(binary, List.of(binary.getLeft(), binary.getRight()),
                    values -> Arithmetic.binary(operator, values.get(0), values.get(1)));
        };
    }

    /** @param operation gives null where it has no result */
    private Formula applying(Expression whole, List<Expression> operands, Function<List<Object>, Object> operation) {
        Function<Draws, List<Object>> arguments = all(operands);
        Location location = Location.whole(whole);
        String message = "'" + SourceText.of(whole) + "' "
                + (whole instanceof IndexAccess ? "has an index outside the array." : "divides by zero.");
        return draws -> {
            List<Object> values = arguments.apply(draws);
            Object result = values.contains(null) ? null : operation.apply(values);
            if (result == null && draws.isSeeded()) {
                throw draws.error(location, "no-value", message);
            }
            return result;
        };
    }

    private Function<Draws, List<Object>> all(List<Expression> expressions) {
        List<Formula> formulas = expressions.stream().map(this::of).toList();
        return draws -> formulas.stream().map(formula -> formula.valueIn(draws)).toList();
    }

    private Formula draw(Call call, LibraryName function) {
        String stream = ++drawCount == 1 ? name : name + " (" + drawCount + ")";
        Function<Draws, List<Object>> arguments = all(call.getArguments());
        Optional<Quantity> entry = Optional.of(RunValues.zeroOf(stream, Types.of(call), Dimensions.of(call)))
                .filter(zero -> listed);
        Location location = Location.whole(call);
        Formula drawn = draws -> {
            if (!draws.isSeeded()) {
                return null;
            }
            List<Object> values = arguments.apply(draws);
            Distributions.objection(function, values).ifPresent(message -> {
                throw draws.error(location, "bad-draw", message);
            });
            Object value = Distributions.draw(function, values, draws.stream(stream));
            entry.ifPresent(zero -> draws.list(zero.withValue(Formula.number(value))));
            return value;
        };
        return drawn.as(Types.of(call));
    }
}
