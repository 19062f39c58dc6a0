package org.throughline.cli;

import java.util.List;

import org.throughline.trace.Failure;
import org.throughline.trace.SeedFailure;

/** Expectations that were open when a {@code fail when} ended the run. Each gets a line under its error. */
record Consequences(List<SeedFailure> all) {
    boolean includes(Failure failure) {
        return all.stream().filter(way -> same(way, failure)).anyMatch(way -> all.stream().anyMatch(way::cutShortBy));
    }

    List<String> linesUnder(Failure failure) {
        return all.stream().filter(ending -> same(ending, failure))
                .flatMap(ending -> all.stream().filter(way -> way.cutShortBy(ending)))
                .map(way -> "       unmet by then: " + Text.plain(way.what()) + " (line " + way.failure().location().line() + ")")
                .toList();
    }

    private static boolean same(SeedFailure way, Failure failure) {
        return way.failure().location().equals(failure.location()) && way.failure().code().equals(failure.code());
    }
}
