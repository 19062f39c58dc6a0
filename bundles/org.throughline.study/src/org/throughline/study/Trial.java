package org.throughline.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

import org.throughline.sim.run.Outcome;

/**
 * One set of values and how it did.
 *
 * @param number from 1; 0 for the model's own values
 * @param params in the study's order. The model's own values lack those that are drawn.
 * @param value the score; empty for a failed trial of a study without {@code else}. In a sweep, the share of runs that passed.
 * @param passed whether enough of its runs passed
 * @param broken the kept specs that these values break; a failed trial is not checked for them
 * @param refusal why the model does not allow these values, in which case nothing ran
 */
public record Trial(int number, Map<String, Double> params, OptionalDouble value, boolean passed, List<Run> runs,
        List<String> broken, Optional<String> refusal) {
    /** @param value the objective; empty if the run failed, or in a sweep */
    public record Run(long seed, Outcome outcome, boolean passed, OptionalDouble value) {
    }

    public Trial {
        params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
        runs = List.copyOf(runs);
        broken = List.copyOf(broken);
    }

    /** Whether it may be the best: it passed and broke no kept spec. */
    public boolean eligible() {
        return passed && broken.isEmpty();
    }

    public int passedRuns() {
        return (int) runs.stream().filter(Run::passed).count();
    }
}
