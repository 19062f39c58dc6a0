package org.throughline.engine;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

import org.throughline.compiler.CheckCompiler;
import org.throughline.compiler.CompilationException;
import org.throughline.compiler.CompiledCheck;
import org.throughline.compiler.ToolchainException;
import org.throughline.lang.project.Project;
import org.throughline.lang.types.StagingException;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.run.RunOptions;
import org.throughline.trace.mutation.Mutant;

/** Runs checks on changed designs, in parallel. Each mutant is a project of its own in memory; the files are never touched. */
final class MutantTrials {
    private final Path folder;
    private final Map<String, String> texts = new HashMap<>();
    private final VerifyRequest request;

    MutantTrials(Project project, VerifyRequest request) {
        this.request = request;
        folder = project.folder();
        project.files().forEach(file -> texts.put(file, project.text(file)));
    }

    /**
     * @param work for each mutant, the checks of each spec that it belongs to
     * @return for each mutant, the checks that failed, at least one of each spec that has any; empty if it has errors
     */
    Map<Mutant, Optional<Set<String>>> run(Map<Mutant, Set<Set<String>>> work, Progress progress) {
        ExecutorService pool = Executors.newFixedThreadPool(request.threads());
        RunOptions options = RunOptions.PLAIN.cancelledWhen(() -> progress.cancelled() || pool.isShutdown());
        try {
            Map<Mutant, Future<Optional<Set<String>>>> pending = new LinkedHashMap<>();
            work.forEach((mutant, groups) -> pending.put(mutant, pool.submit(() -> tried(mutant, groups, options))));
            Map<Mutant, Optional<Set<String>>> failures = new HashMap<>();
            pending.forEach((mutant, trial) -> {
                progress.report("Trying mutants", failures.size(), pending.size());
                failures.put(mutant, Verifier.await(trial));
                if (progress.cancelled()) {
                    throw new CancellationException("The work was cancelled.");
                }
            });
            return failures;
        } catch (ToolchainException e) {
            throw EngineException.of(e);
        } catch (CompilationException e) {
            throw EngineException.of(e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** A changed const may take a world's drawn value out of its range, which is an error like one in the text. */
    private Optional<Set<String>> tried(Mutant mutant, Set<Set<String>> groups, RunOptions options) {
        try {
            return attempt(mutant, groups, options);
        } catch (StagingException unfit) {
            return Optional.empty();
        }
    }

    private Optional<Set<String>> attempt(Mutant mutant, Set<Set<String>> groups, RunOptions options) {
        Map<String, String> changed = new HashMap<>(texts);
        changed.compute(mutant.location().file(), (file, text) -> mutant.applyTo(text));
        Project project = Project.load(folder, changed);
        if (project.hasErrors()) {
            return Optional.empty();
        }
        // Tests go first: they are quick, and one failure spares the spec's scenarios.
        List<CheckCase> checks = project.checks().stream()
                .filter(check -> groups.stream().anyMatch(group -> group.contains(check.getName())))
                .sorted(Comparator.comparing(Scenario.class::isInstance)).toList();
        Set<String> failed = new HashSet<>();
        for (CompiledCheck check : CheckCompiler.compile(checks, request.backend())) {
            String name = check.check().getName();
            if (groups.stream().anyMatch(group -> group.contains(name) && Collections.disjoint(group, failed))
                    && !Verifier.passes(check, options)) {
                failed.add(name);
            }
        }
        return Optional.of(failed);
    }
}
