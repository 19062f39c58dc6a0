package org.throughline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.compiler.Backend;
import org.throughline.engine.replay.Experiment;
import org.throughline.engine.replay.Replay;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.sim.run.MeasureResult;
import org.throughline.sim.run.Quantity;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.RunRecordJson;
import org.throughline.sim.run.ScenarioPlan;

class TrialsTest {
    private static final Project PROJECT = Project.of(Map.of("a.design", """
            component Cart period 10 ms { param gains: real[2]  param level: real range 0 .. 1  out power: real }
            """, "a.sim", """
            robot Box { body: Body(length = 100, width = 100) }
            world Yard { param x: real  param size: real = 50, post: Post(at = (x, 0), diameter = size) }
            scenario Draws {
              controller Cart
              let u = uniform(10 cm, 30 cm)
              let n = normal(5, 2)
              let die = randomInt(1, 6)
              let pick = oneOf(2, 4, 8)
              let twice = 2 * u
              set gains = [twice, die]
              measure sum = gains[0] + gains[1]
              measure late = time when time >= 20 ms
              measure never = 1 when false
              measure ticks = ticks + 1 + never
              limit 50 ms
            }
            scenario More extends Draws { let other = uniform(0, 1)  let die = 7 }
            scenario Placed { controller Cart  world Yard(x = uniform(1 m, 2 m))  robot Box  limit 10 ms  expect always true }
            scenario Shrunk extends Placed { world Yard(x = 1 m, size = uniform(-2, -1)) }
            scenario Inside extends Placed { robot Box at (uniform(1 m, 2 m), 0)  world Yard(x = 1.5 m, size = 2 m) }
            scenario Strong extends Placed { set level = uniform(2, 3) }
            """));

    private static Trials trials(String name) {
        return Trials.of(PROJECT, Engine.scenarios(PROJECT).stream().filter(each -> each.getName().equals(name)).findFirst()
                .orElseThrow(), Backend.JAVA);
    }

    private static double drawn(List<Quantity> all, String name) {
        return all.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow().value();
    }

    /** The JDK's generator is SplitMix64 too. */
    private static double firstOfStream(long seed, String name) {
        long state = new SplittableRandom(seed).nextLong();
        for (char letter : ("\0" + name).toCharArray()) {
            state = new SplittableRandom(state + letter).nextLong();
        }
        return new SplittableRandom(state).nextDouble();
    }

    @Test
    void drawsFollowTheirStreamsAndDistributions() {
        ScenarioPlan plan = trials("Draws").plan(Map.of());
        int count = 4000;
        double sum = 0;
        double squares = 0;
        for (int seed = 0; seed < count; seed++) {
            List<Quantity> all = plan.forSeed(seed).drawn();
            assertEquals(100 + 200 * firstOfStream(seed, "u"), drawn(all, "u"));
            assertEquals(1 + Math.floor(6 * firstOfStream(seed, "die")), drawn(all, "die"));
            assertEquals(2 << (int) (3 * firstOfStream(seed, "pick")), drawn(all, "pick"));
            sum += drawn(all, "n");
            squares += Math.pow(drawn(all, "n") - 5, 2);
        }
        assertEquals(5, sum / count, 4 * 2 / Math.sqrt(count));
        assertEquals(4, squares / count, 4 * 4 * Math.sqrt(2.0 / count));
    }

    @Test
    void aReplacedLetReachesInheritedClausesAndChangesNoOtherDraw() {
        Trials more = trials("More");
        RunRecord run = more.run(more.plan(Map.of()), 9, RunOptions.PLAIN);
        assertEquals(2 * (100 + 200 * firstOfStream(9, "u")) + 7, run.measure("sum").orElseThrow().value());
    }

    @Test
    void measuresAreTakenOnceOrAtEveryTickAndAreKeptInTheRecord() throws IOException {
        Trials trials = trials("Draws");
        RunRecord run = trials.run(trials.plan(Map.of("u", "1 m", "die", "3")), 1, RunOptions.PLAIN);
        assertEquals(List.of("2003", "0.02 s", "not reached", "6"), run.measures().stream().map(MeasureResult::text).toList());
        StringWriter json = new StringWriter();
        RunRecordJson.write(run, json);
        assertEquals(run, RunRecordJson.read(new StringReader(json.toString())));
        String older = json.toString().replaceFirst(",\"drawn\":.*]}}", "}}");
        assertEquals(List.of(), RunRecordJson.read(new StringReader(older)).measures());
        assertEquals("wrong-unit", assertThrows(EngineException.class, () -> trials.plan(Map.of("u", "1 s"))).diagnostics()
                .get(0).code());
    }

    @ParameterizedTest
    @CsvSource({"Shrunk, property-range, 2", "Inside, bad-start, 20", "Strong, out-of-range, 21"})
    void aDrawnValueThatDoesNotFitNamesItsPlaceAndTheFirstSeed(String name, String code, int line) {
        Trials trials = trials(name);
        Diagnostic error = assertThrows(EngineException.class,
                () -> trials.runAll(trials.plan(Map.of()), 5, 8, 4, RunOptions.PLAIN, run -> { })).diagnostics().get(0);
        assertEquals(List.of(code, line), List.of(error.code(), error.location().line()));
        assertTrue(error.message().startsWith("In '" + name + "' with seed 5: "), error.message());
    }

    @Test
    void theReplayShowsTheWorldOfItsSeed() {
        Replay replay = Bench.of(PROJECT, "Placed", Progress.NONE)
                .run(new Experiment("Placed", OptionalLong.of(4), List.of()), Progress.NONE);
        ScenarioPlan plan = trials("Placed").plan(Map.of());
        assertEquals(1000 + 1000 * firstOfStream(4, "world.x"), drawn(replay.record().drawn(), "world.x"));
        assertEquals(plan.forSeed(4).scene(), replay.course().orElseThrow().scene());
        assertNotEquals(plan.forSeed(1).scene(), replay.course().orElseThrow().scene());
    }
}
