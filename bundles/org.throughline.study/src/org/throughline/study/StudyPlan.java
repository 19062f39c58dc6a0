package org.throughline.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.throughline.sim.run.Measure;

/**
 * A {@code study} in plain values, with the command's options applied.
 *
 * @param kept the ids of the specs that must stay verified
 * @param method bayes, random, grid or cmaes; {@link #SWEEP} for a sweep
 * @param trials the budget; for a sweep, the number of cells, of which the last parameter changes fastest
 * @param seed of the search
 * @param firstRunSeed of each trial's first run, which is the scenario's; further runs count up
 */
public record StudyPlan(String name, String scenario, List<Parameter> parameters, Objective objective, Repeat repeat,
        List<String> kept, String method, int trials, int randomTrials, long seed, long firstRunSeed) {
    public static final String SWEEP = "sweep";
    public static final String OBJECTIVE = Measure.OBJECTIVE;

    public StudyPlan {
        parameters = List.copyOf(parameters);
        kept = List.copyOf(kept);
    }

    public boolean isSweep() {
        return method.equals(SWEEP);
    }

    /** With these settings and a run's seed, the scenario replays that run of a trial. */
    public Map<String, String> settings(Map<String, Double> params) {
        Map<String, String> settings = new LinkedHashMap<>();
        parameters.stream().filter(each -> params.containsKey(each.name()))
                .forEach(each -> settings.put(each.name(), each.setting(params.get(each.name()))));
        return settings;
    }
}
