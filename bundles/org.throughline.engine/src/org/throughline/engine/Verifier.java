package org.throughline.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

import org.throughline.compiler.CheckCompiler;
import org.throughline.compiler.CompilationException;
import org.throughline.compiler.CompiledCheck;
import org.throughline.compiler.ToolchainException;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.types.StagingException;
import org.throughline.sim.run.Quota;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.ScenarioRunner;
import org.throughline.sim.run.TestRunner;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.Repeats;
import org.throughline.trace.TraceModel;
import org.throughline.trace.accept.AcceptedLinks;

/** Compiles and runs every check of a project, and joins the records with the trace. */
final class Verifier {
    /** The numbers that the recordings of passed scenarios share, and the least that each gets. Failures are kept in full. */
    private static final int SHARED_CELLS = 8_000_000;
    private static final int LEAST_CELLS = 250_000;

    private Verifier() {
    }

    static Verification evaluate(Project project, VerifyRequest request, Progress progress) {
        List<Diagnostic> diagnostics = new ArrayList<>(project.diagnostics());
        AcceptedLinks accepted = Accepting.read(project);
        diagnostics.addAll(accepted.errors());
        if (project.hasErrors() || !accepted.errors().isEmpty()) {
            return new Verification(project, diagnostics, Optional.empty());
        }
        Engine.step(progress, "Compiling");
        List<CompiledCheck> checks;
        try {
            checks = project.checks().isEmpty() ? List.of() : CheckCompiler.compile(project.checks(), request.backend());
        } catch (ToolchainException e) {
            throw EngineException.of(e);
        } catch (CompilationException e) {
            diagnostics.add(e.diagnostic());
            return new Verification(project, diagnostics, Optional.empty());
        }
        List<CheckResult> results;
        try {
            results = runAll(checks, request.threads(), progress);
        } catch (StagingException e) {
            diagnostics.add(e.diagnostic());
            return new Verification(project, diagnostics, Optional.empty());
        }
        results.forEach(result -> result.failures(project).forEach(failure -> diagnostics.add(failure.diagnostic())));
        Coverage coverage = Coverage.of(TraceModel.of(project, accepted), results);
        diagnostics.addAll(coverage.warnings());
        return new Verification(project, diagnostics, Optional.of(coverage));
    }

    /** The workers never touch the model, which is not thread-safe. */
    private static List<CheckResult> runAll(List<CompiledCheck> checks, int threads, Progress progress) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        BooleanSupplier cancelled = () -> progress.cancelled() || pool.isShutdown();
        RunOptions recorded = RunOptions.RECORDED.cancelledWhen(cancelled);
        int scenarios = (int) checks.stream().filter(check -> check.scenario().isPresent()).count();
        RunOptions sketched = recorded.keepingAtMost(Math.max(LEAST_CELLS, SHARED_CELLS / Math.max(1, scenarios)));
        RunOptions plain = RunOptions.PLAIN.cancelledWhen(cancelled);
        try {
            List<List<Future<RunRecord>>> pending = checks.stream().map(check -> IntStream.range(0, quotaOf(check).runs())
                    .mapToObj(run -> pool.submit(() -> run(check, run, run == 0 ? sketched : plain))).toList()).toList();
            int total = pending.stream().mapToInt(List::size).sum();
            int done = 0;
            List<CheckResult> results = new ArrayList<>();
            for (CompiledCheck check : checks) {
                List<RunRecord> runs = new ArrayList<>();
                for (Future<RunRecord> next : pending.get(results.size())) {
                    progress.report("Running checks", done++, total);
                    runs.add(await(next));
                }
                int shown = IntStream.range(0, runs.size()).filter(run -> !runs.get(run).passed()).findFirst().orElse(0);
                results.add(resultOf(check, runs, runs.get(shown).passed() ? runs.get(0) : run(check, shown, recorded)));
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    private static CheckResult resultOf(CompiledCheck check, List<RunRecord> runs, RunRecord shown) {
        int[] hits = new int[shown.probes().size()];
        runs.forEach(run -> Arrays.setAll(hits, probe -> Math.max(hits[probe], run.probes().get(probe))));
        return new CheckResult(check.check(), check.scenario().map(plan -> plan.forSeed(shown.seed())), shown,
                check.executed(hits), runs.size() == 1 ? Optional.empty() : Optional.of(new Repeats(quotaOf(check), runs)));
    }

    /** Runs only as many seeds as it takes to tell. */
    static boolean passes(CompiledCheck check, RunOptions options) {
        Quota quota = quotaOf(check);
        int passes = 0;
        for (int run = 0; passes < quota.needed() && run - passes <= quota.runs() - quota.needed(); run++) {
            passes += run(check, run, options).passed() ? 1 : 0;
        }
        return passes == quota.needed();
    }

    private static Quota quotaOf(CompiledCheck check) {
        return check.scenario().map(ScenarioPlan::quota).orElse(Quota.ONCE);
    }

    /** @param run counts from 0, which has the scenario's own seed */
    private static RunRecord run(CompiledCheck check, int run, RunOptions options) {
        return check.scenario().map(plan -> ScenarioRunner.run(plan, check.newController(), plan.seed() + run, options))
                .orElseGet(() -> TestRunner.run(check.test().orElseThrow(), check.newController(), options));
    }

    static <T> T await(Future<T> run) {
        try {
            return run.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The work was interrupted.");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
