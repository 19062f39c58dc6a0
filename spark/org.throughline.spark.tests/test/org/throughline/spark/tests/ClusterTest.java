package org.throughline.spark.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged product against a real master and two worker processes. */
class ClusterTest {
    private static final int RUNS = 200;
    private static Cluster cluster;

    @TempDir
    Path folder;

    @BeforeAll
    static void startMaster(@TempDir Path shared) throws IOException {
        cluster = new Cluster(shared);
        cluster.startMaster();
    }

    @AfterEach
    void stopWorkers() throws InterruptedException {
        cluster.stopAllButMaster();
    }

    @AfterAll
    static void stopMaster() throws InterruptedException {
        cluster.stop();
    }

    @Test
    void aBatchSurvivesALostWorkerAndEqualsTheLocalOne() throws Exception {
        List<String> command = List.of("run", Model.write(folder.resolve("model")).toString(), "--runs", "" + RUNS, "--json");
        Program local = throughline(command);
        long applications = applications();
        Program remote = onSpark(command);
        remote.await("the application", () -> applications() > applications);
        assertEquals(1, local.status(), local::err);
        // The workers come only when nothing is left where the model was.
        Files.move(folder.resolve("model"), folder.resolve("elsewhere"));
        Program doomed = startDoomedWorker();
        // The other one waits too, or it might do all the work alone.
        cluster.startWorker(folder.resolve("survivor"), Tripwire.environment(folder.resolve("waiting"), killed()));

        killMidway(doomed, remote);

        assertEquals(1, remote.status(), remote::err);
        JsonNode expected = json(local);
        assertEquals(RUNS, expected.get("runs").size());
        assertTrue(expected.at("/success/passed").asInt() > 0, "Some runs pass and some fail, so both kinds of record travel.");
        assertEquals(expected, json(remote));
        assertEquals(List.of(1L), compilations("survivor"));
    }

    @Test
    void aStudyIsOneApplicationAndLeavesTheLocalJournal() throws Exception {
        Path here = Model.write(folder.resolve("here"));
        Path there = Model.write(folder.resolve("there"));
        Program local = throughline(List.of("tune", here.toString()));
        Program doomed = startDoomedWorker();
        cluster.startWorker(folder.resolve("survivor"), Map.of());
        long applications = applications();
        // Once both executors are there, each gets a task of every job.
        Program remote = onSpark(List.of("tune", there.toString()), "spark.cores.max=2",
                "spark.scheduler.minRegisteredResourcesRatio=1", "spark.scheduler.maxRegisteredResourcesWaitingTime=600s");

        killMidway(doomed, remote);

        assertEquals(0, local.status(), () -> local.out() + local.err());
        assertEquals(0, remote.status(), () -> remote.out() + remote.err());
        assertTrue(journal(here).lines().count() > 6, "The journal has a line for each trial.");
        assertEquals(journal(here), journal(there));
        assertEquals(applications + 1, applications());
        assertEquals(List.of(1L), compilations("survivor"));
    }

    @Test
    void aMasterWithoutWorkersIsExplained() throws Exception {
        Program remote = throughline(List.of("run", Model.write(folder).toString(), "--runs", "5", "--spark", cluster.address(),
                "--spark-wait", "1"));

        assertEquals(2, remote.status(), remote::err);
        String said = remote.out() + remote.err();
        assertTrue(said.contains("No worker of " + cluster.address() + " took the work for 1 s."), said);
        assertFalse(said.contains("\tat "), said);
    }

    private Program startDoomedWorker() throws IOException, InterruptedException {
        return cluster.startWorker(folder.resolve("doomed"), Tripwire.environment(halted(), folder.resolve("never")));
    }

    /** The executor has then finished a task and holds another, which it will never finish. */
    private void killMidway(Program worker, Program command) throws IOException, InterruptedException {
        command.await("the doomed executor's second task", () -> Files.exists(halted()));
        List<ProcessHandle> driver = command.process().children().toList();
        assertEquals(1, driver.size());
        assertEquals(1, worker.process().children().count(), "The worker has its executor.");
        assertEquals(List.of(1L), compilations("doomed"));
        worker.kill();
        Files.createFile(killed());
        command.status();
        assertFalse(driver.get(0).isAlive(), "The driver ends with the command.");
        try (Stream<Path> files = Files.list(cluster.temporary())) {
            assertEquals(List.of(), files.filter(file -> file.toString().matches(".*throughline-spark-\\d+\\.zip")).toList());
        }
    }

    private Path halted() {
        return folder.resolve("halted");
    }

    private Path killed() {
        return folder.resolve("killed");
    }

    /** For each executor that the worker has had. */
    private List<Long> compilations(String worker) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(worker))) {
            return files.filter(file -> file.endsWith("stderr"))
                    .map(log -> count("Throughline compiled the model", Program.read(log))).toList();
        }
    }

    private static long applications() {
        return count("Registered app ", cluster.masterLog());
    }

    private static long count(String words, String text) {
        return Pattern.compile(words).matcher(text).results().count();
    }

    private static String journal(Path project) throws IOException {
        return Files.readString(project.resolve("build/studies/Quickest.jsonl"));
    }

    /** Without what tells of the machine. */
    private static JsonNode json(Program program) throws IOException {
        return ((ObjectNode) new ObjectMapper().readTree(program.out())).remove(List.of("simulationSeconds", "threads"));
    }

    private static Program onSpark(List<String> arguments, String... properties) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(arguments);
        all.addAll(List.of("--spark", cluster.address(), "--spark-wait", "600"));
        Stream.concat(Stream.of(properties), Stream.of("spark.plugins=" + Tripwire.class.getName(),
                "spark.executor.extraClassPath=" + Cluster.testClasses(), "spark.network.timeout=600s"))
                .forEach(property -> all.addAll(List.of("--spark-conf", property)));
        return throughline(all);
    }

    private static Program throughline(List<String> arguments) throws IOException {
        String arch = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86_64";
        Path home = Path.of(System.getProperty("throughline.root"), "releng/org.throughline.product/target/products/throughline",
                System.getProperty("os.name").startsWith("Mac") ? "macosx/cocoa/" + arch + "/Throughline.app/Contents/Eclipse"
                        : "linux/gtk/" + arch + "/throughline");
        return cluster.start(Map.of(), Stream.concat(Stream.of(home.resolve("bin/throughline").toString()), arguments.stream())
                .toList());
    }
}
