package org.throughline.report.plot;

/**
 * A trial in a {@link Scatter}.
 *
 * @param trial its place in the study's list of trials
 * @param y NaN for a trial that has no score
 */
public record Dot(int trial, Kind kind, double x, double y) {
    /** From worst to best. Each has a shape of its own as well as a colour. */
    public enum Kind { FAILED, BROKE_SPEC, SCORED, BEST }
}
