package org.throughline.engine.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.throughline.compiler.Backend;
import org.throughline.engine.Engine;
import org.throughline.engine.EngineException;
import org.throughline.engine.LocalRuns;
import org.throughline.engine.Progress;
import org.throughline.lang.project.Project;
import org.throughline.sim.run.RunRecord;
import org.throughline.study.RunOrder;
import org.throughline.study.Runs;

/** The product's end, against shell scripts in place of spark-submit. */
class SparkWorkersTest {
    private static final Project PROJECT = Engine.open(Path.of(System.getProperty("throughline.root"), "examples", "first-lap"));
    private static final String UNTIL_CLOSED = "cat >/dev/null\n";

    @TempDir
    Path home;

    @Test
    void aMissingSparkIsExplained() {
        assertRefused("spark-missing", "Set SPARK_HOME", () -> open("local", Map.of("PATH", home.toString())));
        assertRefused("spark-missing", home + ") has no bin/", () -> open("local", Map.of("SPARK_HOME", home.toString())));
    }

    @Test
    void aMasterThatDoesNotListenOrIsMisspeltIsExplained() throws IOException {
        Map<String, String> environment = script("exit 9");
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress("127.0.0.1", 0));
            String master = "spark://127.0.0.1:" + reserved.getLocalPort();
            assertRefused("spark-unreachable", "No Spark master answers at " + master, () -> open(master, environment));
        }
        for (String master : List.of("", "127.0.0.1:7077", "spark://127.0.0.1", "spark://127.0.0.1:70770", "--verbose")) {
            assertRefused("usage", "not '" + master + "'", () -> open(master, environment));
        }
    }

    @Test
    void aSparkThatDiesIsQuotedAndItsLogKept() throws IOException {
        Map<String, String> environment = script("echo starting; echo 'Error: no such queue' >&2; echo '\tat a.B' >&2; exit 1");
        String message = assertRefused("spark-failed", "Spark did not start: Error: no such queue. ", () -> run(environment, 1));
        Path log = Path.of(message.substring(message.indexOf("log: ") + "log: ".length()));
        assertTrue(Files.readString(log).contains("at a.B"));
        Files.delete(log);
    }

    @Test
    void recordsComeInTheOrdersOrderAndEqualTheLocalOnes() throws IOException {
        List<RunRecord> local = new LocalRuns(PROJECT, Engine.scenarios(PROJECT), Backend.JAVA, 1).run(orders(2), () -> false,
                record -> { });
        Map<String, String> environment = script("echo 'noise from spark-env.sh'\n" + replies("ready", "cores 3",
                part(1, Parts.ofRecords(local.subList(1, 2))), part(0, Parts.ofRecords(local.subList(0, 1)))) + UNTIL_CLOSED);
        List<RunRecord> heard = new ArrayList<>();
        try (Runs runs = open("local", environment)) {
            assertEquals(local, runs.run(orders(2), () -> false, heard::add));
            assertEquals(3, runs.width());
        }
        assertEquals(List.of(local.get(1), local.get(0)), heard);
    }

    @Test
    void theErrorIsTheFirstOrdersWhicheverComesFirst() throws IOException {
        Map<String, String> environment = script(replies(part(1, refusal("second")), part(0, refusal("first"))) + UNTIL_CLOSED);
        assertRefused("bad-draw", "first", () -> run(environment, 2));
    }

    @Test
    void cancellingEndsEvenASparkThatDoesNotListen() throws IOException {
        Path pid = home.resolve("pid");
        Map<String, String> environment = script("echo $$ >'" + pid + "'; exec sleep 600");
        try (Runs runs = open("local", environment)) {
            assertThrows(CancellationException.class, () -> runs.run(orders(1), () -> pid.toFile().length() > 0, record -> { }));
        }
        ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                .ifPresent(driver -> assertFalse(driver.onExit().orTimeout(60, TimeUnit.SECONDS).join().isAlive()));
    }

    @Test
    void partsHoldEachOrderOnceAndAtMostAHundred() {
        for (int size : List.of(1, 31, 33, 3_201, 20_001)) {
            List<List<RunOrder>> parts = Parts.divide(orders(size), 3);
            assertEquals(orders(size), parts.stream().flatMap(part -> Parts.orders(Parts.ofOrders(part)).stream()).toList());
            assertTrue(parts.stream().allMatch(part -> !part.isEmpty() && part.size() <= 100));
        }
    }

    private static String assertRefused(String code, String words, Executable work) {
        EngineException refusal = assertThrows(EngineException.class, work);
        assertEquals(code, refusal.diagnostics().get(0).code());
        assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
        return refusal.getMessage();
    }

    private static List<RunOrder> orders(int count) {
        return LongStream.range(0, count).mapToObj(seed -> new RunOrder("OneLap", seed, Map.of("pid.kp", "1.9"))).toList();
    }

    private static String refusal(String message) {
        return Parts.ofRefusal(new EngineException(EngineException.Blame.INPUT, "bad-draw", message));
    }

    private static String part(int index, String answer) {
        return "part 1 " + index + " " + answer;
    }

    private static String replies(String... replies) {
        return "printf '@throughline %s\\n' '" + String.join("' '", replies) + "'\n";
    }

    private Map<String, String> script(String body) throws IOException {
        Files.createFile(Files.createDirectories(home.resolve("spark")).resolve("throughline-spark-job.jar"));
        Files.writeString(home.resolve("spark-submit"), "#!/bin/sh\n" + body).toFile().setExecutable(true);
        return Map.of("PATH", home.toString());
    }

    private void run(Map<String, String> environment, int count) {
        try (Runs runs = open("local", environment)) {
            runs.run(orders(count), () -> false, record -> { });
        }
    }

    private Runs open(String master, Map<String, String> environment) {
        return new SparkWorkers(master, List.of(), Duration.ofMinutes(1), home, "", environment, Progress.NONE)
                .open(PROJECT, Engine.scenarios(PROJECT), Backend.JAVA, 1);
    }
}
