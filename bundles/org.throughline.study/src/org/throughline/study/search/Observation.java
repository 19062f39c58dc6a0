package org.throughline.study.search;

/** A point and its score, lower being better. A score that is not finite marks a failure, which ranks below every score. */
public record Observation(Point point, double value) {
    /** The score to sort by. */
    double rank() {
        return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
    }
}
