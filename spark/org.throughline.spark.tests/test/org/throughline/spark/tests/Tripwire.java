package org.throughline.spark.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;

/** A Spark plugin that halts an executor inside a task, after one has succeeded there, until the test lets it go. */
public final class Tripwire implements SparkPlugin {
    private static final String HALTED = "TRIPWIRE_HALTED";
    private static final String RELEASE = "TRIPWIRE_RELEASE";

    /** For a worker whose executor is to make the one file when it halts, and to go on when the other exists. */
    static Map<String, String> environment(Path halted, Path release) {
        return Map.of(HALTED, halted.toString(), RELEASE, release.toString());
    }

    @Override
    public DriverPlugin driverPlugin() {
        return null;
    }

    @Override
    public ExecutorPlugin executorPlugin() {
        return System.getenv(HALTED) == null ? null : new ExecutorPlugin() {
            private volatile boolean succeeded;

            @Override
            public void onTaskSucceeded() {
                succeeded = true;
            }

            @Override
            public void onTaskStart() {
                if (succeeded) {
                    halt();
                }
            }
        };
    }

    private static void halt() {
        try {
            Files.writeString(Path.of(System.getenv(HALTED)), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        while (!Files.exists(Path.of(System.getenv(RELEASE)))) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }
}
