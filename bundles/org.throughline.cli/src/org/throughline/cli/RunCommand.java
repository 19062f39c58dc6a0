package org.throughline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.throughline.engine.Engine;
import org.throughline.engine.EngineException;
import org.throughline.engine.RunRequest;
import org.throughline.engine.Simulation;
import org.throughline.engine.Workers;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.SeedFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Simulate one scenario, once or for many seeds.")
final class RunCommand implements Action {
    private static final int MOST_RUNS = 1_000_000;

    @Parameters(paramLabel = "DIR", description = Arguments.FOLDER)
    Path folder;

    @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario. Not needed when there is only one.")
    String scenario;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of noise and draws (default: the scenario's own).")
    Long seed;

    @Option(names = "--runs", paramLabel = "N", description = "Run this many seeds in a row, and give the success rate.")
    Long runs = 1L;

    @Option(names = "--set", paramLabel = "PARAM=VALUE", description = "Fix a param or a let: pid.kp=1.5, speed=30cm/s.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the signals of the first run, one row for each tick.")
    Path csv;

    @Mixin
    RunningOptions running = new RunningOptions();

    @Mixin
    SparkOptions spark = new SparkOptions();

    @Mixin
    HakoniwaOptions hakoniwa = new HakoniwaOptions();

    @Override
    public void declare(JsonObject json) {
        json.add("runs", new JsonArray());
        json.addProperty("steps", 0);
        json.addProperty("simulationSeconds", 0);
        json.addProperty("threads", 0);
    }

    @Override
    public int execute(Output output) {
        return hakoniwa.execute(spark.workers(output.progress()), output, workers -> execute(output, workers));
    }

    private int execute(Output output, Workers workers) {
        RunRequest request = new RunRequest(Optional.ofNullable(scenario),
                seed == null ? OptionalLong.empty() : OptionalLong.of(seed), Arguments.count("--runs", runs, MOST_RUNS),
                settingsByPath(), running.backend, running.threads(), csv != null).on(workers);
        Simulation simulation = Engine.run(output.open(folder), request, output.progress());
        output.record(simulation.failures().stream().map(SeedFailure::diagnostic).toList());
        if (output.asJson()) {
            fill(output.json(), simulation);
        } else {
            RunSummary.print(simulation, output);
        }
        if (csv != null) {
            RunRecord first = simulation.runs().get(0);
            Recording recording = first.recording().orElseThrow();
            output.flush();
            Engine.writeCsv(recording, csv);
            output.line("Signals of seed " + first.seed() + ": " + Text.plain(csv.toString()));
            recording.notice().ifPresent(notice -> output.report(
                    List.of(new Diagnostic(EngineException.NOWHERE, Severity.WARNING, "recording-thinned", notice))));
        }
        return ExitStatus.of(simulation.failedRuns().isEmpty());
    }

    /** A later setting of the same param wins. */
    private Map<String, String> settingsByPath() {
        Map<String, String> byPath = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw Arguments.wrong("--set takes PARAM=VALUE, such as pid.kp=1.5, not '" + setting + "'.");
            }
            byPath.remove(sides[0].strip());
            byPath.put(sides[0].strip(), sides[1].strip());
        }
        return byPath;
    }

    private static void fill(JsonObject json, Simulation simulation) {
        json.add("runs", Json.array(simulation.runs(), Json::run));
        json.addProperty("steps", simulation.steps());
        json.add("simulationSeconds", Json.number(simulation.seconds()));
        json.addProperty("threads", simulation.threads());
        json.addProperty("scenario", simulation.scenario().getName());
        json.add("success", Json.success(simulation.successRate()));
        json.add("measures", Json.array(simulation.measures(), Json::summary));
        json.add("failures", Json.array(simulation.failures(), Json::seedFailure));
    }
}
