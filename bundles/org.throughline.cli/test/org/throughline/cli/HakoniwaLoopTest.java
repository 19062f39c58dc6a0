package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throughline.cli.HakoniwaRig.Program;

/** The generated controller in our world. */
class HakoniwaLoopTest {
    @TempDir
    static Path temp;
    private static Path project;
    private static Path program;

    @BeforeAll
    static void build() throws IOException, InterruptedException {
        project = temp.resolve("tracer");
        Invocation.of("new", project, "--from", "line-tracer").ends(0);
        Files.writeString(project.resolve("short.sim"), """
                scenario Straight {
                  world Oval  robot Rover at (0 mm, -10 mm)  controller Tracer
                  connect eye.value -> light  connect left -> drive.left  connect right -> drive.right
                  goal when travelled > 200 mm  limit 5 s
                }
                study Power { scenario Straight  vary power in [0.0, 10.0, 40.0, 20.0]  minimise time else 9 s  method grid }
                study Kept { scenario Lap  vary power in [15.0]  minimise lap  method grid  keep LAP-02, STEER-02 }
                study Inside { scenario Straight  vary power  minimise pid.last }""");
        program = HakoniwaRig.build(project);
    }

    private static JsonElement lap(Object... options) {
        return Invocation.of(Stream.concat(Stream.of("run", project, "--scenario", "Lap", "--json"), Stream.of(options))
                .toArray())
                .ends(0).json().get("runs");
    }

    @Test
    void aLapIsTheSameOverBothTransports() {
        assertEquals(lap("--hakoniwa", "mmap", "--hakoniwa-command", "'" + program + "' --mmap \"$HAKONIWA_WORLD\""),
                lap("--hakoniwa", "udp", "--hakoniwa-listen", 0, "--hakoniwa-peer", 0, "--hakoniwa-command",
                        "'" + program + "' --listen 0 --world $HAKONIWA_WORLD"));
    }

    @Test
    void aStudyDrivesOneProcessOrOneForEachRun() throws IOException, InterruptedException {
        try (BackgroundWorld world = new BackgroundWorld(List.of("tune", project, "--study", "Power", "--hakoniwa", "udp",
                "--hakoniwa-listen", 0, "--hakoniwa-peer", 0));
                Program controller = new Program(List.of(program, "--listen", 0, "--world", world.port(), "--timeout",
                        ReferencePeer.PATIENCE_SECONDS), temp)) {
            world.result().ends(0).says("0 stale");
            controller.result().ends(0).says("Run 2: time over", "Run 5: goal", "Missed ticks: 0");
        }
        JsonObject best = Invocation.of("tune", project, "--study", "Power", "--json", "--hakoniwa", "mmap", "--hakoniwa-command",
                "'" + program + "' --mmap \"$HAKONIWA_WORLD\"").ends(0).json().getAsJsonObject("best");
        assertEquals(40.0, best.getAsJsonObject("params").get("power").getAsDouble());
    }

    @Test
    void aKeptSpecThatOnlyATestVerifiesIsNotJudgedOutside() {
        Invocation.of("tune", project, "--study", "Kept", "--hakoniwa", "mmap").ends(1)
                .says("'ForgetsTheIntegral' verifies a kept spec");
        Invocation.of("tune", project, "--study", "Kept", "--hakoniwa", "mmap", "--hakoniwa-skip-inside", "--hakoniwa-command",
                "'" + program + "' --mmap \"$HAKONIWA_WORLD\"").ends(0).says("coverage-unknown", "Not judged");
    }

    @Test
    void anObjectiveCannotReadInsides() {
        Invocation.of("tune", project, "--study", "Inside", "--hakoniwa", "mmap", "--hakoniwa-skip-inside").ends(1)
                .says("'pid.last', so no trial can be scored");
    }
}
