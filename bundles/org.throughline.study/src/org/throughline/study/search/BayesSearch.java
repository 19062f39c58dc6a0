package org.throughline.study.search;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Bayesian optimisation: random trials first, then one at a time where a Gaussian process expects most improvement. */
final class BayesSearch implements Searcher {
    private record Fit(List<Observation> basis, Matern kernel) {
    }

    private final Space space;
    private final long seed;
    private final int budget;
    private final int randomTrials;
    private final int threads;
    private volatile Fit lastFit;

    BayesSearch(Space space, long seed, int budget, int randomTrials, int threads) {
        this.space = space;
        this.seed = seed;
        this.budget = budget;
        this.randomTrials = Math.min(Math.max(1, randomTrials), budget);
        this.threads = threads;
    }

    @Override
    public List<Point> next(List<Observation> history) {
        if (history.size() >= budget) {
            return List.of();
        }
        if (history.size() < randomTrials) {
            return new RandomSearch(space, seed, randomTrials).next(history);
        }
        Searcher atRandom = new RandomSearch(space, seed, history.size() + 1);
        Evidence evidence = Evidence.of(space, history);
        if (evidence.isFlat()) {
            return atRandom.next(history);
        }
        Set<Point> tried = history.stream().map(Observation::point).collect(Collectors.toSet());
        return new Acquisition(space, kernel(history), evidence, tried).mostPromising(seed, threads).map(List::of)
                .orElseGet(() -> atRandom.next(history));
    }

    /**
     * Fitting is the dear part, so it is done only when the history has grown by a tenth. The lengths at which that happens are
     * fixed, so a resumed search fits to the same trials.
     */
    private Matern kernel(List<Observation> history) {
        int length = 1;
        while (length + 1 + length / 10 <= history.size()) {
            length += 1 + length / 10;
        }
        List<Observation> start = history.subList(0, length);
        List<Observation> basis = Evidence.of(space, start).isFlat() ? history : start;
        Fit fit = lastFit;
        if (fit == null || !fit.basis().equals(basis)) {
            Evidence evidence = Evidence.of(space, basis);
            fit = new Fit(List.copyOf(basis), KernelFit.of(space, evidence.places(), evidence.values()));
            lastFit = fit;
        }
        return fit.kernel();
    }
}
