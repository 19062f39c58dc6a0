package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.lang.project.Project;
import org.throughline.report.chart.PlotFigure;
import org.throughline.report.markup.Tag;
import org.throughline.report.plot.Dot;
import org.throughline.report.plot.Plot;
import org.throughline.report.plot.RateMap;
import org.throughline.report.plot.StudyPlots;
import org.throughline.study.Parameter;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;
import org.throughline.trace.Status;

/** A study: its best values, its plots and its trials. */
public final class StudyCards {
    private static final int MOST_ROWS = 2000;

    private final StudyResult result;
    private final StudyPlan plan;
    private final StudyPlots plots;

    private StudyCards(StudyResult result) {
        this.result = result;
        plan = result.plan();
        plots = new StudyPlots(result, StudyPlots.Words.ENGLISH);
    }

    public static Tag of(Project project, List<StudyResult> studies) {
        return tag("div").add(studies.stream().map(study -> new StudyCards(study).card(project)).toList());
    }

    private Tag card(Project project) {
        Tag title = tag("div", "title-row").add(tag("h3").text(plan.name()), tag("span", "soft grow").text(purpose()));
        if (!result.complete()) {
            title.add(Parts.flag("stopped after " + result.trials().size() + " of " + plan.trials()));
        }
        Tag header = tag("header").add(title).add(project.studies().stream().filter(one -> plan.name().equals(one.getName()))
                .flatMap(one -> Comments.above(project, one).stream()).toList()).add(headline(), facts());
        Tag figures = tag("div", "study-plots").add(overview()).add(key()).add(tag("div", plan.isSweep() ? "" : "pairs")
                .add(plots.details().stream().map(plot -> PlotFigure.of(plot, plan.isSweep() ? 1040 : 510, 200, this::tooltip))
                        .toList()));
        return tag("article", "check study card").with("id", Parts.anchor("study-", plan.name())).add(header).add(bestValues())
                .add(figures, table());
    }

    private String purpose() {
        return (plan.isSweep() ? "success rate of " : (plan.objective().maximise() ? "maximise " : "minimise ")
                + plan.objective().text() + " in ") + plan.scenario();
    }

    private Tag headline() {
        Tag line = tag("p", "rate");
        if (plan.isSweep()) {
            return line.add(tag("b").text(StudyPlots.safeCells(result) + " of " + result.trials().size()))
                    .text(" cells passed every run");
        }
        return result.best().map(best -> line.add(tag("b").text(StudyPlots.score(plan, best)))
                .text(" at best, in trial " + best.number()))
                .orElseGet(() -> line.add(Parts.badge(Status.FAILING, "no best")).text(
                        plan.kept().isEmpty() ? " No trial passed." : " No trial both passed and kept the specs."));
    }

    private Tag facts() {
        Tag facts = tag("dl", "facts");
        if (!plan.isSweep()) {
            facts.add(Parts.fact("Method", plan.method()), Parts.fact("Seed", Long.toString(plan.seed())),
                    Parts.fact("Trials", Integer.toString(result.trials().size())),
                    Parts.fact("Failed", Long.toString(count(Dot.Kind.FAILED))));
        }
        facts.add(Parts.fact("Runs", Integer.toString(result.trials().stream().mapToInt(trial -> trial.runs().size()).sum())));
        return plan.kept().isEmpty() ? facts : facts.add(Parts.fact("Keeps", String.join(", ", plan.kept())),
                Parts.fact("Broke one", Long.toString(count(Dot.Kind.BROKE_SPEC))));
    }

    private long count(Dot.Kind kind) {
        return result.trials().stream().filter(trial -> plots.kindOf(trial) == kind).count();
    }

    private List<Tag> bestValues() {
        return result.best().filter(best -> !plan.isSweep()).map(best -> tag("table", "plain measures best-values").add(
                Parts.headings("Param", "Best", "When the study began", "Searched"),
                tag("tbody").add(plan.parameters().stream().map(each -> row(each.name(), value(each, best),
                        result.baseline().map(own -> value(each, own)).orElse(""), searched(each))).toList())
                        .add(row(plan.objective().text(), StudyPlots.score(plan, best),
                                result.baseline().map(this::outcome).orElse(""), "")))).stream().toList();
    }

    private static Tag row(String name, String best, String before, String searched) {
        return tag("tr").add(tag("th").with("scope", "row").text(name), tag("td").add(tag("b").text(best)),
                tag("td").text(before), tag("td", "soft").text(searched));
    }

    private static String value(Parameter parameter, Trial trial) {
        return Optional.ofNullable(trial.params().get(parameter.name())).map(parameter::text).orElse("drawn");
    }

    private static String searched(Parameter parameter) {
        return parameter.choices().isEmpty() ? parameter.text(parameter.low()) + " to " + parameter.text(parameter.high())
                : parameter.choices().stream().map(parameter::text).collect(Collectors.joining(", "));
    }

    private Tag overview() {
        Plot plot = plots.overview();
        return PlotFigure.of(plot, 1040, plot instanceof RateMap map ? 60 + Math.min(600, 36 * map.y().levels().size()) : 280,
                this::tooltip);
    }

    private Tag key() {
        if (plan.isSweep()) {
            return tag("p", "note").text("Each cell gives the percentage of its runs that passed. Solid cells passed them all.");
        }
        Tag key = tag("ul", "counts").add(entry(Dot.Kind.SCORED, "passed"), entry(Dot.Kind.BEST, "best"),
                tag("li").add(tag("span", "swatch best-so-far")).text("best so far"), entry(Dot.Kind.FAILED, "failed"));
        return plan.kept().isEmpty() ? key : key.add(entry(Dot.Kind.BROKE_SPEC, "broke a kept spec"));
    }

    private static Tag entry(Dot.Kind kind, String meaning) {
        return tag("li").add(PlotFigure.icon(kind)).text(meaning);
    }

    private String tooltip(int index) {
        Trial trial = result.trials().get(index);
        return (plan.isSweep() ? "Cell " : "Trial ") + trial.number() + ": " + outcome(trial) + "\n"
                + StudyPlots.values(plan, trial);
    }

    private String outcome(Trial trial) {
        if (trial.refusal().isPresent()) {
            return "refused: " + trial.refusal().get();
        }
        String score = StudyPlots.score(plan, trial);
        if (!trial.passed() && !plan.isSweep()) {
            return score.isEmpty() ? "failed" : "failed, scored " + score;
        }
        return trial.broken().isEmpty() ? score : score + ", but broke " + String.join(", ", trial.broken());
    }

    private Tag table() {
        String noun = plan.isSweep() ? "cell" : "trial";
        String[] headings = Stream.of(Stream.of(plan.isSweep() ? "Cell" : "Trial"),
                plan.parameters().stream().map(Parameter::name),
                        Stream.of(plan.objective().text(), "Runs passed", "Seed to replay"))
                .flatMap(part -> part).toArray(String[]::new);
        List<Tag> rows = result.trials().stream().limit(MOST_ROWS).map(trial -> tag("tr",
                plots.kindOf(trial) == Dot.Kind.BEST ? "best" : "").add(Stream.of(Stream.of(Integer.toString(trial.number())),
                        plan.parameters().stream().map(each -> value(each, trial)),
                        Stream.of(outcome(trial), trial.passedRuns() + " of " + trial.runs().size(),
                                StudyPlots.typicalRun(plan, trial).map(run -> Long.toString(run.seed())).orElse("")))
                        .flatMap(part -> part).map(text -> tag("td").text(text)).toList())).toList();
        return tag("details", "run-log").add(tag("summary").text((rows.size() < result.trials().size()
                ? "The first " + rows.size() + " of " : "") + Parts.count(result.trials().size(), noun)),
                tag("div", "scroll").add(tag("table", "plain measures").add(Parts.headings(headings), tag("tbody").add(rows))));
    }
}
