package org.throughline.sim.run;

/** A scenario's {@code runs}: how many consecutive seeds verify it, and how many of them must pass. */
public record Quota(int runs, int needed) {
    public static final Quota ONCE = new Quota(1, 1);
    public static final int MOST_RUNS = 100_000;

    public Quota {
        if (needed < 1 || needed > runs) {
            throw new IllegalArgumentException("Of " + runs + " runs, " + needed + " cannot be required to pass.");
        }
    }
}
