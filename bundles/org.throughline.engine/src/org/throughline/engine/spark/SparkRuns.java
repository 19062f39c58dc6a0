package org.throughline.engine.spark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.throughline.engine.EngineException;
import org.throughline.sim.run.RunRecord;
import org.throughline.study.RunOrder;
import org.throughline.study.Runs;

/** Makes each list of orders one job of a Spark application. Spark itself repeats the parts of a lost worker. */
final class SparkRuns implements Runs {
    private static final long MILLIS_BETWEEN_LOOKS = 50;
    /** On top of the user's patience. Spark gives up on a silent master after a minute, and tells why. */
    private static final Duration TO_START = Duration.ofSeconds(90);
    private static final long MILLIS_TO_END = 15_000;
    /** After Ctrl-C the command line has three seconds. */
    private static final long MILLIS_TO_ABANDON = 2_000;
    private static final long MILLIS_FOR_SIGNAL = 300;

    private final SparkWorkers spark;
    private final DriverProcess driver;
    private int job;
    private boolean ready;
    private int cores;
    private int mostCores = 1;
    private long waitingSince;
    private boolean abandoned;

    SparkRuns(SparkWorkers spark, DriverProcess driver) {
        this.spark = spark;
        this.driver = driver;
    }

    @Override
    public List<RunRecord> run(List<RunOrder> orders, BooleanSupplier cancelled, Consumer<RunRecord> finished) {
        if (orders.isEmpty()) {
            return List.of();
        }
        List<List<RunOrder>> parts = Parts.divide(orders, cores);
        job++;
        waitingSince = System.nanoTime();
        driver.send("run " + job + " " + parts.stream().map(Parts::ofOrders).collect(Collectors.joining(" ")));
        Map<Integer, List<RunRecord>> done = new HashMap<>();
        Map<Integer, EngineException> refused = new HashMap<>();
        List<RunRecord> records = new ArrayList<>();
        // Going by the parts' order makes the error the first order's, whichever came back first.
        for (int index = 0; index < parts.size(); index++) {
            while (!done.containsKey(index) && !refused.containsKey(index)) {
                Reply.Part part = nextPart(cancelled);
                try {
                    done.put(part.index(), Parts.records(part.answer()));
                } catch (EngineException e) {
                    refused.put(part.index(), e);
                }
                done.getOrDefault(part.index(), List.of()).forEach(finished);
            }
            if (refused.containsKey(index)) {
                driver.send("cancel");
                throw refused.get(index);
            }
            records.addAll(done.remove(index));
        }
        return records;
    }

    /** The most cores that the application has had. */
    @Override
    public int width() {
        return mostCores;
    }

    @Override
    public void close() {
        driver.stop(abandoned || spark.progress().cancelled() ? MILLIS_TO_ABANDON : MILLIS_TO_END);
    }

    private Reply.Part nextPart(BooleanSupplier cancelled) {
        while (true) {
            stopIf(cancelled);
            Optional<Reply> next = driver.next(MILLIS_BETWEEN_LOOKS);
            if (next.isEmpty()) {
                keepWaiting();
            } else if (next.get() instanceof Reply.Part part && part.job() == job) {
                return part;
            } else {
                note(next.get(), cancelled);
            }
        }
    }

    private void note(Reply reply, BooleanSupplier cancelled) {
        if (reply instanceof Reply.Ready) {
            ready = true;
            waitingSince = System.nanoTime();
        } else if (reply instanceof Reply.Cores now) {
            cores = now.count();
            mostCores = Math.max(mostCores, cores);
            waitingSince = System.nanoTime();
            if (cores > 0 && job == 1) {
                spark.progress().report("Running on Spark", 0, 0);
            }
        } else if (reply instanceof Reply.Failed failed && (failed.job() == job || failed.job() == 0)) {
            throw stopped(failed.reason(), cancelled);
        } else if (reply instanceof Reply.Gone) {
            throw stopped(driver.lastWords(), cancelled);
        }
    }

    private void keepWaiting() {
        if (ready && cores > 0) {
            return;
        }
        Duration limit = ready ? spark.patience() : spark.patience().plus(TO_START);
        if (System.nanoTime() - waitingSince < limit.toNanos()) {
            spark.progress().report(ready ? "Waiting for a Spark worker" : "Starting Spark", 0, 0);
        } else if (ready) {
            throw failure("spark-no-workers", "No worker of " + spark.master() + " took the work for " + limit.toSeconds()
                    + " s. Check that one is running, has a core and memory free, and can reach this machine. "
                    + "--spark-wait allows more time.");
        } else {
            throw failure("spark-unreachable", "Spark did not start on " + spark.master() + " in " + limit.toSeconds() + " s.");
        }
    }

    private EngineException stopped(String reason, BooleanSupplier cancelled) {
        // A terminal's Ctrl-C reaches Spark too, which may be the first to act on it.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLIS_FOR_SIGNAL));
        stopIf(cancelled);
        String advice = reason.contains("UnsupportedClassVersionError") ? " Spark must run on Java 17 or later everywhere." : "";
        return failure("spark-failed", "Spark " + (ready ? "stopped" : "did not start") + ": "
                + reason.strip().replaceFirst("[.:]+$", "") + "." + advice);
    }

    private void stopIf(BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            abandoned = true;
            throw new CancellationException("The work was cancelled.");
        }
    }

    private EngineException failure(String code, String message) {
        return new EngineException(EngineException.Blame.ENVIRONMENT, code, message + " Spark's log: " + driver.keepLog());
    }
}
