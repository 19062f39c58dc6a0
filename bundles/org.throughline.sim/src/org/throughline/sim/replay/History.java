package org.throughline.sim.replay;

import java.util.Optional;
import java.util.stream.DoubleStream;

import org.throughline.sim.run.Samples;

/** A value over time, which holds from each sample until the next. Immutable. NaN stands for a value that is not known. */
public final class History {
    private final Samples times;
    private final Samples values;

    /** @param times ascending, and at least one */
    public History(Samples times, Samples values) {
        if (times.size() == 0 || times.size() != values.size()) {
            throw new IllegalArgumentException("a history needs one value for each of its times");
        }
        this.times = times;
        this.values = values;
    }

    /** Before the first sample, the first. */
    public double at(double time) {
        return values.get(indexAt(time));
    }

    public int size() {
        return times.size();
    }

    public double time(int index) {
        return times.get(index);
    }

    public double value(int index) {
        return values.get(index);
    }

    public int indexAt(double time) {
        int low = 0;
        int high = size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (times.get(middle) <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The least and the greatest finite value that hold at some time in the span; empty if there is none. */
    public Optional<Span> range(Span span) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int index = indexAt(span.from()), last = indexAt(span.to()); index <= last; index++) {
            double value = values.get(index);
            if (Double.isFinite(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
        }
        return low <= high ? Optional.of(new Span(low, high)) : Optional.empty();
    }

    /**
     * The corners of a stepped line across the span, as time and value in turn. A column that holds many samples is reduced to
     * its first, least, greatest and last, so no spike is lost. A value that is not finite is NaN, where the line has a gap.
     */
    public double[] outline(Span span, int columns) {
        DoubleStream.Builder corners = DoubleStream.builder();
        int index = indexAt(span.from());
        double held = finite(values.get(index++));
        corners.add(span.from()).add(held);
        while (index < size() && times.get(index) <= span.to()) {
            double time = times.get(index);
            double nextColumn = Math.floor(span.share(time) * columns) + 1;
            corners.add(time).add(held);
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            do {
                held = finite(values.get(index++));
                low = held < low ? held : low;
                high = held > high ? held : high;
            } while (index < size() && times.get(index) <= span.to() && span.share(times.get(index)) * columns < nextColumn);
            if (low < high || low == high && Double.isNaN(held)) {
                corners.add(time).add(low).add(time).add(high);
            }
            corners.add(time).add(held);
        }
        return corners.add(span.to()).add(held).build().toArray();
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
