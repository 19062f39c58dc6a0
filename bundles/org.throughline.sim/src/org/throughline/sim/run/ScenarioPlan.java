package org.throughline.sim.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.scene.Scene;

/**
 * A {@code scenario}, ready to run. Make one with {@link #builder}.
 *
 * @param settings written before the start: params and constant inputs
 * @param sensors from device outputs to the controller's inputs
 * @param actuators from the controller's outputs to device inputs
 * @param actions in time order; those at the same time stay in the order given
 * @param goals any one ends the run
 * @param failures any one ends the run, and wins over a goal at the same tick
 * @param seed used when the caller names no other
 * @param variation where present, only the plan that {@link #forSeed} gives has the robot, the world and the start
 * @param drawn what {@link #forSeed} drew
 */
public record ScenarioPlan(String name, ControllerInfo controller, Assembly robot, Assembly world, Pose start,
        List<Setting> settings, List<Wire> sensors, List<Wire> actuators, List<TimedAction> actions,
        List<Observation> observations, List<Condition> goals, List<Condition> failures, long limitMicros, long stepMicros,
        List<Expectation> expectations, long seed, List<Measure> measures, Quota quota, Optional<Variation> variation,
        List<Quantity> drawn) {
    public static final long DEFAULT_STEP_MICROS = 1_000;
    public static final long DEFAULT_LIMIT_MICROS = 60_000_000;
    public static final long DEFAULT_SEED = 1;

    public ScenarioPlan {
        if (stepMicros <= 0 || controller.periodMicros() % stepMicros != 0) {
            throw new IllegalArgumentException("Scenario '" + name + "': the period (" + controller.periodMicros()
                    + " microseconds) must be a whole multiple of the physics step (" + stepMicros + " microseconds).");
        }
        if (limitMicros < 0) {
            throw new IllegalArgumentException("Scenario '" + name + "': the limit cannot be negative.");
        }
        settings = List.copyOf(settings);
        sensors = List.copyOf(sensors);
        actuators = List.copyOf(actuators);
        actions = actions.stream().sorted(Comparator.comparingLong(TimedAction::atMicros)).toList();
        observations = List.copyOf(observations);
        goals = List.copyOf(goals);
        failures = List.copyOf(failures);
        expectations = List.copyOf(expectations);
        measures = List.copyOf(measures);
        drawn = List.copyOf(drawn);
    }

    public static ScenarioBuilder builder(String name, ControllerInfo controller) {
        return new ScenarioBuilder(name, controller);
    }

    /** This plan with further settings, written after its own and so overriding them. */
    public ScenarioPlan withSettings(List<Setting> overrides) {
        return new ScenarioPlan(name, controller, robot, world, start,
                Stream.concat(settings.stream(), overrides.stream()).toList(), sensors, actuators, actions, observations, goals,
                failures, limitMicros, stepMicros, expectations, seed, measures, quota, variation, drawn);
    }

    /** This plan with some lets, by name, given these values for every seed. */
    public ScenarioPlan withLets(Map<String, Double> fixed) {
        return new ScenarioPlan(name, controller, robot, world, start, settings, sensors, actuators, actions, observations, goals,
                failures, limitMicros, stepMicros, expectations, seed, measures, quota, variation.map(own -> own.fixing(fixed)),
                drawn);
    }

    /** The plan of one run, with everything drawn. */
    public ScenarioPlan forSeed(long chosen) {
        return variation.map(own -> own.stage(chosen, Map.of())).map(stage -> new ScenarioPlan(name, controller, stage.robot(),
                stage.world(), stage.start(), Stream.concat(stage.settings().stream(), settings.stream()).toList(), sensors,
                actuators, Stream.concat(stage.actions().stream(), actions.stream()).toList(), observations, goals, failures,
                limitMicros, stepMicros, expectations, chosen, measures, quota, Optional.empty(), stage.drawn())).orElse(this);
    }

    public Scene scene() {
        ScenarioPlan staged = forSeed(seed);
        return Catalogue.standard().scene(staged.robot, staged.world, staged.start);
    }
}
