package org.throughline.ui.trace.verify;

import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.osgi.util.NLS;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.Status;
import org.throughline.trace.Tally;
import org.throughline.trace.table.TraceTable;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Statuses;
import org.throughline.ui.model.ModelTexts;
import org.throughline.ui.trace.Messages;

/**
 * What came of one verification. It holds no part of the model, so the UI thread may read it.
 *
 * @param brief the summary for the status bar
 * @param table empty when errors kept the checks from running
 */
public record Verdict(boolean ran, ImageDescriptor icon, String brief, String summary, List<ResultRow> rows, TraceTable table,
        ModelTexts texts) {

    static Verdict of(IProject project, Coverage coverage) {
        int verified = coverage.count(Status.VERIFIED);
        int specs = coverage.specs().size();
        long passed = coverage.results().stream().filter(CheckResult::passed).count();
        int checks = coverage.results().size();
        Tally states = coverage.states();
        Tally transitions = coverage.transitions();
        TraceTable table = TraceTable.of(coverage, item -> Explanations.of(coverage, item));
        boolean done = coverage.allSpecsSettled() && coverage.trace().suspects().all().isEmpty();
        ImageDescriptor icon = checks == 0 ? Ui.icon(Verdict.class, "pending")
                : Statuses.icon(passed < checks ? Status.FAILING : Status.VERIFIED, !done);
        return new Verdict(true, icon, passed < checks ? NLS.bind(Messages.briefFailed, checks - passed, checks)
                : NLS.bind(Messages.briefVerified, verified, specs),
                NLS.bind(Messages.summary, new Object[] {project.getName(), verified, specs, passed, checks, states.covered(),
                        states.total(), transitions.covered(), transitions.total()}),
                ResultRows.of(coverage, table), table, ModelTexts.of(coverage.trace().project()));
    }

    static Verdict ofErrors(IProject project, List<Diagnostic> diagnostics, ModelTexts texts) {
        return new Verdict(false, Statuses.icon(Status.FAILING, false), Messages.briefErrors,
                NLS.bind(Messages.notVerified, project.getName()),
                ResultRows.of(diagnostics.stream().filter(one -> one.severity() == Severity.ERROR).toList()), TraceTable.EMPTY,
                texts);
    }
}
