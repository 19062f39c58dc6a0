package org.throughline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.throughline.compiler.Backend;
import org.throughline.compiler.CheckCompiler;
import org.throughline.compiler.CompiledCheck;
import org.throughline.engine.replay.CheckName;
import org.throughline.engine.replay.Experiment;
import org.throughline.engine.replay.Intervention;
import org.throughline.engine.replay.Intervention.SendEvent;
import org.throughline.engine.replay.Intervention.SetParam;
import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Transport;
import org.throughline.lang.project.Project;
import org.throughline.sim.run.Quantity;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioRunner;
import org.throughline.sim.run.TestRunner;

class BenchTest {
    private static final String DESIGN = """
            enum Mode { Slow, Fast }
            class Tally { var seen: int[3] }
            component Counter period 10 ms {
              out count: int
              event go, halt
              param stride: int = 1 range 0 .. 10
              param twice: int = 2 * stride
              param mode: Mode = Mode.Slow
              var last: Mode = Mode.Slow
              part tally: Tally
              machine {
                state Idle { on go -> Passing }
                state Passing { entry { raise onward; } on onward -> Counting }
                state Counting {
                  do { count = count + stride; tally.seen[1] = count; last = mode; }
                  after 100 ms -> Counting
                  on halt -> Idle
                }
              }
            }
            """;
    private static final Project PROJECT = Project.of(Map.of("a.design", DESIGN, "a.sim", """
            scenario Still { controller Counter  limit 1 s }
            scenario Going { controller Counter  at 200 ms send go  limit 1 s }
            scenario Written { controller Counter  at 200 ms send go  at 500 ms set stride = 3  at 800 ms send halt  limit 1 s }
            scenario Drawn { controller Counter  let stride = randomInt(1, 3)  set stride = stride  limit 1 s }
            test Waits for Counter { wait 100 ms  expect count == 0 }
            """));
    private static final Bench STILL = Bench.of(PROJECT, "Still", Progress.NONE);
    private static final Replay GOING = Bench.of(PROJECT, "Going", Progress.NONE).run(Experiment.of("Going"), Progress.NONE);

    private static Replay steer(Intervention... interventions) {
        return STILL.run(new Experiment("Still", OptionalLong.empty(), List.of(interventions)), Progress.NONE);
    }

    private static String value(Replay replay, String key, double time) {
        return replay.watch(key).orElseThrow().textAt(time);
    }

    private static List<Long> stops(String label) {
        Transport transport = new Transport(GOING);
        List<Long> stops = new ArrayList<>();
        while (transport.micros() < GOING.endMicros()) {
            transport.play();
            transport.advance(0.333, element -> element.label().equals(label));
            transport.stoppedAt().forEach(element -> stops.add(transport.micros() / 1000));
        }
        return stops;
    }

    @Test
    void interventionsDoWhatTheirClausesDoInAScenario() {
        Replay steered = steer(new SendEvent(800_000, "halt"), new SetParam(500_000, "stride", "３"),
                new SendEvent(200_000, "go"));
        assertEquals(List.of("at 0.2 s send go", "at 0.5 s set stride = 3", "at 0.8 s send halt"),
                steered.experiment().interventions().stream().map(Intervention::clause).toList());
        assertEquals(Engine.run(PROJECT, RunRequest.recorded("Written"), Progress.NONE).runs().get(0).recording().orElseThrow(),
                steered.recording());
        assertTrue(steered.isSteered());
        assertFalse(GOING.isSteered());
    }

    @Test
    void onlyAValueFromTheStartReachesWhatIsComputedFromIt() {
        Replay replay = steer(new SetParam(0, "stride", "4"), new SetParam(300_000, "stride", "5"));
        assertEquals(List.of("4", "4", "5"), Stream.of(0.0, 0.29, 0.3).map(time -> value(replay, "PARAM stride", time)).toList());
        assertEquals("8", value(replay, "PARAM twice", 1));
    }

    @Test
    void aTrialsSettingsReachLetsAndTheParamsThatTheyHide() {
        CheckName drawn = CheckName.allOf(PROJECT).stream().filter(check -> check.name().equals("Drawn")).findFirst()
                .orElseThrow();
        Bench bench = Bench.of(PROJECT, "Drawn", Progress.NONE);
        Replay let = bench.run(drawn.with(Map.of("stride", "7")), Progress.NONE);
        assertEquals("stride = 7", Quantity.list(let.record().drawn()));
        assertEquals("14", value(let, "PARAM twice", 1));
        assertEquals("let stride = 7", let.experiment().interventions().get(0).clause());
        assertEquals("18", value(bench.run(drawn.with(Map.of("this.stride", "9")), Progress.NONE), "PARAM twice", 1));
        assertEquals("wrong-type", bench.objection(drawn.with(Map.of("stride", "1.5")).interventions()).orElseThrow().code());
    }

    @Test
    void arraysOfPartsAndEnumsAreWatched() {
        Replay replay = steer(new SendEvent(200_000, "go"), new SetParam(400_000, "mode", "Fast"));
        assertEquals("0", value(replay, "VAR tally.seen[1]", 0.19));
        assertEquals(10, replay.watch("VAR tally.seen[1]").orElseThrow().history().at(0.6)
                - replay.watch("VAR tally.seen[1]").orElseThrow().history().at(0.5));
        assertEquals("0", value(replay, "VAR tally.seen[2]", 1));
        assertEquals(List.of("Slow", "Fast"), List.of(value(replay, "VAR last", 0.39), value(replay, "VAR last", 0.4)));
        assertEquals(List.of("go", "halt"), replay.events());
    }

    @Test
    void whatDoesNotFitIsObjectedToAndSkipped() {
        Map<Intervention, String> reasons = Map.of(new SetParam(10, "stride", "11"), "outside its range, 0 .. 10",
                new SetParam(0, "stride", "1.5"), "a whole number", new SetParam(10, "mode", "Quick"), "Slow",
                new SetParam(10, "gone", "1"), "gone", new SendEvent(10, "jump"), "jump");
        reasons.forEach((bad, reason) -> {
            assertTrue(STILL.objection(List.of(bad)).orElseThrow().message().contains(reason), reason);
            Replay replay = steer(bad, new SendEvent(200_000, "go"));
            assertEquals(List.of(new SendEvent(200_000, "go")), replay.experiment().interventions());
            assertEquals(List.of(STILL.objection(List.of(bad)).orElseThrow().message()), replay.skipped());
        });
    }

    @Test
    void everyCheckOfTheExamplesReplaysAsItIsVerified() {
        for (String name : List.of("first-lap", "force-control")) {
            Project example = Engine.open(Path.of(System.getProperty("throughline.root"), "examples", name));
            for (CompiledCheck check : CheckCompiler.compile(example.checks(), Backend.JAVA)) {
                RunRecord plain = check.scenario()
                        .map(plan -> ScenarioRunner.run(plan, check.newController(), plan.seed(), RunOptions.RECORDED))
                        .orElseGet(() -> TestRunner.run(check.test().orElseThrow(), check.newController(), RunOptions.RECORDED));
                Replay replay = Bench.of(example, plain.name(), Progress.NONE).run(Experiment.of(plain.name()), Progress.NONE);
                assertEquals(plain.recording(), replay.record().recording(), plain.name());
                assertEquals(plain.expectations(), replay.record().expectations(), plain.name());
            }
        }
    }

    @Test
    void valuesPastTheBudgetAreUnknownAndNotStale() {
        Project busy = Project.of(Map.of("a.design", """
                component Busy period 1 ms { var cells: int[1000]  do { for i in 0 .. 999 { cells[i] = cells[i] + 1; } } }""",
                "a.sim", "test Long for Busy { wait 3 s }"));
        Replay replay = Bench.of(busy, "Long", Progress.NONE).run(Experiment.of("Long"), Progress.NONE);
        assertEquals(List.of("1500", "?"), List.of(value(replay, "VAR cells[7]", 1.5), value(replay, "VAR cells[7]", 2.5)));
        assertFalse(replay.complete());
    }

    @Test
    void aTestCanBeSteered() {
        Bench bench = Bench.of(PROJECT, "Waits", Progress.NONE);
        assertTrue(bench.run(Experiment.of("Waits"), Progress.NONE).record().passed());
        Replay steered = bench.run(Experiment.of("Waits").with(new SendEvent(50_000, "go")), Progress.NONE);
        assertEquals(List.of("Idle"), steered.leavesAt(0.04));
        assertEquals(List.of("Counting"), steered.leavesAt(0.05));
        assertEquals(1, steered.failures().size());
    }

    @Test
    void playingStopsAtEveryEntryAlsoOfAStateThatIsLeftWithinTheTick() {
        assertEquals(List.of(0L), stops("Idle"));
        assertEquals(List.of(200L), stops("Passing"));
        assertEquals(List.of("Counting"), GOING.leavesAt(0.2));
        assertEquals(List.of(200L), stops("Idle: on go -> Passing"));
        assertEquals(List.of(300L, 400L, 500L, 600L, 700L, 800L, 900L, 1000L), stops("Counting: after 100 ms -> Counting"));
        assertEquals(List.of(), stops("Counting: on halt -> Idle"));
    }

    @Test
    void thePlayheadStandsOnTicksAndInsideTheRun() {
        Transport transport = new Transport(GOING);
        transport.step(-1);
        assertEquals(0, transport.micros());
        transport.toNextChange();
        assertEquals(200_000, transport.micros());
        transport.seek(456_000);
        assertEquals(460_000, transport.micros());
        transport.toPreviousChange();
        transport.toPreviousChange();
        assertEquals(300_000, transport.micros());
        transport.play();
        IntStream.range(0, 7).forEach(frame -> transport.advance(0.003, element -> false));
        assertEquals(320_000, transport.micros());
        transport.advance(5, element -> false);
        assertEquals(1_000_000, transport.micros());
        assertFalse(transport.playing());
    }

    @Test
    void aClickFindsTheElementOnItsLineOrAroundIt() {
        Map<String, String> labels = Map.of("    state Idle", "Idle", "go -> Passing", "Idle: on go -> Passing",
                "count + stride", "Counting", "      on halt", "Counting: on halt -> Idle");
        labels.forEach((text, label) -> assertEquals(label,
                MachineElement.at(PROJECT, "a.design", DESIGN.indexOf(text)).orElseThrow().label()));
        assertEquals(Optional.empty(), MachineElement.at(PROJECT, "a.design", DESIGN.indexOf("param mode")));
    }

    @Test
    void elementsOfHalfWrittenTextAreStillFound() {
        int machine = DESIGN.indexOf("machine");
        for (int end = machine; end < DESIGN.length(); end += 5) {
            List<MachineElement> found = MachineElement.allOf(Project.of(Map.of("a.design", DESIGN.substring(0, end))));
            assertEquals(found.size(), found.stream().map(MachineElement::key).distinct().count());
        }
    }
}
