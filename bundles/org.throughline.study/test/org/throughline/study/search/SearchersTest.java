package org.throughline.study.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.study.search.Dimension.Choice;
import org.throughline.study.search.Dimension.Real;
import org.throughline.study.search.Dimension.Whole;

class SearchersTest {
    private static final Space MIXED = Space.of(new Real(-1, 1), new Whole(-10, 10), new Choice(4));
    private static final Space PLANE = Space.of(new Real(0, 5), new Real(0, 5));

    /** Least, at 0, for (0.25, 3, 2). */
    private static double mixedBowl(Point p) {
        return Math.pow(p.get(0) - 0.25, 2) + Math.pow((p.get(1) - 3) / 10, 2) + new double[] {0.3, 1, 0, 0.6}[(int) p.get(2)];
    }

    private static List<Observation> finish(Searcher searcher, List<Observation> start, ToDoubleFunction<Point> objective) {
        List<Observation> history = new ArrayList<>(start);
        for (List<Point> batch = searcher.next(history); !batch.isEmpty(); batch = searcher.next(history)) {
            batch.forEach(point -> history.add(new Observation(point, objective.applyAsDouble(point))));
        }
        return history;
    }

    private static List<Observation> search(Method method, Space space, long seed, int budget, ToDoubleFunction<Point> score) {
        return finish(Searchers.of(method, space, seed, budget, 5, 1), List.of(), score);
    }

    private static Observation best(List<Observation> history) {
        return history.stream().min(Comparator.comparingDouble(Observation::rank)).orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void resumesExactlyOnAnyNumberOfThreads(Method method) {
        List<Observation> whole = search(method, MIXED, 7, 24, SearchersTest::mixedBowl);
        assertEquals(24, whole.size());
        for (int done : new int[] {3, 12, 21}) {
            assertEquals(whole, finish(Searchers.of(method, MIXED, 7, 24, 5, done), whole.subList(0, done),
                    SearchersTest::mixedBowl));
        }
    }

    @ParameterizedTest
    @EnumSource(names = "GRID", mode = EnumSource.Mode.EXCLUDE)
    void aLargerBudgetExtendsASearchAndAnotherSeedChangesIt(Method method) {
        List<Observation> brief = search(method, MIXED, 1, 7, SearchersTest::mixedBowl);
        assertEquals(brief, search(method, MIXED, 1, 12, SearchersTest::mixedBowl).subList(0, 7));
        assertNotEquals(brief, search(method, MIXED, 2, 7, SearchersTest::mixedBowl));
    }

    @ParameterizedTest
    @EnumSource
    void triesEachPointOfASmallSpaceOnceAndStops(Method method) {
        Space space = Space.of(new Whole(-1, 2), new Choice(3), new Real(4, 4));
        List<Point> points = search(method, space, 1, 50, p -> p.get(0) * p.get(1)).stream().map(Observation::point).toList();
        assertEquals(12, points.size());
        for (int i = 0; i < 12; i++) {
            assertTrue(points.contains(Point.of(i / 3 - 1, i % 3, 4)));
        }
        assertEquals(2, search(method, Space.of(new Real(1, Math.nextUp(1.0))), 1, 5, p -> p.get(0)).size());
        assertEquals(List.of(), search(method, space, 1, 0, p -> 0));
    }

    @ParameterizedTest
    @EnumSource
    void survivesScoresThatAreFlatMissingOrExtreme(Method method) {
        for (ToDoubleFunction<Point> objective : List.<ToDoubleFunction<Point>>of(p -> 60, p -> Double.NaN,
                p -> p.get(0) < 2.5 ? -Double.MAX_VALUE : Double.MAX_VALUE, p -> p.get(0) < 2.5 ? 1 : Double.NEGATIVE_INFINITY)) {
            List<Observation> history = search(method, PLANE, 1, 16, objective);
            assertEquals(16, history.stream().map(Observation::point).distinct().count());
            assertTrue(history.stream().flatMap(trial -> trial.point().values().stream()).allMatch(x -> x >= 0 && x <= 5));
        }
    }

    @Test
    void bayesFindsTheLeastOfAMixedSpace() {
        Point found = best(search(Method.BAYES, MIXED, 1, 40, SearchersTest::mixedBowl)).point();
        assertEquals(0.25, found.get(0), 0.02);
        assertEquals(List.of(3.0, 2.0), found.values().subList(1, 3));
    }

    /** An eighth of the plane succeeds. Random search gets this close once in 800 trials. */
    @ParameterizedTest
    @ValueSource(doubles = {60, Double.NaN})
    void bayesFindsTheBottomOfAHollowInAPlateau(double penalty) {
        ToDoubleFunction<Point> hollow = p -> {
            double distance = Math.hypot(p.get(0) - 1.5, p.get(1) - 3.5);
            return distance < 1 ? 30 + distance * distance : penalty;
        };
        assertEquals(30, best(search(Method.BAYES, PLANE, 1, 60, hollow)).value(), 0.01);
    }

    @Test
    void cmaesConvergesInATiltedValleyAndOnALine() {
        ToDoubleFunction<Point> valley = p -> Math.pow(p.get(0) + p.get(1) - 4, 2) + 100 * Math.pow(p.get(0) - p.get(1) - 2, 2);
        assertEquals(0, best(search(Method.CMAES, PLANE, 1, 400, valley)).value(), 1e-5);
        assertEquals(0, best(search(Method.CMAES, Space.of(new Real(0, 5)), 1, 150, p -> Math.abs(p.get(0) - 1))).value(), 0.01);
    }

    @Test
    void gridIncludesTheEndsAndEveryChoice() {
        assertEquals(List.of(Point.of(0, 0), Point.of(0, 5), Point.of(2.5, 0), Point.of(2.5, 5), Point.of(5, 0), Point.of(5, 5)),
                Searchers.of(Method.GRID, PLANE, 1, 7, 0, 1).next(List.of()));
        assertEquals(List.of(Point.of(0, 0, 0), Point.of(0, 0, 1), Point.of(0, 0, 2), Point.of(0, 0, 3)),
                Searchers.of(Method.GRID, MIXED, 1, 7, 0, 1).next(List.of()));
    }

    @Test
    void refusesEmptyAndEndlessRanges() {
        assertThrows(IllegalArgumentException.class, () -> new Real(1, 0));
        assertThrows(IllegalArgumentException.class, () -> new Real(0, Double.POSITIVE_INFINITY));
        assertThrows(IllegalArgumentException.class, () -> new Whole(1, 0));
        assertThrows(IllegalArgumentException.class, () -> new Choice(0));
        assertThrows(IllegalArgumentException.class, () -> Space.of());
    }

    @Test
    void usesNoFunctionThatDiffersBetweenProcessors() throws IOException {
        Pattern intrinsic = Pattern.compile("\\bMath(\\.|::)(exp|log|pow|a?sin|a?cos|a?tan|cbrt|hypot|random)");
        Path sources = Path.of(System.getProperty("throughline.root"),
                "bundles/org.throughline.study/src/org/throughline/study/search");
        try (Stream<Path> files = Files.list(sources)) {
            for (Path file : files.toList()) {
                assertFalse(intrinsic.matcher(Files.readString(file)).find(), file.toString());
            }
        }
    }
}
