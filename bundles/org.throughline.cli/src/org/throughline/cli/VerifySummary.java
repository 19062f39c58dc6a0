package org.throughline.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.model.usdm.ChangeRequest;
import org.throughline.model.usdm.Requirement;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.trace.Basis;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.Failure;
import org.throughline.trace.Kinds;
import org.throughline.trace.OutlineRow;
import org.throughline.trace.Repeats;
import org.throughline.trace.SeedFailure;
import org.throughline.trace.Status;
import org.throughline.trace.Tally;
import org.throughline.trace.impact.UnlinkedDesign;

/** The text that {@code verify} prints: the checks, their failures, the specs, and the totals last, where the eye lands. */
final class VerifySummary {
    private static final int UNCOVERED_SHOWN = 10;

    private final Coverage coverage;
    private final Output output;
    private final Palette palette;

    private VerifySummary(Coverage coverage, Output output) {
        this.coverage = coverage;
        this.output = output;
        palette = output.palette();
    }

    static void print(Coverage coverage, Output output) {
        VerifySummary summary = new VerifySummary(coverage, output);
        summary.printChecks();
        summary.printSpecs();
        summary.printItems("Goals", coverage.trace().goals().stream().filter(goal -> !Basis.of(goal).isEmpty()).toList());
        summary.printItems("Use cases", coverage.trace().useCases());
        summary.printItems("Risks", coverage.trace().risks());
        summary.printItems("Changes", coverage.trace().changes());
        summary.printTotals();
    }

    private void printChecks() {
        Table table = new Table();
        for (CheckResult result : coverage.results()) {
            table.row("  " + RunSummary.verdict(result.passed(), palette), result.kind(), Text.plain(result.name()),
                    result.repeats().map(VerifySummary::describe).orElseGet(() -> RunSummary.ending(result.record())));
        }
        section("Checks", table);
        printMeasures();
        for (CheckResult result : coverage.results()) {
            Consequences consequences = new Consequences(result.seedFailures(coverage.trace().project()));
            for (Failure failure : result.failures(coverage.trace().project())) {
                if (!consequences.includes(failure)) {
                    output.lines(output.describe(failure));
                    output.lines(consequences.linesUnder(failure));
                    output.line("");
                }
            }
        }
    }

    private static String describe(Repeats repeats) {
        List<Long> failing = repeats.failingSeeds();
        return repeats.summary() + (failing.isEmpty() ? "" : "; failing seeds: " + SeedFailure.list(failing));
    }

    private void printMeasures() {
        Table table = new Table();
        for (CheckResult result : coverage.results()) {
            String name = "  " + Text.plain(result.name());
            result.repeats().ifPresentOrElse(
                    all -> all.measures().forEach(each -> table.row(name, Text.plain(each.name()), Text.plain(each.text()))),
                    () -> result.record().measures()
                            .forEach(each -> table.row(name, Text.plain(each.name()), Text.plain(each.text()))));
        }
        section("Measures", table);
    }

    private void printSpecs() {
        Table table = new Table();
        for (OutlineRow row : coverage.trace().outline()) {
            if (row.item() instanceof Traceable item && !(item instanceof ChangeRequest)) {
                addRows(table, item, item instanceof Spec ? "  " + TraceSummary.boxes(coverage.boxes(item)) : "");
            }
        }
        section("Specs (boxes: R reviewed, I implemented, T tested)", table);
    }

    private void printItems(String title, List<? extends Traceable> items) {
        Table table = new Table();
        items.forEach(item -> addRows(table, item, ""));
        section(title, table);
    }

    private void addRows(Table table, Traceable item, String boxes) {
        Status status = coverage.status(item);
        table.row("  " + TraceSummary.indent(item) + Text.plain(Kinds.nameOf(item)),
                palette.status(status) + (coverage.trace().suspects().has(item) ? ", " + palette.doubtful("suspect") : ""),
                Text.plain(item.getText()) + boxes);
        if (!(item instanceof Requirement) && status != Status.VERIFIED) {
            table.row("", "", "(" + Text.plain(coverage.explanation(item)) + ")");
        }
    }

    private void section(String title, Table table) {
        List<String> lines = table.lines();
        if (!lines.isEmpty()) {
            output.line(palette.strong(title));
            output.lines(lines);
            output.line("");
        }
    }

    private void printTotals() {
        long passed = coverage.results().stream().filter(CheckResult::passed).count();
        output.line(coverage.results().isEmpty() ? palette.doubtful("No checks ran: write a test or a scenario in a .sim file")
                : palette.verdict(coverage.allChecksPassed(),
                        passed + " of " + Text.count(coverage.results().size(), "check") + " passed"));
        String others = Stream.of(Status.values()).filter(status -> status != Status.VERIFIED && coverage.count(status) > 0)
                .map(status -> coverage.count(status) + " " + palette.status(status)).collect(Collectors.joining(", "));
        String verified = coverage.count(Status.VERIFIED) + " of " + Text.count(coverage.specs().size(), "spec") + " verified";
        output.line(others.isEmpty() ? palette.good(verified) : verified + " (" + others + ")");
        int suspect = coverage.trace().suspects().all().size();
        if (suspect > 0) {
            output.line(palette.doubtful(Text.count(suspect, "suspect link")) + ": look at each, then run 'throughline accept'");
        }
        printTally(coverage.states(), "state", "never entered");
        printTally(coverage.transitions(), "transition", "never taken");
        List<DesignElement> unlinked = UnlinkedDesign.of(coverage.trace());
        if (!unlinked.isEmpty()) {
            output.line(Text.count(unlinked.size(), "design element") + " without a spec");
            printElements(unlinked, "satisfies nothing");
        }
    }

    private void printTally(Tally tally, String noun, String missed) {
        output.line(tally.covered() + " of " + Text.count(tally.total(), noun) + " covered");
        printElements(tally.uncovered(), missed);
    }

    private void printElements(List<DesignElement> elements, String label) {
        elements.stream().limit(UNCOVERED_SHOWN).forEach(one -> output.line("  " + label + ": " + Text.plain(one.name())));
        if (elements.size() > UNCOVERED_SHOWN) {
            output.line("  and " + (elements.size() - UNCOVERED_SHOWN) + " more, listed in the report");
        }
    }
}
