package org.throughline.lang.validation.sim;

import java.util.Optional;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.lang.validation.Topic;
import org.throughline.model.base.Expression;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.RunsClause;
import org.throughline.sim.run.Quota;

/** A scenario's {@code runs} and a test's loops. */
public class RepetitionRules extends Topic {
    @Check
    public void canBeMet(RunsClause clause) {
        Optional<Integer> runs = whole("'runs'", clause.getCount());
        Optional<Integer> needed = Optional.ofNullable(clause.getNeeded()).flatMap(count -> whole("'pass'", count));
        if (runs.isPresent() && (runs.get() < 1 || runs.get() > Quota.MOST_RUNS)) {
            error("out-of-range", clause.getCount(), "'runs' must be from 1 to " + Quota.MOST_RUNS + ".");
        } else if (runs.isPresent() && needed.isPresent() && (needed.get() < 1 || needed.get() > runs.get())) {
            error("out-of-range", clause.getNeeded(), "'pass' must be from 1 to the number of runs, " + runs.get() + ".");
        }
    }

    @Check
    public void runsAtLeastOnce(LoopClause loop) {
        Optional<Integer> from = whole("The start of a test's loop", loop.getFrom());
        Optional<Integer> to = whole("The end of a test's loop", loop.getTo());
        if (from.isPresent() && to.isPresent() && from.get() >= to.get()) {
            error("empty-loop", loop.getTo(), "This loop never runs, so it would check nothing: it counts from " + from.get()
                    + " up to, but not including, " + to.get() + ".");
        }
    }

    /** The constant int, or else empty with its error reported. */
    private Optional<Integer> whole(String subject, Expression value) {
        return passes(Types.mismatch(subject, Type.Primitive.INT, value).or(() -> Constants.requireConstant(subject, value)))
                ? Constants.numberOf(value).map(Double::intValue) : Optional.empty();
    }
}
