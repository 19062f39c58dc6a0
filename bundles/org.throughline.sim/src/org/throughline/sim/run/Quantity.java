package org.throughline.sim.run;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A named value of one run: a let, a draw or a measure. A bool is 0 or 1, and an enum the index of its literal.
 *
 * @param unit the base unit, such as "mm/s"; empty where the model does not tell it
 */
public record Quantity(String name, double value, Format format, String unit) {
    public Quantity withValue(double other) {
        return new Quantity(name, other, format, unit);
    }

    /** Such as "312.5 mm/s". */
    public String text() {
        return (format.format(value) + " " + unit).strip();
    }

    /** Such as "speed = 312.5 mm/s, code = 17". */
    public static String list(List<Quantity> quantities) {
        return quantities.stream().map(each -> each.name() + " = " + each.text()).collect(Collectors.joining(", "));
    }
}
