package org.throughline.study.search;

import java.util.Arrays;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.util.FastMath;

/**
 * A Gaussian process conditioned on values. Its constant mean and its signal variance are the likeliest for the kernel, both
 * in closed form. That mean counts a cluster about once, so crowding round the best does not make the unknown look good.
 */
final class GaussianProcess {
    /** What is believed of the noiseless value at a place. */
    record Belief(double mean, double deviation) {
    }

    private final Matern kernel;
    private final double[][] places;
    private final double[][] lower;
    private final double[] residuals;
    private final double level;
    private final double variance;

    /** Needs: the kernel's noise is positive, or the places are well apart. */
    GaussianProcess(Matern kernel, double[][] places, double[] values) {
        this.kernel = kernel;
        this.places = places;
        lower = new CholeskyDecomposition(new Array2DRowRealMatrix(correlations(), false), 0, 0).getL().getData();
        double[] ones = new double[values.length];
        Arrays.fill(ones, 1);
        whiten(ones);
        residuals = whiten(values.clone());
        level = dot(ones, residuals) / dot(ones, ones);
        for (int i = 0; i < residuals.length; i++) {
            residuals[i] -= level * ones[i];
        }
        variance = Math.max(Double.MIN_NORMAL, dot(residuals, residuals) / values.length);
    }

    Belief at(double[] place) {
        double[] shared = new double[places.length];
        for (int i = 0; i < shared.length; i++) {
            shared[i] = kernel.between(place, places[i]);
        }
        whiten(shared);
        return new Belief(level + dot(shared, residuals), Math.sqrt(variance * Math.max(0, 1 - dot(shared, shared))));
    }

    /** The logarithm of the values' probability density. */
    double logLikelihood() {
        double sum = -0.5 * places.length * (1 + FastMath.log(2 * Math.PI * variance));
        for (int i = 0; i < lower.length; i++) {
            sum -= FastMath.log(lower[i][i]);
        }
        return sum;
    }

    private double[][] correlations() {
        double[][] matrix = new double[places.length][places.length];
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = kernel.between(places[i], places[j]);
                matrix[j][i] = matrix[i][j];
            }
            matrix[i][i] = 1 + kernel.noise();
        }
        return matrix;
    }

    /** Solves with the Cholesky factor, in place. */
    private double[] whiten(double[] vector) {
        for (int i = 0; i < vector.length; i++) {
            double[] row = lower[i];
            double rest = vector[i];
            for (int j = 0; j < i; j++) {
                rest -= row[j] * vector[j];
            }
            vector[i] = rest / row[i];
        }
        return vector;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
