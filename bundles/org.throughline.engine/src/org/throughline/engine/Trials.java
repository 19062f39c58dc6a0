package org.throughline.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

import org.throughline.compiler.Backend;
import org.throughline.compiler.CheckCompiler;
import org.throughline.compiler.CompilationException;
import org.throughline.compiler.CompiledCheck;
import org.throughline.compiler.ToolchainException;
import org.throughline.lang.project.Project;
import org.throughline.lang.types.StagingException;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.run.BatchRunner;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.ScenarioRunner;
import org.throughline.study.Runs;

/** A scenario, compiled once to be run with any lets, params and seeds. */
public final class Trials {
    private final Project project;
    private final CompiledCheck compiled;

    private Trials(Project project, CompiledCheck compiled) {
        this.project = project;
        this.compiled = compiled;
    }

    /** @throws EngineException if the model has errors or cannot be compiled */
    public static Trials of(Project project, Scenario scenario, Backend backend) {
        return new Trials(project, compile(project, List.of(scenario), backend).get(0));
    }

    static List<CompiledCheck> compile(Project project, List<CheckCase> checks, Backend backend) {
        Engine.requireValid(project);
        try {
            return CheckCompiler.compile(checks, backend);
        } catch (ToolchainException e) {
            throw EngineException.of(e);
        } catch (CompilationException e) {
            throw EngineException.of(e);
        }
    }

    public Project project() {
        return project;
    }

    public Scenario scenario() {
        return (Scenario) compiled.check();
    }

    /**
     * The scenario with some lets and params fixed. This reads the model, so it serves one thread at a time.
     *
     * @param settings the text of a value, such as "10 cm", by the name of a let or the path of a param
     * @throws EngineException if a name is unknown or a value does not fit
     */
    public ScenarioPlan plan(Map<String, String> settings) {
        return Overrides.apply(compiled, settings);
    }

    /**
     * Runs one of this object's plans. Any number of threads may do so at once.
     *
     * @throws EngineException if what the seed draws does not fit
     */
    public RunRecord run(ScenarioPlan plan, long seed, RunOptions options) {
        try {
            return ScenarioRunner.run(plan, compiled.newController(), seed, options);
        } catch (StagingException e) {
            throw EngineException.of(e);
        }
    }

    /** As {@link #run} for a row of seeds, in their order. An error names the first seed that has one. */
    public List<RunRecord> runAll(ScenarioPlan plan, long firstSeed, int runs, int threads, RunOptions options,
            Consumer<RunRecord> progress) {
        try {
            return BatchRunner.run(plan, compiled::newController, firstSeed, runs, threads, options, progress);
        } catch (StagingException e) {
            throw EngineException.of(e);
        }
    }

    /** An outside controller's first run cannot be made here, so its world records it. */
    Runs open(RunRequest request) {
        return request.workers() instanceof HakoniwaWorld world ? world.open(project, List.of(compiled), request.recording())
                : open(project, List.of(compiled), request.workers(), request.backend(), request.threads());
    }

    /** Local workers use the code that is compiled already. */
    static Runs open(Project project, List<CompiledCheck> compiled, Workers workers, Backend backend, int threads) {
        return workers == Workers.LOCAL ? new LocalRuns(compiled, threads)
                : workers.open(project, compiled.stream().map(CompiledCheck::check).toList(), backend, threads);
    }
}
