package org.throughline.lang.validation.sim;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.study.Axis;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.Problem;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.lang.validation.Topic;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Parameter;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.SweepClause;
import org.throughline.model.sim.VaryClause;
import org.throughline.sim.catalogue.Numbers;

/** What a study varies or sweeps, and over which values. */
public class VaryRules extends Topic {
    private static final String OUT_OF_RANGE = "out-of-range";
    private static final String BAD_RANGE = "bad-range";
    private static final int MOST_STEPS = 300;

    static Optional<Problem> countProblem(String subject, Expression value, int least, int most) {
        if (value == null) {
            return Optional.empty();
        }
        return Types.mismatch(subject, Type.Primitive.INT, value).or(() -> Constants.requireConstant(subject, value))
                .or(() -> Constants.numberOf(value).filter(count -> count < least || count > most).map(count ->
                        new Problem(OUT_OF_RANGE, subject + " must be from " + least + " to " + most + ".", value)));
    }

    @Check
    public void variesEachOnce(Study study) {
        Map<List<Object>, VaryClause> earlier = new HashMap<>();
        for (VaryClause clause : Checks.clauses(study, VaryClause.class)) {
            Target.of(clause.getTarget()).map(target -> earlier.putIfAbsent(target.steps(), clause))
                    .ifPresent(first -> error("duplicate-clause", clause.getTarget(), "'" + SourceText.of(clause.getTarget())
                            + "' is already varied on line " + Location.of(first).line() + ". Remove one of them."));
        }
    }

    @Check
    public void hasValues(VaryClause clause) {
        if (!passes(Target.problem(clause.getTarget()))) {
            return;
        }
        Target.of(clause.getTarget()).filter(target -> canVary(clause, target)).ifPresent(target -> {
            if (clause.getValues() == null) {
                hasARange(clause, target);
            } else if (clause.getHigh() == null) {
                listsChoices(clause, target);
            } else {
                spansARange(clause, target);
            }
            if (clause instanceof SweepClause sweep && sweep.getSteps() != null) {
                if (!target.type().isNumber() || clause.getValues() != null && clause.getHigh() == null) {
                    error(BAD_RANGE, sweep.getSteps(), "Every choice is tried. 'steps' goes only with a range.");
                } else {
                    passes(countProblem("'steps'", sweep.getSteps(), 2, MOST_STEPS));
                }
            }
        });
    }

    private boolean canVary(VaryClause clause, Target target) {
        String name = "'" + SourceText.of(clause.getTarget()) + "'";
        if (!target.isParameter() && !(target.named() instanceof LetClause)) {
            error("bad-target", clause.getTarget(), name + " is " + Sorts.of(target.named())
                    + (target.named() instanceof Parameter
                    ? " behind a ref" : "") + ". A study varies the params of the controller and its parts, and the scenario's"
                    + " lets. To vary a robot or a world, bind its param to a let.");
            return false;
        }
        if (!RunValues.isSingle(target.type())) {
            error("bad-target", clause.getTarget(), name + " is " + Types.describe(target.type())
                    + ". Vary one element at a time, such as '" + SourceText.of(clause.getTarget()) + "[0]'.");
            return false;
        }
        return true;
    }

    private void hasARange(VaryClause clause, Target target) {
        if (target.type().isNumber() && !(target.named() instanceof Parameter parameter && parameter.getLow() != null)) {
            error("missing-range", clause.getTarget(), "'" + SourceText.of(clause.getTarget()) + "' has no range. Add one here,"
                    + " as in 'in 0 .. 5'" + (target.isParameter() ? ", or give the param a 'range'." : "."));
        }
    }

    private void listsChoices(VaryClause clause, Target target) {
        Expression values = clause.getValues();
        if (values instanceof ArrayLiteral list && !list.getItems().isEmpty()) {
            if (!Types.problems(list).isEmpty()) {
                return;
            }
            Set<Double> seen = new HashSet<>();
            list.getItems().stream().filter(item -> fits(item, target)).forEach(item -> Constants.valueOf(item).map(Axis::number)
                    .filter(value -> !seen.add(value))
                    .ifPresent(value -> error(BAD_RANGE, item, "This is already among the choices. Remove it.")));
        } else if (values instanceof ArrayLiteral || !Types.of(values).isInvalid()) {
            error(BAD_RANGE, values, "Write a range, as in '0 .. 5', or a list of choices, as in '[1, 2, 4]'.");
        }
    }

    private void spansARange(VaryClause clause, Target target) {
        if (!target.type().isNumber()) {
            error(BAD_RANGE, clause.getValues(), "Only numbers have a range. List the choices in '[ ]', or leave out 'in' to"
                    + " try them all.");
            return;
        }
        boolean lowFits = fits(clause.getValues(), target);
        if (fits(clause.getHigh(), target) && lowFits) {
            Axis.of(clause).filter(axis -> !(axis.low() < axis.high() && Double.isFinite(axis.high() - axis.low())))
                    .ifPresent(axis -> error(BAD_RANGE, clause.getHigh(), "The range must end above its start, "
                            + Numbers.exact(axis.low()) + ", and be finite."));
        }
    }

    private boolean fits(Expression value, Target target) {
        String subject = "A value of '" + target.named().getName() + "'";
        return passes(Types.mismatch(subject, target.type(), value).or(() -> Constants.requireConstant(subject, value))
                .or(() -> target.named() instanceof Parameter parameter
                        ? Dimensions.mismatch(parameter, value).or(() -> outside(parameter, value))
                        : Dimensions.declared((LetClause) target.named()).filter(any -> target.type().isNumber())
                                .flatMap(wanted -> Measures.problem("'" + target.named().getName() + "'", wanted, value))));
    }

    private static Optional<Problem> outside(Parameter parameter, Expression value) {
        return Constants.numberOf(value).filter(number -> number < Constants.numberOf(parameter.getLow()).orElse(number)
                || number > Constants.numberOf(parameter.getHigh()).orElse(number))
                .map(number -> new Problem(OUT_OF_RANGE, "This is outside the range of '" + parameter.getName() + "', "
                        + SourceText.of(parameter.getLow()) + " .. " + SourceText.of(parameter.getHigh()) + ".", value));
    }
}
