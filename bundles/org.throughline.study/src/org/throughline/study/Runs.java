package org.throughline.study;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

import org.throughline.sim.run.RunRecord;

/** Where batches, sweeps and studies get their runs made. A record depends on its order alone, not on who made it. */
public interface Runs extends AutoCloseable {
    /**
     * Makes the runs, unrecorded, and returns their records in the same order. Serves one caller at a time.
     * If several orders fail, the exception is the first one's.
     *
     * @param finished hears of each record once, in any order and on any thread
     * @throws java.util.concurrent.CancellationException soon after {@code cancelled} says yes
     */
    List<RunRecord> run(List<RunOrder> orders, BooleanSupplier cancelled, Consumer<RunRecord> finished);

    /** How many orders at a time keep every worker busy. It decides how work is bundled, never a result. */
    int width();

    @Override
    default void close() {
    }
}
