package org.throughline.lang.validation.sim;

import java.util.Optional;

import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Problem;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Tuple;
import org.throughline.sim.catalogue.Dimension;

/** Numbers that are known before a run, in places that ask for a dimension. */
final class Measures {
    private Measures() {
    }

    /**
     * Why the expression is no known number of the dimension. A bare number is in base units, so it fits any.
     *
     * @param subject what takes the number, to start a sentence
     */
    static Optional<Problem> problem(String subject, Dimension wanted, Expression value) {
        String takes = subject + " takes " + wanted.description();
        Type type = Types.of(value);
        if (type.isInvalid()) {
            return Optional.empty();
        }
        if (!type.isNumber()) {
            return Optional.of(new Problem("type-mismatch", takes + ".", value));
        }
        return RunValues.requireKnown(subject, value).or(() -> Constants.dimensionOf(value)
                .filter(given -> !given.equals(wanted))
                .map(given -> new Problem("wrong-unit", takes + ", but this is " + given.description() + ".", value)));
    }

    /** As {@link #problem}, for both coordinates of a point. */
    static Optional<Problem> pointProblem(String subject, Expression value) {
        if (value instanceof Tuple point && point.getItems().size() == 2) {
            return problem("The x of " + subject, Dimension.LENGTH, point.getItems().get(0))
                    .or(() -> problem("The y of " + subject, Dimension.LENGTH, point.getItems().get(1)));
        }
        return Types.of(value).isInvalid() ? Optional.empty() : Optional.of(new Problem("type-mismatch",
                "Write " + subject + " as a point of two lengths, such as (80 mm, 0 mm).", value));
    }
}
