package org.throughline.study;

import java.math.BigDecimal;
import java.util.List;

import org.throughline.sim.run.Format;
import org.throughline.sim.run.Quantity;

/**
 * Something that a study varies. Its values are in base units; a bool is 0 or 1, and an enum the index of its literal.
 *
 * @param name a let's name or a param's path, as {@code run --set} takes it
 * @param unit such as "mm/s"; empty where the model does not tell it
 * @param choices the only values to try; empty if any from {@code low} to {@code high} will do. A sweep always has them.
 */
public record Parameter(String name, Format format, String unit, double low, double high, List<Double> choices) {
    public Parameter {
        choices = List.copyOf(choices);
    }

    /** Rounded for people, with the unit. */
    public String text(double value) {
        return new Quantity(name, value, format, unit).text();
    }

    /** The exact value as a {@link RunOrder} and {@code run --set} take it. */
    public String setting(double value) {
        return switch (format.type()) {
            case BOOL -> Boolean.toString(value != 0);
            case ENUM -> format.literals().get((int) value);
            case INT, REAL -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        };
    }
}
