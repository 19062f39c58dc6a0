package org.throughline.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

import org.throughline.compiler.Backend;
import org.throughline.compiler.CompiledCheck;
import org.throughline.lang.project.Project;
import org.throughline.lang.types.StagingException;
import org.throughline.model.sim.CheckCase;
import org.throughline.sim.run.BatchRunner;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.ScenarioRunner;
import org.throughline.sim.run.Setting;
import org.throughline.sim.run.TestPlan;
import org.throughline.sim.run.TestRunner;
import org.throughline.study.RunOrder;
import org.throughline.study.Runs;

/** Makes runs on the threads of this process, for any number of callers at once. */
public final class LocalRuns implements Runs {
    private final Map<String, CompiledCheck> checks = new HashMap<>();
    private final int threads;

    /** A check with its settings. It holds no model, so any thread may run it. */
    private interface Job {
        RunRecord run(long seed, RunOptions options);
    }

    /** @throws EngineException if the model has errors or cannot be compiled */
    public LocalRuns(Project project, List<? extends CheckCase> checks, Backend backend, int threads) {
        this(Trials.compile(project, List.copyOf(checks), backend), threads);
    }

    LocalRuns(List<CompiledCheck> compiled, int threads) {
        compiled.forEach(check -> checks.put(check.check().getName(), check));
        this.threads = threads;
    }

    /** @throws EngineException if a setting, or what a seed draws, does not fit */
    @Override
    public List<RunRecord> run(List<RunOrder> orders, BooleanSupplier cancelled, Consumer<RunRecord> finished) {
        Map<List<Object>, Job> prepared = new HashMap<>();
        List<Job> jobs = orders.stream()
                .map(order -> prepared.computeIfAbsent(List.of(order.check(), order.settings()), any -> prepare(order))).toList();
        try {
            return BatchRunner.each(orders.size(), threads, new RunOptions(false, cancelled),
                    (index, options) -> jobs.get(index).run(orders.get(index).seed(), options), finished);
        } catch (StagingException e) {
            throw EngineException.of(e);
        }
    }

    @Override
    public int width() {
        return threads;
    }

    /** This reads the model, which serves one thread at a time. */
    private synchronized Job prepare(RunOrder order) {
        CompiledCheck check = checks.get(order.check());
        if (check == null) {
            throw new IllegalArgumentException("'" + order.check() + "' is not among the compiled checks.");
        }
        if (check.scenario().isPresent()) {
            ScenarioPlan plan = Overrides.apply(check, order.settings());
            return (seed, options) -> ScenarioRunner.run(plan, check.newController(), seed, options);
        }
        TestPlan written = check.test().orElseThrow();
        List<Setting> settings = new ArrayList<>(written.settings());
        settings.addAll(Overrides.resolve(check.check(), order.settings(), check.parameters()));
        TestPlan plan = new TestPlan(written.name(), written.controller(), settings, written.observations(), written.steps());
        return (seed, options) -> TestRunner.run(plan, check.newController(), options);
    }
}
