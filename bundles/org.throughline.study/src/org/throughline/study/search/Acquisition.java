package org.throughline.study.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.hipparchus.util.FastMath;

/**
 * Looks for the untried point of greatest expected improvement. A fixed number of climbs, each with random numbers of its own,
 * are shared among the threads, so that their number changes nothing.
 */
final class Acquisition {
    private static final int CLIMBS = 8;
    private static final double FIRST_STEP = 0.1;

    private record Candidate(Point point, double[] place, double promise) {
    }

    private final Space space;
    private final GaussianProcess process;
    private final double[][] ranked;
    private final Set<Point> tried;
    private final double best;

    Acquisition(Space space, Matern kernel, Evidence evidence, Set<Point> tried) {
        this.space = space;
        this.tried = tried;
        ranked = evidence.places();
        process = new GaussianProcess(kernel, ranked, evidence.values());
        // With noise the lowest score is partly luck, so the mark to beat is the lowest belief.
        best = Arrays.stream(ranked).mapToDouble(place -> process.at(place).mean()).min().orElseThrow();
    }

    /** Empty if the climbs met only points that were tried. */
    Optional<Point> mostPromising(long seed, int threads) {
        Candidate[] peaks = new Candidate[CLIMBS];
        int lanes = Math.min(threads, CLIMBS);
        IntStream.range(0, lanes).parallel().forEach(lane -> {
            for (int climb = lane; climb < CLIMBS; climb += lanes) {
                peaks[climb] = climb(climb, new Draws(seed, (long) tried.size() * CLIMBS + climb + 1));
            }
        });
        return Arrays.stream(peaks).reduce(Acquisition::better).map(Candidate::point).filter(point -> !tried.contains(point));
    }

    /** Odd climbs start anywhere, and even ones near the best trials. The step grows on success and shrinks on failure. */
    private Candidate climb(int number, Draws draws) {
        int effort = 30 + 15 * Math.min(space.size(), 20);
        Candidate peak = judge(draws.shares(space.size()));
        for (int i = 0; i < effort; i++) {
            peak = better(peak, judge(number % 2 == 1 ? draws.shares(space.size()) : nearTheBest(number, draws)));
        }
        double step = FIRST_STEP;
        for (int i = 0; i < effort; i++) {
            Candidate higher = better(peak, judge(moved(peak.place(), step, draws)));
            step = higher == peak ? step * 0.87 : Math.min(0.5, step * 1.6);
            peak = higher;
        }
        return peak;
    }

    private double[] nearTheBest(int climb, Draws draws) {
        int rank = (int) (draws.uniform() * (1 + ranked.length * climb / CLIMBS));
        return moved(ranked[rank], 0.3 * FastMath.exp(-5 * draws.uniform()), draws);
    }

    private double[] moved(double[] from, double step, Draws draws) {
        double[] to = new double[from.length];
        for (int d = 0; d < to.length; d++) {
            // A small step would never leave a discrete value, so those also jump now and then.
            boolean jumps = draws.uniform() * (to.length + 2) < 1;
            if (space.isChoice(d)) {
                to[d] = jumps ? draws.uniform() : from[d];
            } else {
                to[d] = from[d] + draws.normal() * (jumps ? Math.max(step, 1 / space.dimensions().get(d).count()) : step);
            }
        }
        return to;
    }

    /** Rounds first, so that the process is asked about the point that would really be tried. */
    private Candidate judge(double[] shares) {
        Point point = space.pointAt(shares);
        double[] place = space.sharesOf(point);
        return new Candidate(point, place, tried.contains(point) ? Double.NEGATIVE_INFINITY
                : ExpectedImprovement.log(process.at(place), best));
    }

    private static Candidate better(Candidate first, Candidate second) {
        return second.promise() > first.promise() ? second : first;
    }
}
