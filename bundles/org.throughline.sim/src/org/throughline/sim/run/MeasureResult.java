package org.throughline.sim.run;

/**
 * What became of a measure.
 *
 * @param quantity 0 unless it was reached
 * @param timeMicros when it was last taken; 0 unless it was reached
 */
public record MeasureResult(Quantity quantity, boolean reached, long timeMicros) {
    public String name() {
        return quantity.name();
    }

    public double value() {
        return quantity.value();
    }

    /** Such as "12.3 s" or "not reached". */
    public String text() {
        return reached ? quantity.text() : "not reached";
    }
}
