package org.throughline.ui.trace.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.osgi.util.NLS;
import org.throughline.engine.BuildFolder;
import org.throughline.engine.Verification;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.model.ModelTexts;

/**
 * What the Verification view shows. It holds no part of the model, so the UI thread may read it.
 *
 * @param texts what was verified; empty, like the report, when errors kept the checks from running
 */
record Verdict(IProject project, String summary, List<Row> rows, Optional<Path> report, Optional<ModelTexts> texts) {
    static Verdict of(IProject project, Verification verification) {
        Project model = verification.project();
        Coverage coverage = verification.coverage().orElseThrow();
        int verified = coverage.count(org.throughline.trace.Status.VERIFIED);
        int specs = coverage.specs().size();
        long passed = coverage.results().stream().filter(CheckResult::passed).count();
        int checks = coverage.results().size();
        Row specRows = Row.heading(icon(coverage, coverage.trace().specs()), Messages.specs,
                NLS.bind(Messages.share, verified, specs), rows(coverage, coverage.trace().specs()));
        Row checkRows = Row.heading(coverage.allChecksPassed() ? "verified" : "failing", Messages.checks,
                NLS.bind(Messages.share, passed, checks), coverage.results().stream()
                        .sorted(Comparator.comparing(CheckResult::passed)).map(one -> Row.of(model, one)).toList());
        List<Row> rows = new ArrayList<>(
                coverage.allChecksPassed() ? List.of(specRows, checkRows) : List.of(checkRows, specRows));
        if (!coverage.trace().risks().isEmpty()) {
            rows.add(Row.heading(icon(coverage, coverage.trace().risks()), Messages.risks, "",
                    rows(coverage, coverage.trace().risks())));
        }
        if (!coverage.warnings().isEmpty()) {
            rows.add(Row.heading("warning", Messages.warnings, "", coverage.warnings().stream().map(Row::of).toList()));
        }
        String summary = NLS.bind(Messages.summary, new Object[] {project.getName(), verified, specs, passed, checks,
                coverage.states().covered(), coverage.states().total(),
                coverage.transitions().covered(), coverage.transitions().total()});
        return new Verdict(project, summary, rows, Optional.of(BuildFolder.of(model).htmlReport()),
                Optional.of(ModelTexts.of(model)));
    }

    private static List<Row> rows(Coverage coverage, List<? extends Traceable> items) {
        return items.stream().map(item -> Row.of(coverage, item)).toList();
    }

    /** That of the worst status, or a warning while work is left. */
    private static String icon(Coverage coverage, List<? extends Traceable> items) {
        return items.stream().anyMatch(item -> !coverage.status(item).isSettled() || coverage.trace().suspects().has(item))
                ? "warning" : items.stream().map(coverage::status).sorted().findFirst().map(worst -> worst.label())
                        .orElse("verified");
    }

    static Verdict ofErrors(IProject project, List<Diagnostic> errors) {
        return new Verdict(project, NLS.bind(Messages.notVerified, project.getName()), errors.stream().map(Row::of).toList(),
                Optional.empty(), Optional.empty());
    }
}
