package org.throughline.report.plot;

import java.util.List;
import java.util.stream.IntStream;

import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.replay.Span;

/**
 * A direction of a plot.
 *
 * @param whole whether it has only whole numbers
 * @param levels the names of the values 0, 1, 2 and so on; empty for an axis of numbers
 */
public record Axis(String title, Span range, boolean whole, List<String> levels) {
    record Tick(double value, String label) {
    }

    public static Axis of(String title, Span values, boolean whole) {
        return new Axis(title, values.padded(0.06), whole, List.of());
    }

    public static Axis of(String title, List<String> levels) {
        return new Axis(title, new Span(-0.5, levels.size() - 0.5), true, levels);
    }

    /** Every level, or about so many round numbers and at least two. */
    List<Tick> ticks(int wanted) {
        if (!levels.isEmpty()) {
            return IntStream.range(0, levels.size()).mapToObj(level -> new Tick(level, levels.get(level))).toList();
        }
        List<Double> values = range.ticks(Math.max(2, wanted));
        return (values.size() < 2 ? range.ticks(5) : values).stream().filter(value -> !whole || value == Math.rint(value))
                .map(value -> new Tick(value, Numbers.exact(value))).toList();
    }
}
