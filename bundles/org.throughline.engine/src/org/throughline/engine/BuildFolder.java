package org.throughline.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

import org.throughline.compiler.Target;
import org.throughline.lang.project.Project;
import org.throughline.lang.project.ProjectFolder;
import org.throughline.lang.source.Diagnostic;
import org.throughline.model.sim.Study;
import org.throughline.report.HtmlReport;
import org.throughline.report.JUnitReport;
import org.throughline.sim.run.RunRecordJson;
import org.throughline.study.StudyResult;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;

/** Where a project's results go. */
public record BuildFolder(Path folder) {
    private static final String RECORD_SUFFIX = ".run.json";
    private static final int LONGEST_NAME = 60;
    /** Keeps an overtaken run from writing after its successor has discarded. */
    private static final Object RESULTS = new Object();

    public static BuildFolder of(Project project) {
        return in(project.folder());
    }

    public static BuildFolder in(Path projectFolder) {
        return new BuildFolder(projectFolder.resolve("build"));
    }

    public Path htmlReport() {
        return folder.resolve("report/index.html");
    }

    /** The page of one study. Verifying leaves it alone. */
    public Path studyReport(Project project, String study) {
        Set<String> taken = new HashSet<>();
        project.studies().stream().map(Study::getName).filter(Objects::nonNull).takeWhile(name -> !name.equals(study))
                .forEachOrdered(name -> fileName(name, taken));
        return folder.resolve("report/study-" + fileName(study, taken) + ".html");
    }

    /** Returns the {@link #studyReport}. */
    public Path writeStudy(Project project, StudyResult result) {
        Path page = studyReport(project, result.plan().name());
        AtomicFiles.write(page, HtmlReport.renderStudy(project, result));
        return page;
    }

    public Path junitReport() {
        return folder.resolve("report/junit.xml");
    }

    /** Holds one {@code NAME.run.json} for each scenario. */
    public Path runRecords() {
        return folder.resolve("runs");
    }

    public Path diagrams() {
        return folder.resolve("diagrams");
    }

    public Path generated(Target target) {
        return folder.resolve("generated").resolve(target.name().toLowerCase(Locale.ROOT));
    }

    /** Comes before verifying, so that however that ends, no earlier verdict passes for the current one. */
    void discardResults() {
        try {
            if (Files.isDirectory(folder) && isOurs()) {
                synchronized (RESULTS) {
                    deleteResults();
                }
            }
        } catch (IOException e) {
            throw EngineException.cannot("remove the earlier results in " + folder, e);
        }
    }

    /** The folder above may turn out to be no project at all, and then another tool's report is left alone. */
    private boolean isOurs() throws IOException {
        return !ProjectFolder.read(folder.toAbsolutePath().getParent()).files().isEmpty() || Files.isRegularFile(htmlReport())
                && new String(Files.readAllBytes(htmlReport()), StandardCharsets.UTF_8).contains(HtmlReport.MASTHEAD);
    }

    private void deleteResults() throws IOException {
        if (Files.isDirectory(htmlReport().getParent())) {
            Files.deleteIfExists(htmlReport());
            Files.deleteIfExists(junitReport());
        }
        if (Files.isDirectory(runRecords())) {
            try (DirectoryStream<Path> records = Files.newDirectoryStream(runRecords(), "*" + RECORD_SUFFIX)) {
                for (Path record : records) {
                    Files.delete(record);
                }
            }
        }
    }

    void write(Verification verification, Progress progress) {
        List<Diagnostic> diagnostics = verification.diagnostics();
        verification.coverage().ifPresentOrElse(coverage -> {
            writeRecords(coverage.results(), progress);
            store(junitReport(), JUnitReport.render(coverage), progress);
            store(htmlReport(), html(coverage, diagnostics), progress);
        }, () -> {
            store(junitReport(), JUnitReport.renderErrors(verification.project(), diagnostics), progress);
            store(htmlReport(), HtmlReport.renderErrors(verification.project(), diagnostics), progress);
        });
    }

    void writeHtml(Coverage coverage, List<Diagnostic> diagnostics) {
        AtomicFiles.write(htmlReport(), html(coverage, diagnostics));
    }

    private String html(Coverage coverage, List<Diagnostic> diagnostics) {
        Project project = coverage.trace().project();
        return HtmlReport.render(coverage, diagnostics, MutationFile.current(this, project), Tuning.journals(project));
    }

    private void writeRecords(List<CheckResult> results, Progress progress) {
        Set<String> taken = new HashSet<>();
        for (CheckResult result : results) {
            if (result.scenario().isPresent()) {
                store(runRecords().resolve(fileName(result.name(), taken) + RECORD_SUFFIX),
                        out -> RunRecordJson.write(result.record(), out), progress);
            }
        }
    }

    private static void store(Path file, String text, Progress progress) {
        store(file, out -> out.write(text), progress);
    }

    private static void store(Path file, AtomicFiles.Content content, Progress progress) {
        synchronized (RESULTS) {
            Engine.step(progress, "Writing the report");
            AtomicFiles.write(file, content);
        }
    }

    /** Backquotes make any text a name, and some file systems ignore case. */
    static String fileName(String name, Set<String> taken) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}_-]", "_");
        safe = safe.substring(0, safe.offsetByCodePoints(0, Math.min(LONGEST_NAME, safe.codePointCount(0, safe.length()))));
        String candidate = safe;
        for (int number = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); number++) {
            candidate = safe + "-" + number;
        }
        return candidate;
    }
}
