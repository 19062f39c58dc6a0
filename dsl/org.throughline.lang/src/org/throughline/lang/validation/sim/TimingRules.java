package org.throughline.lang.validation.sim;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.Durations;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.model.base.Expression;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.LimitClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.StepClause;
import org.throughline.model.sim.TestCase;
import org.throughline.model.sim.TimedClause;
import org.throughline.model.sim.WaitClause;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.run.ScenarioPlan;

/** Durations, and how they fit the controller's period and the scenario's limit. */
public class TimingRules extends ScenarioTopic {
    private static final String BAD_DURATION = "bad-duration";
    private static final String STEP_MISFIT = "step-misfit";

    @Check
    public void waitsWholeTicks(WaitClause clause) {
        Places.enclosing(clause, TestCase.class).ifPresent(test -> {
            long wait = micros("'wait'", clause.getDuration(), 0).orElse(0L);
            long period = period(test).orElse(1L);
            long shorter = wait - wait % period;
            if (shorter != wait) {
                error("wait-misfit", clause.getDuration(), "'wait' runs whole ticks of " + Durations.text(period) + ". Write "
                        + (shorter > 0 ? Durations.text(shorter) + " or " : "") + Durations.text(shorter + period) + ".");
            }
        });
    }

    @Check
    public void stepDividesThePeriod(Scenario scenario) {
        List<StepClause> steps = Checks.clauses(scenario, StepClause.class);
        Optional<Long> period = period(scenario);
        for (StepClause clause : steps) {
            Optional<Long> step = micros("'step'", clause.getDuration(), 1);
            if (step.isPresent() && period.isPresent() && period.get() % step.get() != 0) {
                error(STEP_MISFIT, clause.getDuration(), "A step of " + Durations.text(step.get())
                        + " does not divide the controller's period of " + Durations.text(period.get()) + ".");
            }
        }
        if (isWhole(scenario) && steps.isEmpty() && period.isPresent() && period.get() % ScenarioPlan.DEFAULT_STEP_MICROS != 0) {
            long step = BigInteger.valueOf(period.get()).gcd(BigInteger.valueOf(ScenarioPlan.DEFAULT_STEP_MICROS)).longValue();
            error(STEP_MISFIT, scenario, "The usual step of " + Durations.text(ScenarioPlan.DEFAULT_STEP_MICROS)
                    + " does not divide the controller's period of " + Durations.text(period.get()) + ". Add 'step "
                    + Durations.text(step) + "'.");
        }
    }

    @Check
    public void timesLieWithinTheLimit(Scenario scenario) {
        List<Optional<Long>> limits = Checks.clauses(scenario, LimitClause.class).stream()
                .map(clause -> micros("'limit'", clause.getDuration(), 1)).toList();
        long stated = limits.isEmpty() ? ScenarioPlan.DEFAULT_LIMIT_MICROS : limits.get(0).orElse(Long.MAX_VALUE);
        long limit = isWhole(scenario) ? stated : Long.MAX_VALUE;
        long lastTick = limit - limit % period(scenario).orElse(1L);
        for (TimedClause clause : Checks.clauses(scenario, TimedClause.class)) {
            if (micros("'at'", clause.getTime(), 0).orElse(0L) > lastTick) {
                warning("beyond-limit", clause.getTime(), "This never happens, because the run ends at "
                        + Durations.text(lastTick) + ". Make it earlier, or raise 'limit'.");
            }
        }
        for (ExpectClause clause : Checks.clauses(scenario, ExpectClause.class)) {
            if (clause.getWithin() != null && micros("'within'", clause.getWithin(), 0).orElse(0L) > limit) {
                warning("beyond-limit", clause.getWithin(), "The run ends at " + Durations.text(limit)
                        + ", before this deadline. Shorten it, or raise 'limit'.");
            }
        }
    }

    /** Empty if there is no controller, or its period has an error. */
    private static Optional<Long> period(CheckCase check) {
        return Checks.controller(check).filter(Components::hasSoundPeriod).map(Components::periodMicros);
    }

    /** The duration, or else empty with its error reported. */
    private Optional<Long> micros(String subject, Expression duration, long least) {
        if (isInherited(duration)) {
            return Constants.micros(duration).stream().filter(micros -> micros >= least).boxed().findFirst();
        }
        Optional<Double> seconds = Constants.numberOf(duration);
        if (!passes(Measures.problem(subject, Dimension.TIME, duration)) || seconds.isEmpty()) {
            return Optional.empty();
        }
        OptionalLong micros = Constants.micros(duration);
        if (seconds.get() < 0 || micros.isPresent() && micros.getAsLong() < least) {
            error(BAD_DURATION, duration, subject + (least > 0 ? " must be above 0 s." : " cannot be negative."));
        } else if (micros.isEmpty()) {
            error(BAD_DURATION, duration, subject + " must be a whole number of microseconds, and under 285 years.");
        } else {
            return Optional.of(micros.getAsLong());
        }
        return Optional.empty();
    }
}
