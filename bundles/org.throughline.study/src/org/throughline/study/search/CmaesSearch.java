package org.throughline.study.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.util.FastMath;

/**
 * CMA-ES, started again with twice the population whenever it settles. Hipparchus's optimiser wants to call the objective, so
 * it is replayed from the seed on the known scores until a generation holds unknown points; those are the next batch.
 */
record CmaesSearch(Space space, long seed, int budget) implements Searcher {
    private static final int STARTS = 8;
    private static final int MOST_GENERATIONS = 1000;
    private static final int REDRAWS_OUTSIDE = 10;
    private static final double FIRST_STEP = 0.3;
    /** Above the logarithm of any double. */
    private static final double FAILED = 1000;

    /** Ends a replay. */
    private static final class ScoresNeeded extends RuntimeException {
    }

    /** The objective of a replay. It is asked about the starting point, and then about one generation after another. */
    private static final class Scores {
        private final Set<Point> unknown = new LinkedHashSet<>();
        private final Map<Point, Double> known;
        private final int population;
        private int asked;

        Scores(int population, Map<Point, Double> known) {
            this.population = population;
            this.known = known;
        }

        double of(Point point) {
            if (!known.containsKey(point)) {
                unknown.add(point);
            }
            if (asked++ % population == 0 && !unknown.isEmpty()) {
                throw new ScoresNeeded();
            }
            return known.getOrDefault(point, FAILED);
        }
    }

    @Override
    public List<Point> next(List<Observation> history) {
        if (history.size() >= Math.min(budget, space.count())) {
            return List.of();
        }
        Map<Point, Double> known = new HashMap<>();
        history.forEach(observation -> known.put(observation.point(), bounded(observation.value())));
        int population = 4 + (int) (3 * FastMath.log(space.size()));
        for (int start = 0; start < STARTS; start++) {
            Set<Point> unknown = replay(start, population << start, known);
            if (!unknown.isEmpty()) {
                return unknown.stream().limit(budget - history.size()).toList();
            }
        }
        return new RandomSearch(space, seed, budget).next(history);
    }

    private Set<Point> replay(int start, int population, Map<Point, Double> known) {
        Draws draws = new Draws(seed, start);
        Scores scores = new Scores(population, known);
        try {
            new CMAESOptimizer(MOST_GENERATIONS, 0, true, 0, REDRAWS_OUTSIDE, draws.generator(), false, null).optimize(
                    MaxEval.unlimited(), new ObjectiveFunction(shares -> scores.of(space.pointAt(shares))), GoalType.MINIMIZE,
                    new SimpleBounds(all(0), all(1)), new InitialGuess(start == 0 ? all(0.5) : draws.shares(space.size())),
                    new CMAESOptimizer.Sigma(all(FIRST_STEP)), new CMAESOptimizer.PopulationSize(population));
            return Set.of();
        } catch (ScoresNeeded stop) {
            return scores.unknown;
        }
    }

    /** Keeps the order of scores, which is what CMA-ES goes by, and leaves room above them for failures. */
    private static double bounded(double score) {
        return Double.isFinite(score) ? Math.copySign(FastMath.log1p(Math.abs(score)), score) : FAILED;
    }

    private double[] all(double value) {
        double[] values = new double[space.size()];
        Arrays.fill(values, value);
        return values;
    }
}
