package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;
import static org.throughline.report.page.Parts.fact;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.usdm.Traceable;
import org.throughline.report.chart.CourseFigure;
import org.throughline.report.chart.RunCharts;
import org.throughline.report.markup.Tag;
import org.throughline.sim.run.Expectation;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.Snapshot;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Claim;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.Failure;
import org.throughline.trace.Seconds;
import org.throughline.trace.Status;
import org.throughline.trace.TraceModel;

/** A card for each scenario and test: its outcome, expectations, failures, charts and log. */
public final class CheckCards {
    private static final int MOST_WITHOUT_INDEX = 5;
    private static final int MOST_VALUES = 40;

    private CheckCards() {
    }

    /** Failed checks come first; then headlines, scenarios and tests, each in document order. */
    public static Tag of(Coverage coverage, Prominence prominence) {
        if (coverage.results().isEmpty()) {
            return tag("p", "note").text("The project has no scenario or test. Write them in a .sim file.");
        }
        List<CheckResult> runs = coverage.results().stream()
                .sorted(Comparator.comparing(CheckResult::passed).thenComparing(run -> !prominence.isHeadline(run))
                        .thenComparing(run -> run.scenario().isEmpty())).toList();
        List<CheckResult> open = runs.stream().filter(run -> !prominence.isFolded(run)).toList();
        Tag section = tag("div");
        if (open.size() > MOST_WITHOUT_INDEX) {
            section.add(tag("ul", "counts").add(open.stream().map(run -> tag("li")
                    .add(Parts.sign(run.passed() ? Status.VERIFIED : Status.FAILING), Parts.link(run))).toList()));
        }
        open.forEach(run -> section.add(card(coverage.trace(), run, prominence)));
        if (open.size() < runs.size()) {
            section.add(tag("div", "folded card").add(runs.stream().filter(prominence::isFolded)
                    .map(run -> line(coverage.trace(), run, prominence)).toList()));
        }
        return section;
    }

    /** One line, which opens into the rest. */
    private static Tag line(TraceModel trace, CheckResult run, Prominence prominence) {
        List<Traceable> verified = trace.claimsOf(run.check()).stream().<Traceable>map(Claim::target).distinct().toList();
        String extent = run.repeats().map(all -> all.passes() + " of " + all.runs().size() + " runs")
                .orElse(Parts.count(run.expectations().size(), "expectation"));
        Tag summary = tag("summary").add(Parts.badge(run), tag("div").add(tag("h3").text(run.name()))
                .add(Comments.above(trace.project(), run.check())), tag("span", "soft").text(run.kind() + ", " + extent),
                Parts.list(tag("span"), verified, verified.size(), Parts::link));
        return tag("article", "check").with("id", Parts.anchor(run)).add(addBody(tag("details").add(summary,
                tag("header").add(Parts.place(run.location())).add(allFacts(run))), trace, run, prominence));
    }

    private static Tag card(TraceModel trace, CheckResult run, Prominence prominence) {
        return addBody(tag("article", "check card " + run.kind()).with("id", Parts.anchor(run)).add(tag("header").add(
                tag("div", "title-row").add(Parts.badge(run), tag("h3").text(run.name()),
                        tag("span", "soft grow").text(run.kind()), Parts.place(run.location())))
                .add(Comments.above(trace.project(), run.check())).add(allFacts(run))), trace, run, prominence);
    }

    private static List<Tag> allFacts(CheckResult run) {
        return Stream.concat(run.repeats().map(all -> tag("dl", "facts").add(SeedTables.facts(all))).stream(),
                Stream.of(facts(run))).toList();
    }

    private static Tag addBody(Tag card, TraceModel trace, CheckResult run, Prominence prominence) {
        if (!run.record().expectations().isEmpty()) {
            card.add(expectations(trace, run));
        }
        card.add(SeedTables.measures(run)).add(SeedTables.failures(trace.project(), run));
        List<Failure> failures = Failures.inTimeOrder(trace.project(), run);
        for (int index = 0; index < failures.size(); index++) {
            card.add(failure(trace.project(), failures.get(index), index + 1));
        }
        // A test that takes no time has nothing to plot.
        run.record().recording().filter(recording -> run.scenario().isPresent() || run.record().timeMicros() > 0)
                .ifPresent(recording -> card.add(figures(trace.project(), run, recording, prominence)));
        return card.add(LogTable.of(run.record().log()));
    }

    private static Tag facts(CheckResult run) {
        RunRecord record = run.record();
        Tag facts = tag("dl", "facts");
        if (run.repeats().isPresent()) {
            facts.add(fact("Shown", "seed " + record.seed() + (record.passed() ? "" : ", the first that failed")));
        }
        if (run.scenario().isPresent()) {
            facts.add(fact("Outcome", record.outcome().label()));
        }
        facts.add(fact("Time", Seconds.text(record.timeMicros())));
        Checks.controller(run.check()).ifPresent(controller -> facts.add(fact("Controller", controller.getName())));
        run.scenario().filter(CheckCards::hasRobot).ifPresent(plan -> facts.add(fact("Robot", plan.robot().name()),
                fact("World", plan.world().name()), fact("Travelled", Math.round(record.travelled()) + " mm")));
        if (run.repeats().isEmpty() && (run.scenario().filter(CheckCards::hasRobot).isPresent() || !record.drawn().isEmpty())) {
            facts.add(fact("Seed", Long.toString(record.seed())));
        }
        return facts;
    }

    static boolean hasCourse(CheckResult run, Recording recording) {
        return run.scenario().filter(CheckCards::hasRobot).isPresent() && recording.hasPose();
    }

    /** Of the run that is shown, in seconds. */
    static List<Double> failureTimes(Project project, CheckResult run) {
        return Failure.of(project, run.check(), run.record()).stream().map(failure -> failure.timeMicros() / 1e6).sorted()
                .toList();
    }

    private static boolean hasRobot(ScenarioPlan plan) {
        return !plan.robot().elements().isEmpty() || !plan.world().elements().isEmpty();
    }

    private static Tag expectations(TraceModel trace, CheckResult run) {
        Map<Integer, List<Claim>> claims = trace.claimsOf(run.check()).stream().collect(Collectors.groupingBy(Claim::index));
        List<ExpectClause> clauses = run.expectations();
        Map<ExpectClause, String> steps = Scripts.stepsBefore(run.check());
        Tag rows = tag("tbody");
        for (ExpectationResult result : run.verdicts()) {
            ExpectClause clause = clauses.get(result.index());
            Tag text = tag("code");
            if (result.mode() != Expectation.Mode.NOW) {
                text.add(tag("b").text(result.mode().name().toLowerCase(Locale.ROOT) + " "));
            }
            text.text(SourceText.of(clause.getCondition()));
            if (clause.getWithin() != null) {
                text.add(tag("b").text(" within ")).text(SourceText.of(clause.getWithin()));
            }
            Tag verdict = switch (result.verdict()) {
                case HELD -> Parts.badge(Status.VERIFIED, "held");
                case FAILED -> Parts.badge(Status.FAILING, "failed");
                case UNDECIDED -> Parts.badge(Status.DESIGNED, "undecided");
            };
            List<Claim> own = claims.getOrDefault(result.index(), List.of());
            Tag wording = tag("td");
            if (steps.containsKey(clause)) {
                wording.add(tag("code", "steps soft").text(steps.get(clause)));
            }
            rows.add(tag("tr").add(tag("td").add(verdict), wording.add(text),
                    tag("td").text(run.repeats().map(all -> all.held(result.index()) + " of " + all.runs().size())
                            .orElse(result.held() || result.failed() ? Seconds.text(result.timeMicros()) : "")),
                    Parts.list(tag("td"), own, own.size(), claim -> claim(trace, run, result, claim))));
        }
        return tag("table", "plain expectations").add(
                Parts.headings("Result", "Expectation", run.repeats().isPresent() ? "Held in" : "Decided at", "Verifies"), rows);
    }

    /** An expectation that held proves nothing about a spec whose design the run did not execute. */
    private static Tag claim(TraceModel trace, CheckResult run, ExpectationResult result, Claim claim) {
        Tag link = Parts.link(claim.target());
        List<DesignElement> linked = trace.satisfiedBy(claim.target());
        if (!result.held() || linked.stream().map(DesignElement::model).anyMatch(run.executed()::contains)) {
            return link;
        }
        return tag("span").add(link, tag("span", "note").text(linked.isEmpty() ? " (no design)" : " (design not reached)"));
    }

    private static Tag failure(Project project, Failure failure, int number) {
        Tag facts = tag("dl", "facts").add(fact("Time", Seconds.text(failure.timeMicros())));
        if (!failure.snapshot().values().isEmpty()) {
            facts.add(tag("div").add(tag("dt").text("Values"), Parts.list(tag("dd"), failure.snapshot().values(), MOST_VALUES,
                    reading -> tag("span", "whole").text(reading.name() + " = " + reading.value()))));
        }
        if (!failure.activeStates().isEmpty()) {
            facts.add(fact("Active states", failure.activeStates()));
        }
        return tag("div", "failure").add(tag("div", "title-row").add(tag("b").text("Failure " + number),
                tag("span", "grow").text(failure.summary()), Parts.place(failure.location())))
                .add(Parts.source(project, failure.location())).add(facts).add(LogTable.before(failure));
    }

    private static Tag figures(Project project, CheckResult run, Recording recording, Prominence prominence) {
        List<Failure> failures = Failure.of(project, run.check(), run.record());
        List<Double> failureTimes = failureTimes(project, run);
        // A fault's snapshot holds every value, which singles out none.
        Set<String> involved = failures.stream().filter(failure -> !failure.code().equals("fault"))
                .flatMap(failure -> failure.snapshot().values().stream()).map(Snapshot.Reading::name).collect(Collectors.toSet());
        boolean folded = run.scenario().isEmpty() ? run.passed() : prominence.isHeadline(run) && prominence.isBrief(run);
        Tag figures = folded ? tag("details", "charts-of-run").add(tag("summary").text("States and signals"))
                : tag("div", "charts-of-run");
        figures.add(SeedTables.drawn(run.record()));
        // Results has the course of a headline.
        boolean mapped = hasCourse(run, recording) && !(prominence.isHeadline(run) && run.passed());
        run.scenario().ifPresent(plan -> figures.add(mapped
                ? CourseFigure.of(plan.scene(), recording, failureTimes, Scripts.setUp(run.check()))
                : Scripts.setUp(run.check())));
        if (run.scenario().isPresent() && prominence.isFolded(run) && failures.isEmpty()) {
            return figures.add(tag("div", "scroll").add(RunCharts.timeline(recording, failureTimes)), tag("p", "note")
                    .add(tag("code").text("throughline run --csv")).text(" writes the signals."));
        }
        if (run.record().timeMicros() > 0) {
            figures.add(tag("div", "scroll").add(RunCharts.of(recording, failureTimes, involved)));
        }
        recording.notice().ifPresent(notice -> figures.add(tag("p", "note").text(notice)));
        return figures;
    }
}
