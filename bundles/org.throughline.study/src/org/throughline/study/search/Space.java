package org.throughline.study.search;

import java.util.List;

/** What a search may vary. Searchers work in the unit cube, which this maps to points and back. */
public record Space(List<Dimension> dimensions) {
    public Space {
        dimensions = List.copyOf(dimensions);
        if (dimensions.isEmpty()) {
            throw new IllegalArgumentException("A space needs at least one dimension");
        }
    }

    public static Space of(Dimension... dimensions) {
        return new Space(List.of(dimensions));
    }

    public int size() {
        return dimensions.size();
    }

    /** How many points there are, which is infinite with a real range. */
    public double count() {
        return dimensions.stream().mapToDouble(Dimension::count).reduce(1, (a, b) -> a * b);
    }

    boolean isChoice(int dimension) {
        return dimensions.get(dimension) instanceof Dimension.Choice;
    }

    Point pointAt(double[] shares) {
        double[] values = new double[size()];
        for (int d = 0; d < values.length; d++) {
            values[d] = dimensions.get(d).valueAt(shares[d]);
        }
        return Point.of(values);
    }

    double[] sharesOf(Point point) {
        double[] shares = new double[size()];
        for (int d = 0; d < shares.length; d++) {
            shares[d] = dimensions.get(d).shareOf(point.get(d));
        }
        return shares;
    }
}
