package org.throughline.study.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.study.search.GaussianProcess.Belief;

class GaussianProcessTest {
    private static final Dimension UNIT = new Dimension.Real(0, 1);
    private static final Space LINE = Space.of(UNIT);

    private static double matern(double r) {
        return (1 + Math.sqrt(5) * r + 5 * r * r / 3) * Math.exp(-Math.sqrt(5) * r);
    }

    @Test
    void kernelScalesEachDimensionAndGivesChoicesNoOrder() {
        Matern kernel = new Matern(Space.of(UNIT, UNIT, new Dimension.Choice(5)), new double[] {0.1, 0.2, 2}, 0);
        double[] origin = {0, 0, 0.1};
        assertEquals(matern(5), kernel.between(origin, new double[] {0.3, 0.8, 0.1}), 1e-15);
        assertEquals(matern(0.5), kernel.between(origin, new double[] {0, 0, 0.3}), 1e-15);
        assertEquals(matern(0.5), kernel.between(origin, new double[] {0, 0, 0.9}), 1e-15);
    }

    /** Two trials' correlations have the eigenvectors (1, 1) and (1, -1), which gives everything in closed form. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25})
    void posteriorOfTwoTrials(double noise) {
        GaussianProcess process = new GaussianProcess(new Matern(LINE, new double[] {0.5}, noise),
                new double[][] {{0.2}, {0.7}}, new double[] {1, 5});
        double even = 1 + noise + matern(1);
        double odd = 1 + noise - matern(1);
        double variance = 4 / odd;
        for (double x : new double[] {0, 0.2, 0.3, 0.45, 1}) {
            double a = matern(Math.abs(x - 0.2) / 0.5);
            double b = matern(Math.abs(x - 0.7) / 0.5);
            Belief belief = process.at(new double[] {x});
            assertEquals(3 + 2 * (b - a) / odd, belief.mean(), 1e-12);
            assertEquals(variance * (1 - (a + b) * (a + b) / 2 / even - (a - b) * (a - b) / 2 / odd),
                    belief.deviation() * belief.deviation(), 1e-12);
        }
        assertEquals(-1 - Math.log(2 * Math.PI * variance) - Math.log(even * odd) / 2, process.logLikelihood(), 1e-12);
    }

    @Test
    void aClusterCountsOnceInTheMean() {
        GaussianProcess process = new GaussianProcess(new Matern(LINE, new double[] {0.01}, 1e-8),
                new double[][] {{0}, {0}, {0}, {1}}, new double[] {0, 0, 0, 6});
        assertEquals(3, process.at(new double[] {0.5}).mean(), 1e-6);
    }

    @Test
    void expectedImprovementMatchesTheNormalTable() {
        assertEquals(2 * 0.3989422804, Math.exp(ExpectedImprovement.log(new Belief(3, 2), 3)), 1e-9);
        assertEquals(0.8413447461 + 0.2419707245, Math.exp(ExpectedImprovement.log(new Belief(2, 1), 3)), 1e-9);
        assertEquals(0.2419707245 - 0.1586552539, Math.exp(ExpectedImprovement.log(new Belief(4, 1), 3)), 1e-9);
        assertEquals(Math.log(2), ExpectedImprovement.log(new Belief(1, 0), 3), 1e-15);
        assertEquals(Double.NEGATIVE_INFINITY, ExpectedImprovement.log(new Belief(3, 0), 3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 19.9, 20.1, 100})
    void expectedImprovementMatchesItsIntegralFarIntoTheTail(double z) {
        double step = 1e-3 / z;
        double integral = IntStream.range(0, 40_000).mapToDouble(i -> (i + 0.5) * step)
                .map(gain -> gain * Math.exp(-z * gain - gain * gain / 2) * step).sum();
        assertEquals(Math.log(integral / Math.sqrt(2 * Math.PI)) - z * z / 2, ExpectedImprovement.log(new Belief(z, 1), 0), 1e-6);
    }

    @Test
    void fitFindsTheIdleDimensionAndTheNoise() {
        Draws draws = new Draws(1, 0);
        Space plane = Space.of(UNIT, UNIT);
        double[][] places = IntStream.range(0, 60).mapToObj(i -> draws.shares(2)).toArray(double[][]::new);
        double[] clean = Arrays.stream(places).mapToDouble(place -> Math.sin(10 * place[0])).toArray();
        Matern quiet = KernelFit.of(plane, places, clean);
        Matern loud = KernelFit.of(plane, places, Arrays.stream(clean).map(value -> value + 0.3 * draws.normal()).toArray());
        assertTrue(quiet.length(1) > 10 * quiet.length(0));
        assertTrue(quiet.noise() < 1e-4, "noise " + quiet.noise());
        // The true share is 0.09 / 0.5.
        assertTrue(loud.noise() > 0.18 / 4 && loud.noise() < 0.18 * 4, "noise " + loud.noise());
    }

    @Test
    void aPlateauCountsOnceInTheScaleAndFailuresLieAboveIt() {
        List<Observation> history = Arrays.stream(new double[] {60, 60, Double.NaN, 30, 60, 32, 60})
                .mapToObj(score -> new Observation(Point.of(0), score)).toList();
        double plateau = 1 + Math.log(15);
        assertArrayEquals(new double[] {0, 1, plateau, plateau, plateau, plateau, plateau + 1},
                Evidence.of(LINE, history).values(), 1e-12);
    }

    @Test
    void aLongHistoryKeepsItsBestAndItsWorst() {
        Evidence evidence = Evidence.of(LINE,
                IntStream.rangeClosed(0, 1000).mapToObj(i -> new Observation(Point.of(i / 1000.0), -i)).toList());
        assertEquals(Evidence.MOST, evidence.places().length);
        assertEquals(0.851, evidence.places()[149][0]);
        assertEquals(0, evidence.places()[Evidence.MOST - 1][0]);
    }
}
