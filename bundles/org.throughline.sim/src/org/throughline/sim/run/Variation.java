package org.throughline.sim.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.geometry.Pose;

/** The part of a scenario that differs from seed to seed. It holds no model, so any thread may use it. */
public interface Variation {
    /**
     * How one run is set up.
     *
     * @param drawn every let, and every draw outside a let
     */
    record Stage(Assembly robot, Assembly world, Pose start, List<Setting> settings, List<TimedAction> actions,
            List<Quantity> drawn) {
    }

    /**
     * Equal arguments give equal stages. Values that the scenario cannot run with cause an exception that names the seed.
     *
     * @param fixed values, by name, that lets take in place of their own
     */
    Stage stage(long seed, Map<String, Double> fixed);

    /** Throws as {@link #stage} does, for what shows only once the controller has started with that stage's settings. */
    default void checkStarted(Controller controller, long seed, List<Quantity> drawn) {
    }

    default Variation fixing(Map<String, Double> lets) {
        Map<String, Double> copy = Map.copyOf(lets);
        Variation open = this;
        return new Variation() {
            @Override
            public Stage stage(long seed, Map<String, Double> fixed) {
                Map<String, Double> all = new HashMap<>(copy);
                all.putAll(fixed);
                return open.stage(seed, all);
            }

            @Override
            public void checkStarted(Controller controller, long seed, List<Quantity> drawn) {
                open.checkStarted(controller, seed, drawn);
            }
        };
    }
}
