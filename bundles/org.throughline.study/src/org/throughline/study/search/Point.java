package org.throughline.study.search;

import java.util.Arrays;
import java.util.List;

/** A value for each dimension of a space, in its order. */
public record Point(List<Double> values) {
    public Point {
        // Adding zero turns -0.0 into 0.0, so that equal points compare equal.
        values = values.stream().map(value -> value + 0.0).toList();
    }

    public static Point of(double... values) {
        return new Point(Arrays.stream(values).boxed().toList());
    }

    public double get(int dimension) {
        return values.get(dimension);
    }
}
