package org.throughline.sim.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.geometry.Pose;

/** Collects a {@link ScenarioPlan}. What is left out is empty, or has the plan's default. */
public final class ScenarioBuilder {
    private final String name;
    private final ControllerInfo controller;
    private final List<Setting> settings = new ArrayList<>();
    private final List<Wire> sensors = new ArrayList<>();
    private final List<Wire> actuators = new ArrayList<>();
    private final List<TimedAction> actions = new ArrayList<>();
    private final List<Observation> observations = new ArrayList<>();
    private final List<Condition> goals = new ArrayList<>();
    private final List<Condition> failures = new ArrayList<>();
    private final List<Expectation> expectations = new ArrayList<>();
    private final List<Measure> measures = new ArrayList<>();
    private Optional<Variation> variation = Optional.empty();
    private Quota quota = Quota.ONCE;
    private Assembly robot = Assembly.of("robot");
    private Assembly world = Assembly.of("world");
    private Pose start = Pose.ORIGIN;
    private long limitMicros = ScenarioPlan.DEFAULT_LIMIT_MICROS;
    private long stepMicros = ScenarioPlan.DEFAULT_STEP_MICROS;
    private long seed = ScenarioPlan.DEFAULT_SEED;

    ScenarioBuilder(String name, ControllerInfo controller) {
        this.name = name;
        this.controller = controller;
    }

    public ScenarioBuilder robot(Assembly value) {
        robot = value;
        return this;
    }

    public ScenarioBuilder world(Assembly value) {
        world = value;
        return this;
    }

    public ScenarioBuilder start(Pose value) {
        start = value;
        return this;
    }

    public ScenarioBuilder set(int slot, double value) {
        settings.add(new Setting(slot, value));
        return this;
    }

    public ScenarioBuilder sensor(String device, String signal, int slot) {
        sensors.add(new Wire(device, signal, slot));
        return this;
    }

    public ScenarioBuilder actuator(int slot, String device, String signal) {
        actuators.add(new Wire(device, signal, slot));
        return this;
    }

    public ScenarioBuilder sendAt(long micros, int event) {
        actions.add(new TimedAction.Send(micros, event));
        return this;
    }

    public ScenarioBuilder setAt(long micros, int slot, double value) {
        actions.add(new TimedAction.Write(micros, new Setting(slot, value)));
        return this;
    }

    public ScenarioBuilder observe(Observation observation) {
        observations.add(observation);
        return this;
    }

    public ScenarioBuilder goal(Condition condition) {
        goals.add(condition);
        return this;
    }

    public ScenarioBuilder fail(Condition condition) {
        failures.add(condition);
        return this;
    }

    public ScenarioBuilder expect(Expectation expectation) {
        expectations.add(expectation);
        return this;
    }

    public ScenarioBuilder limitMicros(long value) {
        limitMicros = value;
        return this;
    }

    public ScenarioBuilder stepMicros(long value) {
        stepMicros = value;
        return this;
    }

    public ScenarioBuilder seed(long value) {
        seed = value;
        return this;
    }

    public ScenarioBuilder measure(Measure measure) {
        measures.add(measure);
        return this;
    }

    public ScenarioBuilder quota(Quota value) {
        quota = value;
        return this;
    }

    public ScenarioBuilder variation(Variation value) {
        variation = Optional.of(value);
        return this;
    }

    public ScenarioPlan build() {
        return new ScenarioPlan(name, controller, robot, world, start, settings, sensors, actuators, actions, observations,
                goals, failures, limitMicros, stepMicros, expectations, seed, measures, quota, variation, List.of());
    }
}
