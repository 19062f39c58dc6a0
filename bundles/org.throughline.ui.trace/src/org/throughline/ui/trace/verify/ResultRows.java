package org.throughline.ui.trace.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.osgi.util.NLS;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.model.sim.ExpectClause;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.Outcome;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.Failure;
import org.throughline.trace.Repeats;
import org.throughline.trace.SeedFailure;
import org.throughline.trace.Status;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.Standing;
import org.throughline.trace.table.TraceTable;
import org.throughline.ui.link.Sources;
import org.throughline.ui.link.Statuses;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.verify.ResultRow.Replay;
import org.throughline.ui.trace.view.Words;

/** Lists a verification's results, with what needs attention first. */
final class ResultRows {
    private final List<ResultRow> rows = new ArrayList<>();

    private ResultRows() {
    }

    static List<ResultRow> of(Coverage coverage, TraceTable table) {
        ResultRows list = new ResultRows();
        list.addChecks(coverage);
        list.addItems(Messages.specs, table, Row.Kind.SPEC);
        list.addItems(Messages.risks, table, Row.Kind.RISK);
        if (!coverage.warnings().isEmpty()) {
            list.addHeading(Statuses.warning(), Messages.warnings, Integer.toString(coverage.warnings().size()));
            // The engine's own words for a suspect link point to the command line.
            coverage.warnings().stream().filter(warning -> !warning.code().equals("suspect-link"))
                    .forEach(warning -> list.add(warning, 1));
            coverage.trace().suspects().all().forEach(link -> list.add(new Diagnostic(link.location(), Severity.WARNING,
                    "suspect-link", NLS.bind(Messages.suspectLink, link.target().getName(), link.source())), 1));
        }
        return list.rows;
    }

    static List<ResultRow> of(List<Diagnostic> errors) {
        ResultRows list = new ResultRows();
        errors.forEach(error -> list.add(error, 0));
        return list.rows;
    }

    private void addChecks(Coverage coverage) {
        addHeading(iconOf(coverage.allChecksPassed()), Messages.checks, NLS.bind(Messages.share,
                coverage.results().stream().filter(CheckResult::passed).count(), coverage.results().size()));
        for (CheckResult result : coverage.results().stream().sorted(Comparator.comparing(CheckResult::passed)).toList()) {
            RunRecord run = result.record();
            String key = "\ncheck " + result.name();
            rows.add(new ResultRow(key, 1, iconOf(result.passed()), result.name(),
                    result.passed() ? Messages.passed : Messages.failed, outcomeOf(result), Optional.of(result.location()),
                    Optional.of(new Replay(result.name(), run.seed(), run.timeMicros()))));
            if (result.repeats().isEmpty()) {
                List<Failure> failures = result.failures(coverage.trace().project());
                for (int index = 0; index < failures.size(); index++) {
                    addFailure(key + "\n" + index, result, run, failures.get(index), "");
                }
            } else {
                addFailures(key, result, result.repeats().get().runs(), result.seedFailures(coverage.trace().project()));
            }
        }
    }

    /** Also where enough runs passed, so that each failing seed can be replayed. */
    private void addFailures(String key, CheckResult result, List<RunRecord> runs, List<SeedFailure> ways) {
        for (int index = 0; index < ways.size(); index++) {
            SeedFailure way = ways.get(index);
            addFailure(key + "\n" + index, result, runs.get((int) (way.seed() - runs.get(0).seed())), way.failure(),
                    "\n" + NLS.bind(Messages.inSeeds, new Object[] {way.seeds().size(), runs.size(), Long.toString(way.seed())}));
        }
    }

    private void addFailure(String key, CheckResult result, RunRecord run, Failure failure, String note) {
        List<ExpectClause> clauses = result.expectations();
        String what = run.expectations().stream()
                .filter(one -> one.failed() && Location.whole(clauses.get(one.index())).equals(failure.location())).findFirst()
                .map(unmet -> NLS.bind(Messages.expectationFailed, unmet.text())).orElseGet(() -> endingOf(run));
        rows.add(new ResultRow(key, 2, iconOf(false), Sources.describe(failure.location()), "", what + note + detailOf(failure),
                Optional.of(failure.location()), Optional.of(new Replay(result.name(), run.seed(), failure.timeMicros()))));
    }

    private static String outcomeOf(CheckResult result) {
        if (result.repeats().isPresent()) {
            Repeats all = result.repeats().get();
            return NLS.bind(Messages.runsPassed, new Object[] {all.passes(), all.runs().size(), all.quota().needed()});
        }
        RunRecord run = result.record();
        return switch (run.outcome()) {
            case GOAL -> Messages.outcomeGoal;
            case FAILED -> Messages.outcomeFailed;
            case TIMEOUT -> Messages.outcomeTimeout;
            case FAULT -> Messages.outcomeFault;
            case COMPLETED -> Messages.outcomeCompleted;
        } + " " + NLS.bind(Messages.expectationsHeld, run.expectations().stream().filter(ExpectationResult::held).count(),
                run.expectations().size());
    }

    private static String endingOf(RunRecord run) {
        return NLS.bind(run.fault().isPresent() ? Messages.endingFault
                : run.outcome() == Outcome.FAILED ? Messages.endingFailed
                        : Messages.endingGoal, run.ending().orElseThrow().text());
    }

    private static String detailOf(Failure failure) {
        return (failure.values().isEmpty() ? "" : "\n" + NLS.bind(Messages.values, failure.values()))
                + (failure.activeStates().isEmpty() ? "" : "\n" + NLS.bind(Messages.activeStates, failure.activeStates()));
    }

    private void addItems(String title, TraceTable table, Row.Kind kind) {
        List<Row> items = table.rows().stream().filter(row -> row.kind() == kind).sorted(Comparator.comparing(ResultRows::isDone)
                .thenComparing(row -> isDone(row) ? Status.VERIFIED : standing(row).status())).toList();
        if (items.isEmpty()) {
            return;
        }
        Status worst = items.stream().map(row -> standing(row).status()).sorted().findFirst().orElseThrow();
        addHeading(worst == Status.FAILING || items.stream().allMatch(ResultRows::isDone) ? Statuses.icon(worst, false)
                : Statuses.warning(), title, NLS.bind(Messages.share,
                        items.stream().filter(row -> standing(row).status() == Status.VERIFIED).count(), items.size()));
        for (Row row : items) {
            Standing standing = standing(row);
            rows.add(new ResultRow(row.key(), 1, Words.icon(standing), row.id(), Words.status(standing),
                    row.text() + "\n" + Words.why(row), Optional.of(row.location()), standing.moments().stream().findFirst()
                            .map(moment -> new Replay(moment.check(), moment.seed(), moment.timeMicros()))));
        }
    }

    private static boolean isDone(Row row) {
        return standing(row).status().isSettled() && !standing(row).suspect();
    }

    private static Standing standing(Row row) {
        return row.standing().orElseThrow();
    }

    private void addHeading(ImageDescriptor icon, String title, String status) {
        rows.add(new ResultRow("\n" + title, 0, icon, title, status, "", Optional.empty(), Optional.empty()));
    }

    private void add(Diagnostic diagnostic, int depth) {
        rows.add(new ResultRow("\n" + rows.size(), depth, diagnostic.severity() == Severity.ERROR ? iconOf(false)
                : Statuses.warning(), Sources.describe(diagnostic.location()), "",
                diagnostic.message() + " [" + diagnostic.code() + "]", Optional.of(diagnostic.location()), Optional.empty()));
    }

    private static ImageDescriptor iconOf(boolean passed) {
        return Statuses.icon(passed ? Status.VERIFIED : Status.FAILING, false);
    }
}
