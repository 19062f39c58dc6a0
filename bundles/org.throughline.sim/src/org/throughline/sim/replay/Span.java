package org.throughline.sim.replay;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stretch of an axis. */
public record Span(double from, double to) {
    public double length() {
        return to - from;
    }

    /** 0 at the start and 1 at the end. */
    public double share(double value) {
        return length() > 0 ? (value - from) / length() : 0;
    }

    public double at(double share) {
        return from + share * length();
    }

    public boolean contains(double value) {
        return from <= value && value <= to;
    }

    public Span union(Span other) {
        return new Span(Math.min(from, other.from), Math.max(to, other.to));
    }

    /** Wider on both sides by a share of its length; one of no length gets some. */
    public Span padded(double share) {
        double size = Math.max(Math.abs(from), Math.abs(to));
        double margin = length() > 1e-12 * size ? share * length() : Math.max(1, size / 10);
        return new Span(from - margin, to + margin);
    }

    /** Shorter by the factor, with the pivot staying in its place. */
    public Span zoomed(double factor, double pivot) {
        return new Span(pivot - (pivot - from) / factor, pivot + (to - pivot) / factor);
    }

    public Span shifted(double distance) {
        return new Span(from + distance, to + distance);
    }

    /** Moved, and if need be cut, to lie inside the other. */
    public Span within(Span whole) {
        return length() >= whole.length() ? whole : shifted(Math.max(0, whole.from - from) + Math.min(0, whole.to - to));
    }

    /** The multiples inside it of the finest step of 1, 2 or 5 times a power of ten that cuts it into at most so many parts. */
    public List<Double> ticks(int mostParts) {
        double least = length() / Math.max(1, mostParts);
        if (!(least > 0) || Double.isInfinite(least)) {
            return List.of();
        }
        BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(StrictMath.log10(least)));
        BigDecimal step = IntStream.of(1, 2, 5, 10).mapToObj(digit -> decade.multiply(BigDecimal.valueOf(digit)))
                .filter(one -> one.doubleValue() >= least * (1 - 1e-9)).findFirst().orElseThrow();
        BigDecimal first = BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
        return Stream.iterate(first, step::add).limit(mostParts + 2L).map(BigDecimal::doubleValue).filter(this::contains)
                .distinct().toList();
    }
}
