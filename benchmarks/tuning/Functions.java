import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

import org.throughline.study.search.Dimension;
import org.throughline.study.search.Method;
import org.throughline.study.search.Observation;
import org.throughline.study.search.Point;
import org.throughline.study.search.Searcher;
import org.throughline.study.search.Searchers;
import org.throughline.study.search.Space;

/** Minimises Branin and Hartmann-6. Takes FIRST_SEED SEEDS TRIALS METHOD...; prints "function method seed best" lines. */
final class Functions {
    private static final int RANDOM_TRIALS = 5;
    private static final double[] DEPTHS = {1, 1.2, 3, 3.2};
    private static final double[][] WIDTHS = {
        {10, 3, 17, 3.5, 1.7, 8}, {0.05, 10, 17, 0.1, 8, 14}, {3, 3.5, 1.7, 10, 17, 8}, {17, 8, 0.05, 10, 0.1, 14}};
    private static final double[][] CENTRES = {
        {0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886}, {0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
        {0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.6650}, {0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}};

    private record Problem(String name, Space space, ToDoubleFunction<Point> function, Point argmin, double minimum) {
        Problem {
            if (Math.abs(function.applyAsDouble(argmin) - minimum) > 1e-5) {
                throw new IllegalStateException(name + " misses its known minimum");
            }
        }
    }

    public static void main(String[] args) {
        int first = Integer.parseInt(args[0]);
        int seeds = Integer.parseInt(args[1]);
        int trials = Integer.parseInt(args[2]);
        List<Problem> problems = List.of(
                new Problem("branin", Space.of(new Dimension.Real(-5, 10), new Dimension.Real(0, 15)), Functions::branin,
                        Point.of(Math.PI, 2.275), 0.397887),
                new Problem("hartmann6", new Space(Collections.nCopies(6, new Dimension.Real(0, 1))), Functions::hartmann6,
                        Point.of(0.20169, 0.150011, 0.476874, 0.275332, 0.311652, 0.6573), -3.32237));
        for (Problem problem : problems) {
            for (String word : List.of(args).subList(3, args.length)) {
                for (int seed = first; seed < first + seeds; seed++) {
                    Searcher searcher = Searchers.of(Method.named(word).orElseThrow(), problem.space(), seed, trials,
                            RANDOM_TRIALS, Runtime.getRuntime().availableProcessors());
                    System.out.println(problem.name() + " " + word + " " + seed + " " + best(searcher, problem.function()));
                }
            }
        }
    }

    private static double best(Searcher searcher, ToDoubleFunction<Point> function) {
        List<Observation> history = new ArrayList<>();
        for (List<Point> batch = searcher.next(history); !batch.isEmpty(); batch = searcher.next(history)) {
            batch.forEach(point -> history.add(new Observation(point, function.applyAsDouble(point))));
        }
        return history.stream().mapToDouble(Observation::value).min().orElseThrow();
    }

    private static double branin(Point point) {
        double x = point.get(0);
        double valley = point.get(1) - 5.1 / (4 * Math.PI * Math.PI) * x * x + 5 / Math.PI * x - 6;
        return valley * valley + 10 * (1 - 1 / (8 * Math.PI)) * StrictMath.cos(x) + 10;
    }

    private static double hartmann6(Point point) {
        double sum = 0;
        for (int well = 0; well < DEPTHS.length; well++) {
            double exponent = 0;
            for (int d = 0; d < 6; d++) {
                double gap = point.get(d) - CENTRES[well][d];
                exponent += WIDTHS[well][d] * gap * gap;
            }
            sum -= DEPTHS[well] * StrictMath.exp(-exponent);
        }
        return sum;
    }
}
