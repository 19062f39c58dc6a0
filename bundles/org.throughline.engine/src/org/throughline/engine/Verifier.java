package org.throughline.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

import org.throughline.compiler.CheckCompiler;
import org.throughline.compiler.CompilationException;
import org.throughline.compiler.CompiledCheck;
import org.throughline.compiler.ToolchainException;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioRunner;
import org.throughline.sim.run.TestRunner;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.Failure;
import org.throughline.trace.TraceModel;
import org.throughline.trace.accept.AcceptedLinks;

/** Compiles and runs every check of a project, and joins the records with the trace. */
final class Verifier {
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
        List<RunRecord> records = runAll(checks, request.threads(), progress);
        List<CheckResult> results = new ArrayList<>();
        for (int i = 0; i < checks.size(); i++) {
            CompiledCheck check = checks.get(i);
            RunRecord record = records.get(i);
            int[] probes = record.probes().stream().mapToInt(Integer::intValue).toArray();
            results.add(new CheckResult(check.check(), check.scenario().map(plan -> plan.forSeed(record.seed())), record,
                    check.executed(probes)));
            Failure.of(project, check.check(), record).forEach(failure -> diagnostics.add(failure.diagnostic()));
        }
        Coverage coverage = Coverage.of(TraceModel.of(project, accepted), results);
        diagnostics.addAll(coverage.warnings());
        return new Verification(project, diagnostics, Optional.of(coverage));
    }

    /** The workers never touch the model, which is not thread-safe. */
    private static List<RunRecord> runAll(List<CompiledCheck> checks, int threads, Progress progress) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        RunOptions options = RunOptions.RECORDED.cancelledWhen(() -> progress.cancelled() || pool.isShutdown());
        try {
            List<Future<RunRecord>> pending = checks.stream().map(check -> pool.submit(() -> run(check, options))).toList();
            List<RunRecord> records = new ArrayList<>();
            for (Future<RunRecord> next : pending) {
                progress.report("Running checks", records.size(), checks.size());
                records.add(await(next));
            }
            return records;
        } finally {
            pool.shutdownNow();
        }
    }

    static RunRecord run(CompiledCheck check, RunOptions options) {
        return check.scenario().map(plan -> ScenarioRunner.run(plan, check.newController(), plan.seed(), options))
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
