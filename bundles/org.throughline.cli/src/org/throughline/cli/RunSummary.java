package org.throughline.cli;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.throughline.engine.Simulation;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.LogEntry;
import org.throughline.sim.run.Quantity;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.Seconds;
import org.throughline.trace.SeedFailure;
import org.throughline.trace.SuccessRate;

/** The text that {@code run} prints. */
final class RunSummary {
    private RunSummary() {
    }

    static void print(Simulation simulation, Output output) {
        if (simulation.runs().size() == 1) {
            printOne(simulation.runs().get(0), output);
        } else {
            printMany(simulation, output);
        }
        Consequences consequences = new Consequences(simulation.failures());
        Set<Long> seedsShown = new HashSet<>();
        for (SeedFailure failure : consequences.all()) {
            if (consequences.includes(failure.failure())) {
                continue;
            }
            output.line("");
            output.lines(output.describe(failure.failure()));
            output.lines(consequences.linesUnder(failure.failure()));
            if (simulation.runs().size() > 1) {
                output.line("       first seen with: --seed " + failure.seed());
                simulation.runs().stream().filter(run -> run.seed() == failure.seed() && !run.drawn().isEmpty())
                        .filter(run -> seedsShown.add(run.seed()))
                        .forEach(run -> output.line("       drawn: " + Text.plain(Quantity.list(run.drawn()))));
            }
        }
    }

    /** Such as "goal at 14.9 s". */
    static String ending(RunRecord run) {
        return run.outcome().label() + " at " + Seconds.text(run.timeMicros());
    }

    static String verdict(boolean passed, Palette palette) {
        return palette.verdict(passed, passed ? "passed" : "FAILED");
    }

    private static void printOne(RunRecord run, Output output) {
        Palette palette = output.palette();
        output.line(Text.plain(run.name()) + ", seed " + run.seed() + ": " + verdict(run.passed(), palette) + ", outcome "
                + ending(run));
        output.line("Travelled " + Text.decimal(run.travelled(), 1) + " mm to x = " + Text.decimal(run.pose().x(), 1)
                + " mm, y = " + Text.decimal(run.pose().y(), 1) + " mm, heading "
                + Text.decimal(run.pose().heading(), 1) + " deg");
        Table table = new Table();
        for (ExpectationResult result : run.expectations()) {
            String verdict = switch (result.verdict()) {
                case HELD -> palette.good("held");
                case FAILED -> palette.bad("FAILED");
                case UNDECIDED -> palette.doubtful("undecided");
            };
            table.row("  " + verdict, Text.word(result.mode()) + " " + Text.plain(result.text()));
        }
        output.lines(table.lines());
        Table drawn = new Table();
        run.drawn().forEach(each -> drawn.row("  " + Text.plain(each.name()), Text.plain(each.text())));
        section("Drawn", drawn, output);
        Table measures = new Table();
        run.measures().forEach(each -> measures.row("  " + Text.plain(each.name()), Text.plain(each.text())
                + (each.reached() && each.timeMicros() < run.timeMicros() ? ", at " + Seconds.text(each.timeMicros()) : "")));
        section("Measures", measures, output);
        printLog(run.log(), output);
    }

    private static void section(String title, Table table, Output output) {
        if (!table.lines().isEmpty()) {
            output.line(output.palette().strong(title));
            output.lines(table.lines());
        }
    }

    private static void printLog(List<LogEntry> log, Output output) {
        Table table = new Table();
        log.forEach(entry -> table.row("  " + Seconds.text(entry.timeMicros()), Text.plain(entry.text())));
        section("Log", table, output);
    }

    private static void printMany(Simulation simulation, Output output) {
        List<RunRecord> runs = simulation.runs();
        SuccessRate rate = simulation.successRate();
        output.line(Text.plain(simulation.scenario().getName()) + ", seeds " + runs.get(0).seed() + " to "
                + runs.get(runs.size() - 1).seed() + ": " + output.palette().verdict(rate.passed() == rate.total(),
                        rate.passed() + " of " + rate.total() + " runs passed"));
        Table table = new Table();
        table.row("  success rate", rate.text());
        runs.stream()
                .collect(Collectors.groupingBy(RunRecord::outcome, TreeMap::new, Collectors.summarizingDouble(RunRecord::time)))
                .forEach((outcome, times) -> table.row("  " + outcome.label(), describe(times)));
        List<RunRecord> failed = simulation.failedRuns();
        if (!failed.isEmpty()) {
            table.row("  failing seeds", SeedFailure.list(failed.stream().map(RunRecord::seed).toList())
                    + (failed.size() > SeedFailure.SEEDS_SHOWN ? " (--json lists all)" : ""));
        }
        table.row("  simulated", Text.count(simulation.steps(), "step") + " in " + Text.decimal(simulation.seconds(), 2)
                + " s on " + Text.count(simulation.threads(), "thread"));
        output.lines(table.lines());
        Table measures = new Table();
        simulation.measures().forEach(each -> measures.row("  " + Text.plain(each.name()), Text.plain(each.text())));
        section("Measures", measures, output);
        Table failures = new Table();
        simulation.failures().stream().sorted(Comparator.comparingInt(each -> -each.seeds().size()))
                .forEach(each -> failures.row("  " + each.seeds().size() + " of " + runs.size(), Text.plain(each.what()),
                        (each.seeds().size() == 1 ? "seed " : "seeds ") + SeedFailure.list(each.seeds())));
        section("What failed", failures, output);
    }

    private static String describe(DoubleSummaryStatistics times) {
        return Text.count(times.getCount(), "run") + ", at " + Text.decimal(times.getAverage(), 2) + " s on average ("
                + Text.decimal(times.getMin(), 2) + " to " + Text.decimal(times.getMax(), 2) + " s)";
    }
}
