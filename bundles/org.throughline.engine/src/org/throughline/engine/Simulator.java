package org.throughline.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.throughline.lang.project.Project;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.study.RunOrder;
import org.throughline.study.Runs;

/** Runs one scenario for a row of seeds. */
final class Simulator {
    private Simulator() {
    }

    static Simulation run(Project project, RunRequest request, Progress progress) {
        Scenario scenario = choose(project, request.scenario());
        Engine.step(progress, "Compiling");
        Trials trials = Trials.of(project, scenario, request.backend());
        ScenarioPlan plan = trials.plan(request.settings());
        long seed = request.seed().orElse(plan.seed());
        if (seed > Long.MAX_VALUE - (request.runs() - 1)) {
            throw new EngineException(EngineException.Blame.USAGE, "seed-too-large",
                    request.runs() + " runs from seed " + seed + " would go past the largest seed, " + Long.MAX_VALUE + ".");
        }
        return simulate(trials, plan, seed, request, progress);
    }

    private static Simulation simulate(Trials trials, ScenarioPlan plan, long seed, RunRequest request, Progress progress) {
        String activity = "Running " + plan.name();
        AtomicInteger finished = new AtomicInteger();
        Consumer<RunRecord> count = run -> progress.report(activity, finished.incrementAndGet(), request.runs());
        Engine.step(progress, activity);
        List<RunRecord> runs = new ArrayList<>();
        long begin = System.nanoTime();
        // Only a recording holds the log, which a single run shows.
        boolean recorded = request.recording() || request.runs() == 1 && plan.controller().log().isPresent();
        if (recorded && !(request.workers() instanceof HakoniwaWorld)) {
            runs.add(trials.run(plan, seed, new RunOptions(true, progress::cancelled)));
            count.accept(runs.get(0));
        }
        try (Runs workers = trials.open(request)) {
            runs.addAll(workers.run(IntStream.range(runs.size(), request.runs())
                    .mapToObj(run -> new RunOrder(plan.name(), seed + run, request.settings())).toList(), progress::cancelled,
                            count));
            double seconds = (System.nanoTime() - begin) / 1e9;
            return new Simulation(trials.project(), trials.scenario(), plan, runs, workers.width(), seconds);
        }
    }

    private static Scenario choose(Project project, Optional<String> wanted) {
        Map<String, Scenario> scenarios = new LinkedHashMap<>();
        Engine.scenarios(project).forEach(scenario -> scenarios.put(scenario.getName(), scenario));
        if (wanted.isEmpty()) {
            if (scenarios.isEmpty()) {
                throw new EngineException(EngineException.Blame.INPUT, "no-scenario",
                        "The project has no scenario. Write one in a .sim file; tests are run by 'verify'.");
            }
            if (scenarios.size() > 1) {
                throw new EngineException(EngineException.Blame.USAGE, "several-scenarios",
                        "The project has several scenarios. Choose one with --scenario: "
                                + Choices.list(scenarios.keySet()) + ".");
            }
            return scenarios.values().iterator().next();
        }
        String name = wanted.get();
        if (!scenarios.containsKey(name)) {
            if (project.simFiles().stream().flatMap(file -> file.getDeclarations().stream())
                    .anyMatch(each -> each instanceof Scenario && name.equals(each.getName()))) {
                throw new EngineException(EngineException.Blame.USAGE, "unknown-scenario",
                        "'" + name + "' is abstract, so it cannot run. Name a scenario that extends it.");
            }
            if (project.studies().stream().anyMatch(study -> name.equals(study.getName()))) {
                throw new EngineException(EngineException.Blame.USAGE, "unknown-scenario",
                        "'" + name + "' is a study, not a scenario. Studies are run by 'tune'.");
            }
            boolean isTest = project.checks().stream().anyMatch(check -> name.equals(check.getName()));
            throw new EngineException(EngineException.Blame.USAGE, "unknown-scenario", isTest
                    ? "'" + name + "' is a test, not a scenario. Tests are run by 'verify'."
                    : Choices.unknown("scenario", name, scenarios.keySet()));
        }
        return scenarios.get(name);
    }
}
