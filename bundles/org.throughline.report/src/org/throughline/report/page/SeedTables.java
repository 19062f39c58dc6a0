package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.List;
import java.util.Optional;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.model.sim.MeasureClause;
import org.throughline.report.markup.Tag;
import org.throughline.sim.run.MeasureResult;
import org.throughline.sim.run.MeasureSummary;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Repeats;
import org.throughline.trace.Seconds;
import org.throughline.trace.SeedFailure;

/** What a scenario drew and measured, and how its seeds fared. */
final class SeedTables {
    private SeedTables() {
    }

    /** The facts of all the runs together. */
    static List<Tag> facts(Repeats repeats) {
        List<RunRecord> runs = repeats.runs();
        return List.of(Parts.fact("Passed", repeats.passes() + " of " + runs.size() + " runs"),
                Parts.fact("Needed", Integer.toString(repeats.quota().needed())),
                Parts.fact("Success rate", repeats.rate().text()),
                Parts.fact("Seeds", runs.get(0).seed() + " to " + runs.get(runs.size() - 1).seed()));
    }

    static List<Tag> measures(CheckResult run) {
        List<MeasureClause> clauses = Checks.clauses(run.check(), MeasureClause.class);
        List<MeasureResult> results = run.record().measures();
        if (results.isEmpty()) {
            return List.of();
        }
        Optional<List<MeasureSummary>> summaries = run.repeats().map(Repeats::measures);
        Tag rows = tag("tbody");
        for (int index = 0; index < results.size(); index++) {
            MeasureResult result = results.get(index);
            MeasureClause clause = clauses.get(index);
            Tag definition = tag("code").text(SourceText.of(clause.getValue()));
            if (clause.getCondition() != null) {
                definition.add(tag("b").text(" when ")).text(SourceText.of(clause.getCondition()));
            }
            String more = summaries.isPresent() ? summaries.get().get(index).text()
                    : result.reached() ? Seconds.text(result.timeMicros()) : "";
            rows.add(tag("tr").add(tag("td").add(tag("b").text(result.name())), tag("td").add(definition),
                    tag("td").text(result.text()), tag("td").text(more)));
        }
        return List.of(table(summaries.isPresent()
                ? Parts.headings("Measure", "Definition", "Seed " + run.record().seed(), "All seeds")
                : Parts.headings("Measure", "Definition", "Value", "Taken at"), rows));
    }

    /** Also where enough runs passed, since the others are what a team works on next. */
    static List<Tag> failures(Project project, CheckResult run) {
        return run.repeats().filter(all -> !all.failingSeeds().isEmpty()).map(all -> table(
                Parts.headings("Failed in", "What failed", "Line", "Seeds"),
                tag("tbody").add(run.seedFailures(project).stream().map(way -> tag("tr").add(
                        tag("td").text(way.seeds().size() + " of " + all.runs().size()),
                        tag("td").add(tag("code").text(way.what())), tag("td").add(Parts.place(way.failure().location())),
                        tag("td").text(SeedFailure.list(way.seeds())))).toList()))).stream().toList();
    }

    static List<Tag> drawn(RunRecord record) {
        return record.drawn().isEmpty() ? List.of() : List.of(tag("div", "set-up").add(
                tag("h5").text("Drawn from seed " + record.seed()), tag("dl", "facts")
                        .add(record.drawn().stream().map(each -> Parts.fact(each.name(), each.text())).toList())));
    }

    private static Tag table(Tag headings, Tag rows) {
        return tag("table", "plain expectations by-seed").add(headings, rows);
    }
}
