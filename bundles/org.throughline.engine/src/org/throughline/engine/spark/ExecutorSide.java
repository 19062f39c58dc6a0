package org.throughline.engine.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;

import org.throughline.engine.EngineException;
import org.throughline.engine.LocalRuns;

/** Turns parts into their answers on a Spark executor. The job jar makes one for each executor, and knows it by name. */
public final class ExecutorSide implements BiFunction<String, BooleanSupplier, String> {
    /** As on the command line, so that what nests deeply there does here. */
    private static final long STACK_BYTES = 64L << 20;

    private final Path unpacked;
    private LocalRuns runs;

    public ExecutorSide(Path unpackedParcel) {
        unpacked = unpackedParcel;
    }

    /** What the model causes is an answer, since no other worker would do better. Other failures are for Spark to try again. */
    @Override
    public String apply(String part, BooleanSupplier cancelled) {
        try {
            return CompletableFuture.supplyAsync(() -> answer(part, cancelled), ExecutorSide::onDeepStack).join();
        } catch (CompletionException e) {
            throw new IllegalStateException(e.getCause().toString(), e.getCause());
        }
    }

    @SuppressWarnings("resource") // The runs last as long as the executor.
    private String answer(String part, BooleanSupplier cancelled) {
        try {
            return Parts.ofRecords(compiled().run(Parts.orders(part), cancelled, record -> { }));
        } catch (EngineException e) {
            if (e.blame() == EngineException.Blame.ENVIRONMENT) {
                return Parts.ofRefusal(new EngineException(e.blame(), e.diagnostics().get(0).code(),
                        "On a Spark worker: " + e.getMessage()));
            }
            return Parts.ofRefusal(e);
        }
    }

    private synchronized LocalRuns compiled() {
        if (runs == null) {
            try {
                runs = Parcel.open(unpacked);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            // For the executor's log.
            System.err.println("Throughline compiled the model.");
        }
        return runs;
    }

    private static void onDeepStack(Runnable work) {
        Thread thread = new Thread(null, work, "throughline", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }
}
