package org.throughline.study.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The finest even grid that fits the budget, ends included. The last dimension changes fastest. */
record GridSearch(Space space, int budget) implements Searcher {
    @Override
    public List<Point> next(List<Observation> history) {
        int[] levels = levels();
        return IntStream.range(0, (int) Math.min(budget, product(levels))).mapToObj(index -> point(index, levels)).distinct()
                .skip(history.size()).toList();
    }

    /** Choices are filled first, since nothing can be inferred about one that is left out; then the coarsest dimension. */
    private int[] levels() {
        int[] levels = new int[space.size()];
        Arrays.fill(levels, 1);
        while (true) {
            Optional<Integer> next = IntStream.range(0, levels.length)
                    .filter(d -> levels[d] < space.dimensions().get(d).count())
                    .filter(d -> product(levels) / levels[d] * (levels[d] + 1L) <= budget).boxed()
                    .min(Comparator.<Integer, Boolean>comparing(d -> !space.isChoice(d)).thenComparingInt(d -> levels[d]));
            if (next.isEmpty()) {
                return levels;
            }
            levels[next.get()]++;
        }
    }

    private Point point(int index, int[] levels) {
        double[] values = new double[levels.length];
        int rest = index;
        for (int d = levels.length - 1; d >= 0; d--) {
            Dimension dimension = space.dimensions().get(d);
            double share = levels[d] == 1 ? 0.5 : (double) (rest % levels[d]) / (levels[d] - 1);
            values[d] = dimension instanceof Dimension.Real ? dimension.valueAt(share)
                    : dimension.valueAt(0) + Math.rint(share * (dimension.count() - 1));
            rest /= levels[d];
        }
        return Point.of(values);
    }

    private static long product(int[] levels) {
        return Arrays.stream(levels).asLongStream().reduce(1, (a, b) -> a * b);
    }
}
