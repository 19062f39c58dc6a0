package org.throughline.study.search;

import org.hipparchus.util.FastMath;

/**
 * The Matérn 5/2 correlation between places in the unit cube, with a length scale for each dimension. Different choices are all
 * one unit apart, so their order means nothing. The noise is a variance, as a share of the signal's.
 */
final class Matern {
    private final double[] weights;
    private final boolean[] choices;
    private final double noise;

    Matern(Space space, double[] lengths, double noise) {
        this.noise = noise;
        weights = new double[lengths.length];
        choices = new boolean[lengths.length];
        for (int d = 0; d < lengths.length; d++) {
            weights[d] = 5 / (lengths[d] * lengths[d]);
            choices[d] = space.isChoice(d);
        }
    }

    double between(double[] a, double[] b) {
        double square = 0;
        for (int d = 0; d < weights.length; d++) {
            double gap = a[d] - b[d];
            square += choices[d] && gap != 0 ? weights[d] : weights[d] * gap * gap;
        }
        double distance = Math.sqrt(square);
        // Hipparchus's exp is plain Java, and so the same on every processor.
        return (1 + distance + square / 3) * FastMath.exp(-distance);
    }

    double length(int dimension) {
        return Math.sqrt(5 / weights[dimension]);
    }

    double noise() {
        return noise;
    }
}
