package org.throughline.sim.run;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * How to run.
 *
 * @param cancelled polled now and then, from any thread; once it says yes, the runner throws {@link CancellationException}
 * @param hook heard only if the run is recorded
 * @param cells how many numbers the recording may hold before it thins its rows
 */
public record RunOptions(boolean recording, BooleanSupplier cancelled, RunHook hook, int cells) {
    /** 32 MB of doubles. */
    public static final int MOST_CELLS = 4_000_000;
    public static final RunOptions PLAIN = new RunOptions(false, () -> false);
    public static final RunOptions RECORDED = new RunOptions(true, () -> false);

    public RunOptions(boolean recording, BooleanSupplier cancelled) {
        this(recording, cancelled, RunHook.NONE);
    }

    public RunOptions(boolean recording, BooleanSupplier cancelled, RunHook hook) {
        this(recording, cancelled, hook, MOST_CELLS);
    }

    public RunOptions keepingAtMost(int numbers) {
        return new RunOptions(recording, cancelled, hook, Math.min(numbers, MOST_CELLS));
    }

    public RunOptions cancelledWhen(BooleanSupplier check) {
        return new RunOptions(recording, check, hook, cells);
    }

    void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("The run was cancelled.");
        }
    }
}
