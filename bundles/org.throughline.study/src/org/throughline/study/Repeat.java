package org.throughline.study;

/**
 * When a trial has run enough: at so many passed runs, so many failed ones, or so many in all.
 *
 * @param needed how many runs must pass for the trial to pass
 */
public record Repeat(int passes, int failures, int most, int needed) {
    public static final Repeat ONCE = times(1, 1);

    public static Repeat times(int runs, int needed) {
        return new Repeat(runs, runs, runs, needed);
    }

    public static Repeat until(int passes, int failures) {
        return new Repeat(passes, failures, passes + failures - 1, passes);
    }

    /** How many more runs are needed whatever comes of them; 0 when the trial is over. */
    public int certain(int passed, int failed) {
        return Math.max(0, Math.min(most - passed - failed, Math.min(passes - passed, failures - failed)));
    }
}
