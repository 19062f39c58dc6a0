package org.throughline.sim.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs one scenario with many seeds, in parallel. The records do not depend on the number of threads. */
public final class BatchRunner {
    private BatchRunner() {
    }

    /**
     * Runs seeds {@code firstSeed}, {@code firstSeed + 1} and so on, and returns their records in that order.
     *
     * @param controllers gives a fresh controller at each call, from any thread
     * @throws CancellationException if the options say to stop, or the calling thread is interrupted
     */
    public static List<RunRecord> run(ScenarioPlan plan, Supplier<? extends Controller> controllers, long firstSeed, int runs,
            int threads, RunOptions options) {
        return run(plan, controllers, firstSeed, runs, threads, options, finished -> { });
    }

    /** The same, telling {@code progress} of each record as soon as it is ready, on the thread that made it. */
    public static List<RunRecord> run(ScenarioPlan plan, Supplier<? extends Controller> controllers, long firstSeed, int runs,
            int threads, RunOptions options, Consumer<RunRecord> progress) {
        return each(runs, threads, options, (run, shared) -> ScenarioRunner.run(plan, controllers.get(), firstSeed + run, shared),
                progress);
    }

    /** Makes any runs, by their numbers from 0. If several fail, the exception is the first one's. */
    public static List<RunRecord> each(int runs, int threads, RunOptions options, BiFunction<Integer, RunOptions,
            RunRecord> maker,
            Consumer<RunRecord> progress) {
        if (runs < 0 || threads < 1) {
            throw new IllegalArgumentException("Cannot make " + runs + " runs on " + threads + " threads.");
        }
        RunRecord[] records = new RunRecord[runs];
        RuntimeException[] failures = new RuntimeException[runs];
        AtomicInteger next = new AtomicInteger();
        // Runs from this one on are abandoned.
        AtomicInteger end = new AtomicInteger(runs);
        Runnable worker = () -> {
            for (int taken = next.getAndIncrement(); taken < end.get(); taken = next.getAndIncrement()) {
                int run = taken;
                try {
                    records[run] = maker.apply(run,
                            options.cancelledWhen(() -> run >= end.get() || options.cancelled().getAsBoolean()));
                    progress.accept(records[run]);
                } catch (RuntimeException failure) {
                    failures[run] = failure;
                    end.accumulateAndGet(run, Math::min);
                }
            }
        };
        try {
            runCopies(worker, Math.max(1, Math.min(threads, runs)));
            if (end.get() < runs) {
                throw failures[end.get()];
            }
        } finally {
            end.set(0);
        }
        return List.of(records);
    }

    /** Returns when all copies have finished, or throws as soon as one fails. */
    private static void runCopies(Runnable worker, int copies) {
        ExecutorService pool = Executors.newFixedThreadPool(copies);
        try {
            CompletionService<Boolean> workers = new ExecutorCompletionService<>(pool);
            for (int i = 0; i < copies; i++) {
                workers.submit(worker, true);
            }
            for (int i = 0; i < copies; i++) {
                workers.take().get();
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The runs were interrupted.");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        } finally {
            pool.shutdown();
        }
    }
}
