package org.throughline.study.search;

import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;
import org.throughline.study.search.GaussianProcess.Belief;

/** How far below the best a normally distributed value is expected to fall, counting a value above it as zero. */
final class ExpectedImprovement {
    private static final double ROOT_OF_TWO_PI = Math.sqrt(2 * Math.PI);
    private static final double FAR_TAIL = -20;

    private ExpectedImprovement() {
    }

    /** The logarithm, which still orders places where the improvement itself would round to zero. */
    static double log(Belief belief, double best) {
        double gain = best - belief.mean();
        double z = gain / belief.deviation();
        if (!Double.isFinite(z)) {
            return FastMath.log(Math.max(0, gain));
        }
        if (z < FAR_TAIL) {
            // The asymptotic series of the normal tail.
            double t = 1 / (z * z);
            return FastMath.log(belief.deviation() * t * (1 - 3 * t * (1 - 5 * t * (1 - 7 * t))) / ROOT_OF_TWO_PI) - z * z / 2;
        }
        double below = Erf.erfc(-z / Math.sqrt(2)) / 2;
        return FastMath.log(gain * below + belief.deviation() * FastMath.exp(-z * z / 2) / ROOT_OF_TWO_PI);
    }
}
