package org.throughline.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.throughline.exchange.ExportFormat;
import org.throughline.exchange.Exporter;
import org.throughline.exchange.Findings;
import org.throughline.lang.Language;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import org.throughline.model.design.Component;
import org.throughline.trace.Coverage;

/** The services that bring other tools' files into a project and write them out, on the same terms as {@link Engine}. */
public final class Exchange {
    private Exchange() {
    }

    /** Imports all the files or none. Errors in them are part of the result. The folder need not exist. */
    public static Import importFiles(List<Path> files, Path folder, Progress progress) {
        return importFiles(files, folder, false, progress);
    }

    /** With {@code overwrite}, requirements replace the project's items of the same IDs, however those came there. */
    public static Import importFiles(List<Path> files, Path folder, boolean overwrite, Progress progress) {
        return Imports.run(files, folder, overwrite, progress);
    }

    /** Returns the warnings about what the format cannot hold. */
    public static List<Diagnostic> export(Project project, ExportFormat format, Optional<String> component, Path file) {
        return export(project, format, component, file, Progress.NONE);
    }

    /** A cancelled export leaves the file as it was. */
    public static List<Diagnostic> export(Project project, ExportFormat format, Optional<String> component, Path file,
            Progress progress) {
        if (project.hasErrors()) {
            throw new EngineException(EngineException.Blame.INPUT, "The model has errors.", project.diagnostics());
        }
        if (Language.ofFile(file.toString()).isPresent()) {
            throw new EngineException(EngineException.Blame.USAGE, "would-overwrite",
                    "'" + file + "' is the name of a model file. Give the export another extension.");
        }
        Findings findings = new Findings();
        Exporter exporter = format.exporter();
        Optional<Component> chosen = choose(project, format, component);
        Optional<Coverage> results = exporter.showsResults() ? results(project, findings, progress) : Optional.empty();
        byte[] content = results.map(coverage -> exporter.write(coverage, chosen, findings))
                .orElseGet(() -> exporter.write(project, chosen, findings));
        if (findings.hasErrors()) {
            throw new EngineException(EngineException.Blame.INPUT, "The model cannot be exported.", findings.diagnostics());
        }
        Engine.step(progress, "Writing");
        AtomicFiles.write(file, format.exporter().packaged(content, file.toString()));
        return findings.diagnostics();
    }

    /** A failing check is a result to show. A design that does not compile still has requirements to hand over. */
    private static Optional<Coverage> results(Project project, Findings findings, Progress progress) {
        Verification verification = Verifier.evaluate(project, VerifyRequest.standard(), progress);
        if (verification.coverage().isEmpty()) {
            verification.diagnostics().stream().filter(found -> found.severity() == Severity.ERROR).forEach(
                    error -> findings.warning(error.location(), "no-results",
                            "The checks could not be run, so the export shows no results. " + error.message()));
        }
        return verification.coverage();
    }

    private static Optional<Component> choose(Project project, ExportFormat format, Optional<String> name) {
        Optional<Component> named = name.map(one -> ComponentNames.find(project, one));
        Optional<List<Component>> candidates = format.exporter().candidates(project);
        if (candidates.isEmpty() || named.filter(candidates.get()::contains).isPresent()) {
            return named;
        }
        List<String> names = candidates.get().stream().map(ComponentNames::qualified).toList();
        if (names.isEmpty()) {
            throw new EngineException(EngineException.Blame.INPUT, "no-component",
                    "No component has a machine, so there is nothing to export as " + format + ".");
        }
        if (named.isPresent() || names.size() > 1) {
            throw new EngineException(EngineException.Blame.USAGE, named.isPresent() ? "no-machine" : "ambiguous-component",
                    format + " holds the machine of one component. Give --component one of " + Choices.list(names) + ".");
        }
        return Optional.of(candidates.get().get(0));
    }
}
