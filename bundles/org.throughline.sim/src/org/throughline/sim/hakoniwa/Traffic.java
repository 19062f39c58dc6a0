package org.throughline.sim.hakoniwa;

/** How many of the controller's packets were taken, and how many were dropped, by reason. */
public final class Traffic {
    /** {@code FOREIGN}: too long, with another header or from another sender. {@code STALE}: overtaken, or of an earlier run. */
    public enum Fate { ACCEPTED, SHORT, FOREIGN, STALE }

    private final long[] counts = new long[Fate.values().length];

    void note(Fate fate) {
        counts[fate.ordinal()]++;
    }

    public long count(Fate fate) {
        return counts[fate.ordinal()];
    }

    public String text() {
        return count(Fate.ACCEPTED) + " accepted; dropped " + count(Fate.SHORT) + " short, " + count(Fate.FOREIGN) + " foreign, "
                + count(Fate.STALE) + " stale";
    }
}
