package org.throughline.study.search;

import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;

/** Random numbers that depend on a seed and a stream's number alone. */
final class Draws {
    private final RandomGenerator generator;

    Draws(long seed, long stream) {
        // WELL starts alike from like seeds, so they are mixed first.
        long state = mix(mix(seed) + stream);
        int[] words = new int[16];
        for (int i = 0; i < words.length; i++) {
            state = mix(state);
            words[i] = (int) (state >>> 32);
        }
        generator = new Well512a(words);
    }

    /** One step of SplitMix64. */
    private static long mix(long state) {
        long z = state + 0x9E3779B97F4A7C15L;
        z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }

    RandomGenerator generator() {
        return generator;
    }

    double uniform() {
        return generator.nextDouble();
    }

    double normal() {
        return generator.nextGaussian();
    }

    /** A place in the unit cube. */
    double[] shares(int dimensions) {
        double[] shares = new double[dimensions];
        for (int d = 0; d < dimensions; d++) {
            shares[d] = uniform();
        }
        return shares;
    }
}
