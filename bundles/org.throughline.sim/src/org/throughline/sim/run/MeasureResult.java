package org.throughline.sim.run;

/**
 * What became of a measure.
 *
 * @param quantity 0 unless it was reached
 * @param timeMicros when it was last taken; 0 unless it was reached
 */
public record MeasureResult(Quantity quantity, boolean reached, long timeMicros) {
    private static final double NEGLIGIBLE = 1e-9;

    public String name() {
        return quantity.name();
    }

    public double value() {
        return quantity.value();
    }

    /** Such as "12.3 s" or "not reached". */
    public String text() {
        return reached ? quantity.withValue(shown(value())).text() : "not reached";
    }

    /** Zero for what is only the rounding error of a run's arithmetic. */
    static double shown(double value) {
        return Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }
}
