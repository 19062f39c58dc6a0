package org.throughline.compiler.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Draws;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.world.ParamValue;
import org.throughline.model.base.Expression;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.FailClause;
import org.throughline.model.sim.GoalClause;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.LifecycleClause;
import org.throughline.model.sim.LimitClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.RunsClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SeedClause;
import org.throughline.model.sim.SendClause;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.StepClause;
import org.throughline.model.sim.TimedClause;
import org.throughline.model.sim.WireClause;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Measure;
import org.throughline.sim.run.Quantity;
import org.throughline.sim.run.Quota;
import org.throughline.sim.run.ScenarioBuilder;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.Setting;
import org.throughline.sim.run.TimedAction;

/** Turns a scenario into the simulator's plan. */
public final class ScenarioPlanner {
    private final Harness harness;
    private final Scenario scenario;
    private final Conditions conditions;
    private final ScenarioBuilder plan;

    public ScenarioPlanner(Harness harness, Scenario scenario) {
        this.harness = harness;
        this.scenario = scenario;
        conditions = new Conditions(harness);
        plan = ScenarioPlan.builder(scenario.getName(), harness.view().info());
    }

    public ScenarioPlan plan() {
        each(WireClause.class, this::wire);
        Staging staging = staging();
        each(MeasureClause.class, clause -> plan.measure(conditions.measure(clause)));
        each(GoalClause.class, clause -> plan.goal(conditions.condition(clause.getCondition())));
        each(FailClause.class, clause -> plan.fail(conditions.condition(clause.getCondition())));
        each(LimitClause.class, clause -> plan.limitMicros(Conditions.micros(clause.getDuration())));
        each(StepClause.class, clause -> plan.stepMicros(Conditions.micros(clause.getDuration())));
        each(SeedClause.class, clause -> plan.seed(Constants.numberOf(clause.getSeed()).orElseThrow().longValue()));
        each(RunsClause.class, clause -> plan.quota(new Quota(Conditions.whole(clause.getCount()),
                Conditions.whole(clause.getNeeded() == null ? clause.getCount() : clause.getNeeded()))));
        each(ExpectClause.class, clause -> plan.expect(conditions.expectation(clause)));
        conditions.observations().forEach(plan::observe);
        boolean varies = staging.placementVaries() || Checks.clauses(scenario, Clause.class).stream()
                .anyMatch(clause -> clause instanceof LetClause || RunValues.varies(clause));
        ScenarioPlan open = plan.variation(staging).build();
        return varies ? open : open.forSeed(open.seed());
    }

    /** Adds a measure of this name, which is taken when the run is over. */
    public ScenarioPlan plan(String name, Expression objective) {
        plan.measure(new Measure(new Quantity(name, 0, Format.REAL, ""), conditions.slot(objective), Measure.AT_END, -1));
        return plan();
    }

    private <T> void each(Class<T> kind, Consumer<T> action) {
        Checks.clauses(scenario, kind).forEach(action);
    }

    private void wire(WireClause wire) {
        Optional<Fact> sensor = Fact.of(wire.getFrom());
        List<String> signal = sensor.or(() -> Fact.of(wire.getTo())).orElseThrow().subjects();
        int port = harness.slotOf(harness.root().follow(sensor.isPresent() ? wire.getTo() : wire.getFrom()));
        if (sensor.isPresent()) {
            plan.sensor(signal.get(0), signal.get(1), port);
        } else {
            plan.actuator(port, signal.get(0), signal.get(1));
        }
    }

    private Staging staging() {
        List<Staging.Write> writes = new ArrayList<>();
        each(LetClause.class, let -> {
            String key = Draws.keyOf(let);
            writes.add(new Staging.Write(List.of(harness.slotOf(Fact.named(let))), draws -> draws.get(key)));
        });
        each(SetClause.class, set -> writes.add(write(set, "")));
        return new Staging(scenario, writes, Checks.clauses(scenario, TimedClause.class).stream().map(this::schedule).toList(),
                DerivedRange.of(scenario, harness.view().parameters()));
    }

    /** @param when keeps the draws of a timed set apart from those of other sets of the same target */
    private Staging.Write write(SetClause set, String when) {
        if (!RunValues.varies(set.getValue())) {
            return Staging.Write.of(conditions.setting(set));
        }
        Cell target = harness.root().follow(set.getTarget());
        return new Staging.Write(target.elements().map(harness::slotOf).toList(),
                ParamValue.of(target.field(), set.getValue(), "set " + target.name() + when));
    }

    private Function<Draws, List<TimedAction>> schedule(TimedClause clause) {
        long time = Conditions.micros(clause.getTime());
        if (clause.getAction() instanceof SendClause send) {
            List<TimedAction> sending = List.of(new TimedAction.Send(time, harness.event(send.getEvent())));
            return draws -> sending;
        }
        Staging.Write write = clause.getAction() instanceof LifecycleClause command
                ? Staging.Write.of(new Setting(harness.slotCommanding(command), 0))
                : write((SetClause) clause.getAction(), " at " + Numbers.exact(time / 1e6) + " s");
        return draws -> write.settings(draws).stream().<TimedAction>map(each -> new TimedAction.Write(time, each)).toList();
    }
}
