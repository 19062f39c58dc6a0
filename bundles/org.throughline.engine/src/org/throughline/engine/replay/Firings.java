package org.throughline.engine.replay;

import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

import org.throughline.engine.MachineElement;

/** When each state was entered and each transition taken, also where that left no trace at the end of the tick. */
public final class Firings {
    public record Firing(long micros, MachineElement element) {
    }

    private final List<Firing> all;

    /** @param all in time order */
    public Firings(List<Firing> all) {
        this.all = List.copyOf(all);
    }

    public List<Firing> all() {
        return all;
    }

    /** After the first time, up to and including the second. */
    public List<Firing> between(long after, long until) {
        return all.subList(countUntil(Math.min(after, until)), countUntil(until));
    }

    /** The next time at which a state is entered. */
    public OptionalLong nextChange(long after) {
        return between(after, Long.MAX_VALUE).stream().filter(one -> one.element().isState()).mapToLong(Firing::micros)
                .findFirst();
    }

    public OptionalLong previousChange(long before) {
        return IntStream.iterate(countUntil(before - 1) - 1, index -> index >= 0, index -> index - 1).mapToObj(all::get)
                .filter(one -> one.element().isState()).mapToLong(Firing::micros).findFirst();
    }

    private int countUntil(long micros) {
        return -1 - Collections.binarySearch(all, null, (firing, unused) -> firing.micros() <= micros ? -1 : 1);
    }
}
