package org.throughline.sim.run;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * How to run.
 *
 * @param cancelled polled now and then, from any thread; once it says yes, the runner throws {@link CancellationException}
 * @param hook heard only if the run is recorded
 */
public record RunOptions(boolean recording, BooleanSupplier cancelled, RunHook hook) {
    public static final RunOptions PLAIN = new RunOptions(false, () -> false);
    public static final RunOptions RECORDED = new RunOptions(true, () -> false);

    public RunOptions(boolean recording, BooleanSupplier cancelled) {
        this(recording, cancelled, RunHook.NONE);
    }

    public RunOptions cancelledWhen(BooleanSupplier check) {
        return new RunOptions(recording, check, hook);
    }

    void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("The run was cancelled.");
        }
    }
}
