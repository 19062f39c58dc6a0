package org.throughline.spark.tests;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Spark installation made of the test's class path, with a master and workers on free ports of 127.0.0.1. */
final class Cluster {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
    private static final String JAVA = JAVA_HOME.resolve("bin/java").toString();
    private static final Pattern STARTED = Pattern.compile("Starting Spark master at (spark://\\S+)\\s");

    private final Path folder;
    private final Path home;
    private final List<Program> programs = new ArrayList<>();
    private Program master;

    Cluster(Path folder) throws IOException {
        this.folder = folder;
        home = folder.resolve("spark");
        Path jars = Files.createDirectories(home.resolve("jars"));
        Files.createDirectories(temporary());
        Files.createFile(home.resolve("RELEASE"));
        List<String> classPath = List.of(System.getProperty("java.class.path").split(File.pathSeparator));
        for (int index = 0; index < classPath.size(); index++) {
            if (classPath.get(index).endsWith(".jar")) {
                Files.createSymbolicLink(jars.resolve(index + ".jar"), Path.of(classPath.get(index)).toAbsolutePath());
            }
        }
        // Maven has no copy of Spark's scripts. This is what spark-submit comes down to.
        Path submit = Files.writeString(Files.createDirectories(home.resolve("bin")).resolve("spark-submit"), """
                #!/bin/sh
                exec "$JAVA_HOME/bin/java" -cp "$SPARK_HOME/jars/*:$TEST_CLASSES" \\
                  --add-opens=java.base/sun.nio.ch=ALL-UNNAMED --add-opens=java.base/java.nio=ALL-UNNAMED \\
                  org.apache.spark.deploy.SparkSubmit "$@"
                """);
        submit.toFile().setExecutable(true);
    }

    static String testClasses() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(part -> new File(part, "org/throughline/spark/tests").isDirectory()).findFirst().orElseThrow();
    }

    /** Where every process keeps its temporary files. */
    Path temporary() {
        return folder.resolve("tmp");
    }

    void startMaster() throws IOException {
        master = daemon(Map.of(), "org.apache.spark.deploy.master.Master", List.of());
    }

    String address() throws InterruptedException {
        master.await("the master", () -> STARTED.matcher(masterLog()).find());
        Matcher started = STARTED.matcher(masterLog());
        started.find();
        return started.group(1);
    }

    String masterLog() {
        return master.err();
    }

    /** Its executors' logs go under {@code work}. The ASCII locale is that of many a server. */
    Program startWorker(Path work, Map<String, String> environment) throws IOException, InterruptedException {
        Map<String, String> all = new HashMap<>(environment);
        all.put("LC_ALL", "C");
        return daemon(all, "org.apache.spark.deploy.worker.Worker",
                List.of("--cores", "1", "--memory", "1g", "--work-dir", work.toString(), address()));
    }

    /** Any program that is to find this Spark. */
    Program start(Map<String, String> environment, List<String> command) throws IOException {
        Map<String, String> all = new HashMap<>(Map.of("SPARK_HOME", home.toString(), "SPARK_LOCAL_IP", LOOPBACK,
                "SPARK_LOCAL_HOSTNAME", LOOPBACK, "SPARK_SCALA_VERSION", "2.12", "JAVA_HOME", JAVA_HOME.toString(),
                "TEST_CLASSES", testClasses(), "THROUGHLINE_CACHE", "off", "JAVA_TOOL_OPTIONS",
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData \"-Djava.io.tmpdir=" + temporary() + "\""));
        all.putAll(environment);
        Program program = Program.start(folder, all, command);
        programs.add(program);
        return program;
    }

    void stopAllButMaster() throws InterruptedException {
        for (Program program : programs) {
            if (program != master) {
                program.kill();
            }
        }
    }

    void stop() throws InterruptedException {
        stopAllButMaster();
        if (master != null) {
            master.kill();
        }
    }

    private Program daemon(Map<String, String> environment, String mainClass, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx256m", "-Dspark.master.rest.enabled=false",
                // A busy machine must not pass for a dead one.
                "-Dspark.worker.timeout=600", "-cp", home.resolve("jars") + "/*", mainClass,
                "--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
        command.addAll(arguments);
        return start(environment, command);
    }
}
