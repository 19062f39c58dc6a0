package org.throughline.sim.run;

/** Takes part in one recorded run, to steer it or to record more than its {@link Recording} holds. */
public interface RunHook {
    RunHook NONE = new RunHook() { };

    /** After the plan's settings. */
    default void beforeStart(Controller controller) {
    }

    /** After the actions that are due at this tick, which counts from 1. */
    default void beforeTick(Controller controller, long tick) {
    }

    /** After the start, and after each tick, event and command. */
    default void afterStep(Controller controller, long tick) {
    }
}
