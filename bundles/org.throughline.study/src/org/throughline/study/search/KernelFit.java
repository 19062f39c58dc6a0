package org.throughline.study.search;

import java.util.Arrays;

import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.util.FastMath;

/** Finds the most probable length scales and noise. It searches the logarithms of the lengths and of the noise's deviation. */
final class KernelFit {
    private static final double SHORTEST = FastMath.log(0.01);
    private static final double LONGEST = FastMath.log(20);
    /** Enough to keep the correlations positive definite when trials all but coincide. */
    private static final double QUIETEST = FastMath.log(1e-4);
    private static final double LOUDEST = FastMath.log(2);
    private static final double USUAL_NOISE = FastMath.log(0.03);
    private static final double NOISE_SPREAD = 2;

    private final Space space;
    private final double[][] places;
    private final double[] values;
    private final double usualLength;
    private double[] best;
    private double bestCost = Double.POSITIVE_INFINITY;

    private KernelFit(Space space, double[][] places, double[] values) {
        this.space = space;
        this.places = places;
        this.values = values;
        // Distances in the cube grow with the root of its dimensions.
        usualLength = FastMath.log(Math.min(2, 0.2 * Math.sqrt(space.size())));
    }

    static Matern of(Space space, double[][] places, double[] values) {
        return new KernelFit(space, places, values).fit();
    }

    private Matern fit() {
        best = vector(usualLength, USUAL_NOISE);
        try {
            new BOBYQAOptimizer(2 * best.length + 1, 0.7, 0.03).optimize(new MaxEval(25 * best.length), GoalType.MINIMIZE,
                    new ObjectiveFunction(this::cost), new InitialGuess(best),
                    new SimpleBounds(vector(SHORTEST, QUIETEST), vector(LONGEST, LOUDEST)));
            return kernel(best);
        } catch (MathIllegalStateException outOfStepsOrStalled) {
            return kernel(best);
        }
    }

    /** The negative log posterior, under log-normal priors that keep a few trials from giving wild scales. */
    private double cost(double[] logs) {
        double cost = -new GaussianProcess(kernel(logs), places, values).logLikelihood();
        for (int d = 0; d < logs.length; d++) {
            double surprise = d < space.size() ? logs[d] - usualLength : (logs[d] - USUAL_NOISE) / NOISE_SPREAD;
            cost += surprise * surprise / 2;
        }
        if (cost < bestCost) {
            bestCost = cost;
            best = logs.clone();
        }
        return cost;
    }

    private Matern kernel(double[] logs) {
        double[] lengths = Arrays.stream(logs, 0, space.size()).map(FastMath::exp).toArray();
        return new Matern(space, lengths, FastMath.exp(2 * logs[space.size()]));
    }

    private double[] vector(double length, double noise) {
        double[] vector = new double[space.size() + 1];
        Arrays.fill(vector, length);
        vector[space.size()] = noise;
        return vector;
    }
}
