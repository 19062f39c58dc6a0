package org.throughline.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

import org.hipparchus.util.FastMath;

/** A history as the Gaussian process sees it: places in the unit cube, best first, and scores on a scale that it can fit. */
record Evidence(double[][] places, double[] values) {
    /** The process costs the cube of this at each trial. */
    static final int MOST = 300;
    private static final double FARTHEST = 1e12;

    /** Needs: the history is not empty. */
    static Evidence of(Space space, List<Observation> history) {
        List<Observation> kept = thinned(history.stream().sorted(Comparator.comparingDouble(Observation::rank)).toList());
        return new Evidence(kept.stream().map(observation -> space.sharesOf(observation.point())).toArray(double[][]::new),
                scaled(kept.stream().mapToDouble(Observation::rank).toArray()));
    }

    /** Whether all trials scored the same, which says nothing about where to look. */
    boolean isFlat() {
        return values[0] == values[values.length - 1];
    }

    /** The best trials, and an even sample of the others. */
    private static List<Observation> thinned(List<Observation> sorted) {
        if (sorted.size() <= MOST) {
            return sorted;
        }
        int half = MOST / 2;
        List<Observation> kept = new ArrayList<>(sorted.subList(0, half));
        for (long i = 1; i <= half; i++) {
            kept.add(sorted.get(half - 1 + (int) (i * (sorted.size() - half) / half)));
        }
        return kept;
    }

    /**
     * Linear from the best score (0) to the median (1), and logarithmic above, so that a penalty does not flatten the differences
     * between good trials. The median is of distinct scores: a plateau of penalties counts once. Failures lie 1 above the worst.
     */
    private static double[] scaled(double[] sorted) {
        // Halved, so that no difference overflows.
        double[] distinct = Arrays.stream(sorted).filter(Double::isFinite).map(score -> score / 2 + 0.0).distinct().toArray();
        double[] scaled = new double[sorted.length];
        double worst = 0;
        for (int i = 0; i < scaled.length; i++) {
            if (!Double.isFinite(sorted[i])) {
                scaled[i] = worst + 1;
            } else if (distinct.length > 1) {
                double share = (sorted[i] / 2 - distinct[0]) / (distinct[distinct.length / 2] - distinct[0]);
                worst = share <= 1 ? share : 1 + FastMath.log(Math.min(share, FARTHEST));
                scaled[i] = worst;
            }
        }
        return scaled;
    }
}
