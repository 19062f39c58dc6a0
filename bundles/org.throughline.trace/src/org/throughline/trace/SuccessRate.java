package org.throughline.trace;

import java.util.Locale;

/** The share of runs that passed, with its 95% Wilson score interval. */
public record SuccessRate(int passed, int total) {
    private static final double Z = 1.959963984540054;

    public double rate() {
        return (double) passed / total;
    }

    public double low() {
        return passed == 0 ? 0 : bound(-1);
    }

    public double high() {
        return passed == total ? 1 : bound(1);
    }

    /** Such as "93.3% (95% Wilson interval 78.7% to 98.2%)". */
    public String text() {
        return percent(rate()) + " (95% Wilson interval " + percent(low()) + " to " + percent(high()) + ")";
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    private double bound(int sign) {
        double spread = Z * Math.sqrt(passed * (1 - rate()) + Z * Z / 4);
        return (passed + Z * Z / 2 + sign * spread) / (total + Z * Z);
    }
}
