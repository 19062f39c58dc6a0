package org.throughline.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A study so far.
 *
 * @param baseline how the model's own values did when the study last ran
 * @param complete false while it runs, and if it was stopped
 */
public record StudyResult(StudyPlan plan, Optional<Trial> baseline, List<Trial> trials, boolean complete) {
    public StudyResult {
        trials = List.copyOf(trials);
    }

    /** The eligible trial with the best score; the earliest of equals. */
    public Optional<Trial> best() {
        return trials.stream().filter(Trial::eligible).min(Comparator.comparingDouble(this::cost).thenComparing(Trial::number));
    }

    /** For each trial, the best score up to it; empty before the first eligible trial. */
    public List<OptionalDouble> bestSoFar() {
        List<OptionalDouble> scores = new ArrayList<>();
        Trial best = null;
        for (Trial trial : trials) {
            if (trial.eligible() && (best == null || cost(trial) < cost(best))) {
                best = trial;
            }
            scores.add(best == null ? OptionalDouble.empty() : best.value());
        }
        return scores;
    }

    private double cost(Trial trial) {
        return plan.objective().cost(trial.value().orElseThrow());
    }
}
