package org.throughline.lang.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Settings;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.EnumType;
import org.throughline.model.design.Parameter;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.SweepClause;
import org.throughline.model.sim.VaryClause;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.run.Format;

/**
 * What a {@code vary} or a {@code sweep} ranges over. Values are in base units; a bool is 0 or 1, and an enum an index.
 *
 * @param name as {@code run --set} takes it
 * @param named the param or the let
 * @param choices empty if every number from {@code low} to {@code high} is meant
 */
public record Axis(VaryClause clause, String name, Named named, Format format, Optional<Dimension> dimension, double low,
        double high, List<Double> choices) {
    public static final int DEFAULT_STEPS = 11;
    public static final String THIS = "this.";
    /** Hides the rounding errors of division, so that a step is 0.3 and not 0.30000000000000004. */
    private static final MathContext STEP_DIGITS = new MathContext(6);

    /** Empty if the clause has an error. */
    public static Optional<Axis> of(VaryClause clause) {
        Named named = Places.target(Places.unindexed(clause.getTarget()));
        Type type = Types.of(clause.getTarget());
        if (!(named instanceof Parameter || named instanceof LetClause) || !RunValues.isSingle(type)) {
            return Optional.empty();
        }
        Format format = RunValues.formatOf(type);
        List<Double> choices = choicesOf(clause, type, format);
        Optional<Double> low = choices.stream().min(Double::compare).or(() -> end(clause, clause.getValues(), Parameter::getLow));
        Optional<Double> high = choices.stream().max(Double::compare).or(() -> end(clause, clause.getHigh(), Parameter::getHigh));
        Optional<Dimension> dimension = named instanceof LetClause let ? Dimensions.declared(let)
                : Dimensions.declared((Parameter) named);
        return low.flatMap(from -> high.map(to -> new Axis(clause, nameOf(clause, named), named, format, dimension, from, to,
                choices)));
    }

    /** The number that stands for a constant's value. */
    public static double number(Object value) {
        if (value instanceof EnumLiteral literal) {
            return ((EnumType) literal.eContainer()).getLiterals().indexOf(literal);
        }
        return value instanceof Boolean truth ? truth ? 1 : 0 : ((Number) value).doubleValue();
    }

    /** The inverse of {@link #number}. */
    public Object constant(double value) {
        return switch (format.type()) {
            case BOOL -> Boolean.valueOf(value != 0);
            case ENUM -> ((Type.EnumOf) Types.of(clause.getTarget())).declaration().getLiterals().get((int) value);
            case INT -> Integer.valueOf((int) value);
            case REAL -> Double.valueOf(value);
        };
    }

    /** The param's path from the controller. */
    public String path() {
        return Settings.path(clause.getTarget());
    }

    /** The values that a sweep tries: the choices, or even steps that include both ends. */
    public List<Double> steps() {
        if (!choices.isEmpty()) {
            return choices;
        }
        int count = clause instanceof SweepClause sweep && sweep.getSteps() != null ? Studies.whole(sweep.getSteps())
                : DEFAULT_STEPS;
        BigDecimal start = BigDecimal.valueOf(low);
        BigDecimal span = BigDecimal.valueOf(high).subtract(start);
        return IntStream.range(0, count).mapToObj(step -> step == count - 1 ? high : start.add(
                span.multiply(BigDecimal.valueOf(step)).divide(BigDecimal.valueOf(count - 1), STEP_DIGITS)).doubleValue())
                .map(value -> format == Format.INT ? (double) Math.round(value) : value).distinct().toList();
    }

    private static List<Double> choicesOf(VaryClause clause, Type type, Format format) {
        if (clause.getValues() == null) {
            int count = type == Type.Primitive.BOOL ? 2 : format.literals().size();
            return IntStream.range(0, count).asDoubleStream().boxed().toList();
        }
        return Constants.valueOf(clause.getValues()).orElse(null) instanceof List<?> items
                ? items.stream().filter(item -> !(item instanceof List)).map(Axis::number).toList() : List.of();
    }

    private static Optional<Double> end(VaryClause clause, Expression written, Function<Parameter, Expression> ofRange) {
        return clause.getValues() == null && Places.target(Places.unindexed(clause.getTarget())) instanceof Parameter parameter
                ? Constants.numberOf(ofRange.apply(parameter)) : Constants.numberOf(written);
    }

    private static String nameOf(VaryClause clause, Named named) {
        if (named instanceof LetClause) {
            return named.getName();
        }
        String path = Settings.path(clause.getTarget());
        return Places.enclosing(clause, Study.class).flatMap(Checks::scenario).map(scenario -> settingName(scenario, path))
                .orElse(path);
    }

    /** A let of the same name would take the setting of a param. */
    static String settingName(CheckCase check, String path) {
        return Checks.clauses(check, LetClause.class).stream().anyMatch(let -> path.equals(let.getName())) ? THIS + path : path;
    }
}
