package org.throughline.sim.run;

import java.util.List;
import java.util.stream.Stream;

/** A {@code test}: one controller with no world. Settings are written before the start; only time can be observed. */
public record TestPlan(String name, ControllerInfo controller, List<Setting> settings, List<Observation> observations,
        List<Step> steps) {
    public sealed interface Step {
    }

    /** Writes to {@code slot} the value read from {@code valueSlot}. */
    public record Set(int slot, int valueSlot) implements Step {
    }

    public record Send(int event) implements Step {
    }

    public record Wait(long ticks) implements Step {
    }

    /** Takes its steps once for each whole number from {@code from} up to, but not including, {@code to}. */
    public record Loop(int counterSlot, int from, int to, List<Step> steps) implements Step {
        public Loop {
            steps = List.copyOf(steps);
        }
    }

    public record Expect(Expectation expectation) implements Step {
    }

    public TestPlan {
        settings = List.copyOf(settings);
        observations = List.copyOf(observations);
        steps = List.copyOf(steps);
        if (!observations.stream().allMatch(Observation.Time.class::isInstance)) {
            throw new IllegalArgumentException("Test '" + name + "' has no world, so it can observe only the time.");
        }
    }

    public List<Expectation> expectations() {
        return expectationsIn(steps).toList();
    }

    static Stream<Expectation> expectationsIn(List<Step> steps) {
        return steps.stream().flatMap(step -> step instanceof Loop loop ? expectationsIn(loop.steps())
                : step instanceof Expect expect ? Stream.of(expect.expectation()) : Stream.empty());
    }
}
