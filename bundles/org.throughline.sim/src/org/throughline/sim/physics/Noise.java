package org.throughline.sim.physics;

import org.throughline.sim.geometry.PortableMath;

/** The random numbers of one device or draw (SplitMix64). They depend only on the run's seed and the name. */
public final class Noise {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private long state;

    public Noise(long seed, String name) {
        state = mix(seed + GOLDEN_GAMMA);
        for (int i = 0; i < name.length(); i++) {
            state = mix(state + GOLDEN_GAMMA + name.charAt(i));
        }
    }

    /** Evenly from 0 up to, but not including, 1. */
    public double uniform() {
        state += GOLDEN_GAMMA;
        return (mix(state) >>> 11) * 0x1p-53;
    }

    /** Normally distributed about 0. A deviation of 0 draws nothing. */
    public double gaussian(double deviation) {
        return deviation == 0 ? 0 : deviation * standardGaussian();
    }

    /** Marsaglia's polar method. */
    private double standardGaussian() {
        while (true) {
            double u = 2 * uniform() - 1;
            double v = 2 * uniform() - 1;
            double s = u * u + v * v;
            if (s > 0 && s < 1) {
                return u * Math.sqrt(-2 * PortableMath.log(s) / s);
            }
        }
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
