package org.throughline.engine.spark;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

import org.throughline.engine.EngineException;

/** Finds the user's Spark and the product's job jar. */
final class Installation {
    private static final String SUBMIT = File.separatorChar == '/' ? "spark-submit" : "spark-submit.cmd";

    private Installation() {
    }

    static Path sparkSubmit(Map<String, String> environment) {
        String home = environment.getOrDefault("SPARK_HOME", "");
        if (!home.isEmpty()) {
            File submit = new File(home, "bin/" + SUBMIT);
            if (!isProgram(submit)) {
                throw missing("SPARK_HOME (" + home + ") has no bin/" + SUBMIT + " that can be run. Set it to Spark's folder.");
            }
            return submit.toPath();
        }
        // Windows spells it "Path".
        String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
        return Stream.of(path.split(File.pathSeparator)).filter(folder -> !folder.isEmpty())
                .map(folder -> new File(folder, SUBMIT)).filter(Installation::isProgram).findFirst()
                .orElseThrow(() -> missing("--spark needs Apache Spark 3.5 or later, and none was found. Set SPARK_HOME, or put "
                        + SUBMIT + " on the PATH. Without --spark, this machine makes the runs."))
                .toPath();
    }

    static Path jobJar(Path home) {
        Path jar = home.resolve("spark").resolve("throughline-spark-job.jar");
        if (!Files.isRegularFile(jar)) {
            throw missing("This Throughline lacks " + jar + ". Unpack its archive again.");
        }
        return jar;
    }

    private static boolean isProgram(File file) {
        return file.isFile() && file.canExecute();
    }

    private static EngineException missing(String message) {
        return new EngineException(EngineException.Blame.ENVIRONMENT, "spark-missing", message);
    }
}
