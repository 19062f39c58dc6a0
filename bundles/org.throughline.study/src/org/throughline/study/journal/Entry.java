package org.throughline.study.journal;

import java.util.List;

import org.throughline.study.Trial;

/** One line of a journal. */
public sealed interface Entry {
    /**
     * The first line: what the trials are of. Only a journal with an equal header is continued.
     *
     * @param digest a checksum of all in the model that a trial depends on
     * @param runner what ran the controller, such as "java"
     * @param gridTrials a grid's budget, on which its points depend; 0 for other methods
     */
    record Header(String study, String digest, String runner, String method, long seed, int randomTrials, int gridTrials)
            implements Entry {
    }

    /**
     * Written again when the budget or the model's own values have changed.
     *
     * @param model a checksum of the model that the baseline is of
     */
    record Start(int budget, String model, Trial baseline) implements Entry {
    }

    /** @param point what the searcher proposed, before rounding */
    record Tried(List<Double> point, Trial trial) implements Entry {
    }

    /** The budget is spent, or no point is left. */
    record End(int trials) implements Entry {
    }
}
