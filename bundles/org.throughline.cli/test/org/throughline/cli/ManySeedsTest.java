package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManySeedsTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeProject() throws IOException {
        Files.writeString(folder.resolve("a.usdm"), "requirement R \"r\" { reason \"y\" spec Low \"It is below six.\" }");
        Files.writeString(folder.resolve("a.design"), """
                component Echo period 10 ms satisfies Low { in given: int  out shown: int  do { shown = given % 200; } }
                """);
        Files.writeString(folder.resolve("a.sim"), """
                abstract scenario Base { controller Echo  let die = randomInt(1, 6)  set given = die  limit 10 ms }
                scenario Dice extends Base {
                  runs 30 pass 15
                  measure six = time when shown == 6
                  expect finally shown < 6 verifies Low
                }
                """);
    }

    /** The seeds that draw a six, from what each run says it drew. */
    private List<String> sixes(Invocation batch) {
        return batch.objects("runs").stream()
                .filter(run -> run.getAsJsonArray("drawn").get(0).getAsJsonObject().get("value").getAsInt() == 6)
                .map(run -> run.get("seed").getAsString()).toList();
    }

    @Test
    void runTellsWhatFailedHowOftenOnAnyBackEnd() {
        Invocation batch = Invocation.of("run", folder, "--runs", 30, "--threads", 1, "--json").ends(1);
        List<String> sixes = sixes(batch);
        assertFalse(sixes.isEmpty());
        assertEquals(batch.objects("runs"),
                Invocation.of("run", folder, "--runs", 30, "--threads", 4, "--backend", "c", "--json").objects("runs"));
        Invocation.of("run", folder, "--runs", 30).says((30 - sixes.size()) + " of 30 runs passed", "Wilson",
                sixes.size() + " of 30  expect finally shown < 6  seeds " + String.join(", ", sixes),
                "0.01 s, reached in " + sixes.size() + " of 30");
        Invocation.of("run", folder, "--set", "die=2").ends(0).says("Dice, seed 1: passed", "die  2", "not reached");
        Invocation.of("run", folder, "--scenario", "Base").ends(2).says("abstract");
    }

    @Test
    void verifyNeedsJustAsManyRunsAsTheScenarioSays() throws IOException {
        List<String> sixes = sixes(Invocation.of("run", folder, "--runs", 30, "--json"));
        int passes = 30 - sixes.size();
        Invocation.edit(folder.resolve("a.sim"), "pass 15", "pass " + passes);
        Invocation enough = Invocation.of("verify", folder, "--strict", "--json").ends(0);
        assertEquals(List.of(sixes.get(0)), enough.column("checks", "seed"));
        assertTrue(Files.readString(folder.resolve("build/report/index.html")).contains(passes + " of 30 runs"));
        assertTrue(Files.readString(folder.resolve("build/report/junit.xml")).contains("Held in " + passes + " of 30"));

        Invocation.edit(folder.resolve("a.sim"), "pass " + passes, "pass " + (passes + 1));
        Invocation.of("verify", folder).ends(1).says("held in only " + passes + " of 30 runs", "Seed " + sixes.get(0) + ";");
    }

    @Test
    void aLoopNamesTheFirstCountThatFails() throws IOException {
        Files.writeString(folder.resolve("a.sim"), """
                test All for Echo {
                  for high in 0 .. 16 {
                    for low in 0 .. 16 { let code = 16 * high + low  set given = code  wait 10 ms  expect shown == code }
                  }
                }
                """);
        for (String backend : List.of("java", "c")) {
            Invocation.of("verify", folder, "--backend", backend).ends(1).says("high = 12, low = 8, shown = 0, code = 200",
                    "completed at 2.56 s");
        }
    }

    @Test
    void anEarlyFailureIsOneErrorWithWhatItLeftUnmet() throws IOException {
        Files.writeString(folder.resolve("b.sim"), """
                scenario Early extends Base {
                  runs 3
                  fail when shown > 0
                  expect eventually shown > 9
                  expect finally shown > 8
                  expect always shown == 0
                }
                """);
        Invocation run = Invocation.of("run", folder, "--scenario", "Early", "--runs", 3);
        for (Invocation each : List.of(run, Invocation.of("verify", folder))) {
            each.ends(1).says("b.sim:3:3: error [scenario-failed]", "b.sim:6:3: error [expectation-failed]",
                    "unmet by then: expect eventually shown > 9 (line 4)", "unmet by then: expect finally shown > 8 (line 5)");
            assertEquals(2, each.out().lines().filter(line -> line.contains(": error [")).count());
        }
        assertEquals(1, run.out().lines().filter(line -> line.contains("drawn: ")).count());
    }

    @Test
    void drawnFactorsKeepTheUnitAndRoundingErrorsShowAsZero() throws IOException {
        Files.writeString(folder.resolve("b.sim"), """
                scenario Shown extends Base {
                  let side = oneOf(-1, -1) * uniform(90 mm, 90 mm)
                  measure rest = (0.1 + 0.2 - 0.3) * die * 1 m
                  measure tiny = 0.00000001
                  expect always true
                }
                """);
        Invocation.of("run", folder, "--scenario", "Shown").ends(0).says("side  -90 mm", "rest  0", "tiny  0.00000001");
        for (int runs : List.of(1, 9)) {
            String text = Invocation.of("run", folder, "--scenario", "Shown", "--runs", runs).ends(0).out();
            assertTrue(text.lines().anyMatch(line -> line.matches(" +rest +0( mm)?")), text);
        }
    }

    @Test
    void aParamComputedFromADrawnOneKeepsItsRange() throws IOException {
        Files.writeString(folder.resolve("b.design"), """
                class Gain { param k: real range 0 .. 5 }
                component Amp { param base: real = 1  param twice: real = 2 * base  part gains: Gain[2](k = twice) }
                """);
        Files.writeString(folder.resolve("b.sim"), """
                scenario Loud { controller Amp  let level = uniform(3, 3)  limit 10 ms  expect always true
                  set base = level }
                """);
        for (String backend : List.of("java", "c")) {
            Invocation run = Invocation.of("run", folder, "--scenario", "Loud", "--backend", backend, "--json");
            assertEquals(List.of("In 'Loud' with seed 1: This makes 'gains[0].k' 6, which is outside its range, 0 .. 5. "
                    + "Drawn: level = 3."), run.column("diagnostics", "message"));
            assertEquals(List.of("2"), run.column("diagnostics", "line"));
        }
        Invocation.of("run", folder, "--scenario", "Loud", "--set", "level=2.5").ends(0);
        Invocation.of("run", folder, "--scenario", "Loud", "--set", "twice=1").ends(0);
    }
}
