package org.throughline.study.search;

/** Makes searchers. */
public final class Searchers {
    private Searchers() {
    }

    /**
     * A searcher that proposes at most {@code budget} points. Bayes draws its first {@code randomTrials} at random. Only a
     * grid's points depend on the budget, so a study by any other method can be extended.
     */
    public static Searcher of(Method method, Space space, long seed, int budget, int randomTrials, int threads) {
        if (budget < 0 || randomTrials < 0 || threads < 1) {
            throw new IllegalArgumentException("Trials cannot be negative, and a search needs at least one thread");
        }
        return switch (method) {
            case BAYES -> new BayesSearch(space, seed, budget, randomTrials, threads);
            case RANDOM -> new RandomSearch(space, seed, budget);
            case GRID -> new GridSearch(space, budget);
            case CMAES -> new CmaesSearch(space, seed, budget);
        };
    }
}
