package org.throughline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.compiler.Backend;
import org.throughline.lang.project.Project;
import org.throughline.sim.run.RunRecord;
import org.throughline.study.StudyListener;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;

class TuningTest {
    private static final String DESIGN = """
            component Bowl satisfies R-1, R-2, R-3, R-5 {
              param x: real = 3.0 range 0.0 .. 4.0
              param n: int = 1 range 0 .. 9
              param twice: int = 2 * n range 0 .. 10
              out y: real
              do { y = (x - 1.0) * (x - 1.0); }
            }
            """;
    private static final String CHECKS = """
            scenario Plain { controller Bowl  limit 20 ms  measure late = 5 when x > 1.5  expect finally x < 3.5 verifies R-1 }
            scenario Noisy extends Plain { let u = uniform(0, 4)  fail when time > 0 && u < x }
            scenario Pinned extends Plain { set x = 2.0  expect finally x == 2.0 verifies R-3 }
            test High for Bowl { wait 10 ms  expect x >= 2.0 verifies R-2 }
            test Idle for Bowl { expect true verifies R-5 }
            """;

    @TempDir
    Path folder;

    private Project project(String clauses) throws IOException {
        Files.writeString(folder.resolve("a.usdm"),
                "requirement R \"r\" { reason \"r\" spec R-1 \"a\" spec R-2 \"b\" spec R-3 \"c\""
                        + " spec R-4 \"d\" spec R-5 \"e\" }");
        Files.writeString(folder.resolve("a.design"), DESIGN);
        Files.writeString(folder.resolve("a.sim"), CHECKS + "study T { " + clauses + " }");
        return Engine.open(folder);
    }

    private static TuneRequest request(int threads, boolean fresh, OptionalInt trials) {
        return new TuneRequest(Optional.empty(), Optional.empty(), trials, OptionalLong.empty(), Backend.JAVA, threads, fresh,
                Workers.LOCAL);
    }

    private static Tuned tune(Project project) {
        return Tuning.tune(project, TuneRequest.of("T"), Progress.NONE, StudyListener.NONE);
    }

    private static Trial at(StudyResult result, double value) {
        return result.trials().stream().filter(trial -> trial.params().containsValue(value)).findFirst().orElseThrow();
    }

    @Test
    void aTrialThatBreaksAKeptSpecIsNotTheBest() throws IOException {
        StudyResult result = tune(project("scenario Plain  vary x in [1, 2, 3, 4]  minimise y else 99  method grid"
                + "  keep R-1, R-2, R-3")).result();
        assertEquals(List.of("R-2"), at(result, 1).broken());
        assertEquals(OptionalDouble.of(0), at(result, 1).value());
        assertEquals(OptionalDouble.of(99), at(result, 4).value());
        assertEquals(at(result, 2), result.best().orElseThrow());
        assertEquals(OptionalDouble.of(4), result.baseline().orElseThrow().value());
    }

    @Test
    void aSpecWhoseDesignNeverRanIsNotKept() throws IOException {
        assertEquals(List.of("R-5"), at(tune(project("scenario Plain  vary x in [1]  minimise y  keep R-5")).result(), 1)
                .broken());
    }

    @Test
    void aMeasureThatIsNotReachedIsNoScore() throws IOException {
        StudyResult result = tune(project("scenario Plain  vary x in [1, 2]  minimise late  method grid")).result();
        assertEquals(OptionalDouble.empty(), at(result, 1).value());
        assertEquals(OptionalDouble.of(5), result.best().orElseThrow().value());
    }

    @Test
    void valuesThatTakeAnotherParamOutOfRangeAreRefused() throws IOException {
        StudyResult result = tune(project("scenario Plain  vary n  maximise 60 / (6 - n) + twice / twice  method grid")).result();
        assertFalse(at(result, 0).passed(), "its objective divides by zero");
        assertEquals(Optional.of("In Plain this makes 'twice' 12, which is outside its range, 0 .. 10."),
                at(result, 6).refusal());
        assertEquals(OptionalDouble.of(61), result.best().orElseThrow().value());
    }

    @Test
    void repeatsUntilEitherCountAndScoresTheRunsThatPassed() throws IOException {
        Project project = project(
                "scenario Noisy  vary x in [0, 1, 2, 3]  minimise u  repeat until 3 pass or 2 fail method grid");
        List<RunRecord> drawn = Engine.run(project, new RunRequest(Optional.of("Noisy"), OptionalLong.empty(), 4, Map.of(),
                Backend.JAVA, 1, false), Progress.NONE).runs();
        for (Trial trial : tune(project).result().trials()) {
            List<Double> passes = new ArrayList<>();
            int runs = 0;
            while (passes.size() < 3 && runs - passes.size() < 2) {
                Optional.of(drawn.get(runs++).drawn().get(0).value()).filter(u -> u >= trial.params().get("x"))
                        .ifPresent(passes::add);
            }
            assertEquals(runs, trial.runs().size());
            assertEquals(passes.size() == 3 ? passes.stream().mapToDouble(u -> u).average()
                    : OptionalDouble.empty(), trial.value());
        }
    }

    @Test
    void aSweepGivesTheSuccessRate() throws IOException {
        List<Trial> cells = tune(project("scenario Noisy  sweep x in 0 .. 3 steps 4  sweep n in [1, 6]  repeat 400")).result()
                .trials();
        for (int x = 0; x <= 3; x++) {
            assertEquals(Map.of("x", (double) x, "n", 1.0), cells.get(2 * x).params());
            assertEquals(1 - x / 4.0, cells.get(2 * x).value().orElseThrow(), 0.08);
            assertTrue(cells.get(2 * x + 1).refusal().isPresent());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bayes", "random", "grid", "cmaes"})
    void neitherThreadsNorStopsChangeTheResult(String method) throws IOException {
        Project project = project(
                "scenario Noisy  vary x  vary n  minimise y + n  repeat until 2 pass or 3 fail  trials 16  method "
                + method);
        StudyResult straight = Tuning.tune(project, request(7, false, OptionalInt.empty()), Progress.NONE, StudyListener.NONE)
                .result();
        AtomicInteger done = new AtomicInteger();
        Progress stopping = new Progress() {
            @Override
            public void report(String activity, int trials, int total) {
                done.set(trials);
            }

            @Override
            public boolean cancelled() {
                return done.get() >= 7;
            }
        };
        assertThrows(CancellationException.class,
                () -> Tuning.tune(project, request(1, true, OptionalInt.empty()), stopping, StudyListener.NONE));
        assertFalse(Tuning.journals(project).get(0).complete());
        Tuned resumed = tune(project);
        assertEquals(7, resumed.resumed());
        assertEquals(straight, resumed.result());
        assertEquals(List.of(straight), Tuning.journals(project));
    }

    @Test
    void aLargerBudgetExtendsTheJournalAndOnlyWhatMattersOutdatesIt() throws IOException {
        tune(project("scenario Plain  vary x  minimise y  method random  trials 3"));
        Project longer = project("scenario Plain /* more */ vary x  minimise y  method random  trials 5 }"
                + " scenario Other extends Plain {");
        assertEquals(3, tune(longer).resumed());
        Files.writeString(folder.resolve("a.design"), DESIGN.replace("= 3.0", "= 2.0"));
        assertEquals(OptionalDouble.of(1), tune(Engine.open(folder)).result().baseline().orElseThrow().value());
        Files.writeString(folder.resolve("a.design"), DESIGN.replace("x - 1.0", "x - 2.0"));
        assertEquals(List.of(), Tuning.journals(Engine.open(folder)));
        Tuned again = tune(Engine.open(folder));
        assertEquals(0, again.resumed());
        assertEquals("journal-set-aside", again.diagnostics().get(0).code());
    }

    @Test
    void aSpecThatNothingVerifiesCannotBeKept() throws IOException {
        Project project = project("scenario Plain  vary x  minimise y  keep R");
        assertTrue(assertThrows(EngineException.class, () -> tune(project)).getMessage().startsWith("R-4 cannot stay verified"));
    }
}
