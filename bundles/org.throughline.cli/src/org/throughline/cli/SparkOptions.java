package org.throughline.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

import org.throughline.engine.Progress;
import org.throughline.engine.Workers;
import org.throughline.engine.spark.SparkWorkers;
import picocli.CommandLine.Option;

/** The options of the commands whose runs can go to Apache Spark. */
final class SparkOptions {
    private static final int MOST_SECONDS = 86_400;

    @Option(names = "--spark", paramLabel = "MASTER",
            description = "Make the runs on Apache Spark, such as spark://HOST:7077. Results do not depend on it.")
    String master;

    @Option(names = "--spark-conf", paramLabel = "KEY=VALUE", description = "Set a property of Spark: spark.cores.max=16.")
    List<String> properties = new ArrayList<>();

    @Option(names = "--spark-wait", paramLabel = "SECONDS",
            description = "Give up when Spark has had no worker for so long (default: 60).")
    Long seconds;

    boolean wanted() {
        return master != null;
    }

    /** Local threads unless Spark was asked for. */
    Workers workers(Progress progress) {
        if (!wanted()) {
            if (seconds != null || !properties.isEmpty()) {
                throw Arguments.wrong((seconds != null ? "--spark-wait" : "--spark-conf") + " needs --spark MASTER.");
            }
            return Workers.LOCAL;
        }
        for (String property : properties) {
            if (!property.matches("(?s)spark\\.[^=\\s]+=.*")) {
                throw Arguments.wrong("--spark-conf takes KEY=VALUE, such as spark.cores.max=16, not '" + property + "'.");
            }
        }
        int patience = seconds == null ? SparkWorkers.USUAL_PATIENCE_SECONDS
                : Arguments.count("--spark-wait", seconds, MOST_SECONDS);
        return new SparkWorkers(master, properties, Duration.ofSeconds(patience),
                Path.of(System.getProperty("throughline.home", "")), System.getProperty("java.class.path"), System.getenv(),
                progress);
    }
}
