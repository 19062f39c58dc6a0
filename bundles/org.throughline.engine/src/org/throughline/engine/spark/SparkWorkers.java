package org.throughline.engine.spark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

import org.throughline.compiler.Backend;
import org.throughline.engine.LocalRuns;
import org.throughline.engine.Progress;
import org.throughline.engine.Workers;
import org.throughline.lang.project.Project;
import org.throughline.model.sim.CheckCase;
import org.throughline.study.Runs;

/**
 * The executors of one Apache Spark application, started with the user's own spark-submit.
 *
 * @param master as spark-submit takes it
 * @param properties Spark's, each as KEY=VALUE
 * @param patience how long work may lie without any executor
 * @param home of the product, which holds the job jar
 * @param classPath the product's jars, which travel to the executors
 * @param environment where SPARK_HOME and PATH are looked up
 * @param progress hears what is being waited for
 */
public record SparkWorkers(String master, List<String> properties, Duration patience, Path home, String classPath,
        Map<String, String> environment, Progress progress) implements Workers {
    public static final int USUAL_PATIENCE_SECONDS = 60;

    public SparkWorkers {
        properties = List.copyOf(properties);
        environment = Map.copyOf(environment);
    }

    @Override
    public Runs open(Project project, List<? extends CheckCase> checks, Backend backend, int threads) {
        Path submit = Installation.sparkSubmit(environment);
        Path jobJar = Installation.jobJar(home);
        Masters.requireReachable(master, progress);
        // What does not compile is told at once, and compiling looks up every file that the checks name.
        new LocalRuns(project, checks, backend, 1).close();
        progress.report("Starting Spark", 0, 0);
        return new SparkRuns(this, DriverProcess.start(this, submit, jobJar, Parcel.of(project, checks, backend)));
    }
}
