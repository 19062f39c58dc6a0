package org.throughline.study.search;

import java.util.List;

/** Proposes points at which to look for a minimum. */
public interface Searcher {
    /**
     * The points to try next, which may be tried in parallel; none once the budget is spent or no point is left.
     * Needs: the points proposed so far, in the order proposed. The history may end in the middle of a batch.
     * Guarantees: the answer depends on seed, space and history alone, on any machine and with any number of threads, and
     * after part of a batch it is the rest of that batch.
     */
    List<Point> next(List<Observation> history);
}
