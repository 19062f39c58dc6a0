package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.List;
import org.throughline.lang.project.Project;
import org.throughline.report.chart.CourseFigure;
import org.throughline.report.chart.RunCharts;
import org.throughline.report.markup.Tag;
import org.throughline.sim.run.MeasureSummary;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;

/** The headline scenarios: how often each succeeds, what it measures, and its course. */
public final class Results {
    private Results() {
    }

    public static Tag of(Coverage coverage, Prominence prominence) {
        Project project = coverage.trace().project();
        return tag("div").add(summary(prominence.headlines())).add(otherRates(coverage, prominence))
                .add(prominence.headlines().stream().flatMap(run -> drive(project, run).stream()).toList());
    }

    private static Tag summary(List<CheckResult> headlines) {
        return tag("div", "scores").add(headlines.stream().map(run -> tag("div", "score card").add(
                tag("header").add(tag("div", "title-row").add(tag("h3", "grow").add(Parts.link(run)), Parts.badge(run)))
                        .add(run.repeats().map(all -> tag("p", "rate").add(tag("b").text(all.passes() + " of "
                                + all.runs().size())).text(" runs passed ").add(tag("span", "note").text(all.rate().text()
                                        + "; " + all.quota().needed() + " needed"))).stream().toList()))
                .add(measures(run))).toList());
    }

    private static List<Tag> otherRates(Coverage coverage, Prominence prominence) {
        List<Tag> rows = coverage.results().stream().filter(run -> !prominence.isHeadline(run))
                .flatMap(run -> run.repeats().stream().map(all -> tag("tr").add(tag("td").add(Parts.link(run)),
                        tag("td").add(Parts.badge(run)), tag("td").text(all.passes() + " of " + all.runs().size()),
                        tag("td", "soft").text(all.rate().text())))).toList();
        return rows.isEmpty() ? List.of() : List.of(tag("table", "plain measures rates card").add(
                Parts.headings("Other scenarios with several runs", "Result", "Runs passed", "Success rate"),
                tag("tbody").add(rows)));
    }

    private static List<Tag> measures(CheckResult run) {
        List<MeasureSummary> measures = MeasureSummary.of(run.repeats().map(all -> all.runs()).orElse(List.of(run.record())));
        return measures.isEmpty() ? List.of() : List.of(tag("table", "plain measures").add(tag("tbody").add(measures.stream()
                .map(measure -> tag("tr").add(tag("th").with("scope", "row").text(measure.name()),
                        tag("td").text(measure.text()))).toList())));
    }

    /** No element for a scenario without a course. */
    private static List<Tag> drive(Project project, CheckResult run) {
        RunRecord record = run.record();
        List<Double> failureTimes = CheckCards.failureTimes(project, run);
        return record.recording().filter(recording -> CheckCards.hasCourse(run, recording)).map(recording -> tag("div",
                "drive card").add(tag("div", "title-row").add(tag("h3").add(Parts.link(run)), tag("span", "soft").text("in "
                        + run.scenario().orElseThrow().world().name() + ", seed " + record.seed()
                        + (record.passed() || run.repeats().isEmpty() ? "" : ", the first that failed"))))
                .add(Comments.above(project, run.check()))
                .add(CourseFigure.large(run.scenario().orElseThrow().scene(), recording, failureTimes),
                        tag("div", "scroll").add(RunCharts.timeline(recording, failureTimes)))
                .add(SeedTables.drawn(record)))
                .stream().toList();
    }
}
