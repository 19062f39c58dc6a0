package org.throughline.engine.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * All that decides a run, besides the model.
 *
 * @param seed the scenario's own when empty
 * @param interventions in time order
 */
public record Experiment(String check, OptionalLong seed, List<Intervention> interventions) {
    public Experiment {
        interventions = interventions.stream().sorted(Comparator.comparingLong(Intervention::atMicros)).toList();
    }

    /** The check as it is written. */
    public static Experiment of(String check) {
        return new Experiment(check, OptionalLong.empty(), List.of());
    }

    public Experiment withSeed(long other) {
        return new Experiment(check, OptionalLong.of(other), interventions);
    }

    /** A value replaces one that was given to the same param at the same time. */
    public Experiment with(Intervention added) {
        return new Experiment(check, seed,
                Stream.concat(interventions.stream().filter(old -> !replaces(added, old)), Stream.of(added)).toList());
    }

    public Experiment without(List<Intervention> removed) {
        List<Intervention> rest = new ArrayList<>(interventions);
        removed.forEach(rest::remove);
        return new Experiment(check, seed, rest);
    }

    private static boolean replaces(Intervention added, Intervention old) {
        return added instanceof Intervention.SetParam one && old instanceof Intervention.SetParam other
                && one.atMicros() == other.atMicros() && one.path().equals(other.path());
    }
}
