package org.throughline.sim.run;

/**
 * One {@code measure}.
 *
 * @param zero its name and form, with the value that it has until it is taken
 * @param valueSlot where its expression is read
 * @param conditionSlot where its {@code when} is read, or {@link #EVERY_TICK} or {@link #AT_END}
 * @param keptSlot where its value is written for conditions and measures to read
 */
public record Measure(Quantity zero, int valueSlot, int conditionSlot, int keptSlot) {
    /** The name of the measure that holds a study's objective. */
    public static final String OBJECTIVE = "(objective)";
    public static final int EVERY_TICK = -1;
    /** Taken once, when the run is over, and kept in no slot. */
    public static final int AT_END = -2;
}
