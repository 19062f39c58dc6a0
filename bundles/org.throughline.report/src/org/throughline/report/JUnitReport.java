package org.throughline.report;

import static org.throughline.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.usdm.Traceable;
import org.throughline.report.markup.Excerpt;
import org.throughline.report.markup.Tag;
import org.throughline.report.page.Failures;
import org.throughline.sim.run.Quantity;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.Evidence;
import org.throughline.trace.Failure;
import org.throughline.trace.Kinds;
import org.throughline.trace.Seconds;
import org.throughline.trace.SeedFailure;

/**
 * JUnit XML for CI servers, to be written as UTF-8. Equal results give equal text: there are no dates or host names, and
 * every duration is 0.
 */
public final class JUnitReport {
    private enum Result { PASSED, FAILURE, ERROR, SKIPPED }

    private record Case(Result result, Tag element) {
    }

    private record Suite(String name, List<Case> cases) {
    }

    private JUnitReport() {
    }

    /** One suite with a case for each check, one with a case for each spec, and one for the risks if there are any. */
    public static String render(Coverage coverage) {
        Project project = coverage.trace().project();
        Map<CheckCase, List<Failure>> failures = new HashMap<>();
        coverage.results().forEach(run -> failures.put(run.check(), Failures.inTimeOrder(project, run)));
        List<Suite> suites = new ArrayList<>(List.of(
                new Suite("checks", coverage.results().stream().map(run -> check(project, run, failures.get(run.check())))
                        .toList()),
                items(coverage, "specs", coverage.trace().specs(), failures)));
        if (!coverage.trace().risks().isEmpty()) {
            suites.add(items(coverage, "risks", coverage.trace().risks(), failures));
        }
        return document(project, suites.toArray(Suite[]::new));
    }

    /** One suite with a case for each error in the model. */
    public static String renderErrors(Project project, List<Diagnostic> diagnostics) {
        return document(project, new Suite("model", diagnostics.stream().filter(one -> one.severity() == Severity.ERROR)
                .map(error -> modelError(project, error)).toList()));
    }

    private static Case check(Project project, CheckResult run, List<Failure> failures) {
        Tag element = testCase(project, run.kind() + "s", run.name(), run.location());
        Result result = Result.PASSED;
        if (!run.passed()) {
            boolean faulted = run.record().fault().isPresent();
            result = faulted ? Result.ERROR : Result.FAILURE;
            // CI servers show one problem for each case, so it lists them all.
            Diagnostic headline = Failures.chief(run, failures).diagnostic();
            element.add(problem(faulted ? "error" : "failure", headline).text(details(project, failures)));
        }
        String seed = run.scenario().isPresent() ? ", seed " + run.record().seed() : "";
        return new Case(result, element.add(tag("system-out").text("Outcome: " + run.record().outcome().label() + " after "
                + Seconds.text(run.record().timeMicros()) + " of simulated time" + seed + "." + figures(run))));
    }

    /** A line for what the run drew, for each measure, and for each rate. */
    private static String figures(CheckResult run) {
        List<String> lines = new ArrayList<>();
        if (!run.record().drawn().isEmpty()) {
            lines.add("Drawn: " + Quantity.list(run.record().drawn()));
        }
        run.record().measures().forEach(measure -> lines.add("Measure " + measure.name() + ": " + measure.text()));
        run.repeats().ifPresent(all -> {
            lines.add("Over all seeds: " + all.summary() + ". Success rate: " + all.rate().text());
            if (!all.failingSeeds().isEmpty()) {
                lines.add("Failing seeds: " + SeedFailure.list(all.failingSeeds()));
            }
            run.verdicts().forEach(each -> lines.add("Held in " + all.held(each.index()) + " of " + all.runs().size() + ": "
                    + each.mode().name().toLowerCase(Locale.ROOT) + " " + each.text()));
            all.measures().forEach(measure -> lines.add("Measure " + measure.name() + " over all seeds: " + measure.text()));
        });
        return lines.stream().map(line -> "\n" + line).collect(Collectors.joining());
    }

    private static Suite items(Coverage coverage, String group, List<? extends Traceable> items,
            Map<CheckCase, List<Failure>> failures) {
        return new Suite(group, items.stream().map(item -> item(coverage, group, item, failures)).toList());
    }

    /** Only what a test verified counts as passed. */
    private static Case item(Coverage coverage, String group, Traceable item, Map<CheckCase, List<Failure>> failures) {
        Project project = coverage.trace().project();
        Tag element = testCase(project, group, item.getName(), Location.of(item));
        String message = coverage.status(item).label() + ": " + coverage.explanation(item);
        Result result = switch (coverage.status(item)) {
            case VERIFIED -> Result.PASSED;
            case FAILING -> Result.FAILURE;
            case UNLINKED, DESIGNED, EXERCISED, WAIVED, REVIEWED -> Result.SKIPPED;
        };
        if (result == Result.FAILURE) {
            List<Failure> own = coverage.findings(item).stream().flatMap(found -> found.evidence().stream())
                    .filter(Evidence::fails)
                    .flatMap(one -> failures.get(one.run().check()).stream()
                            .filter(failure -> failure.location().equals(Location.of(one.claim().expectation()))))
                    .toList();
            element.add(tag("failure").with("type", Kinds.of(item) + "-failing").with("message", message)
                    .text(details(project, own)));
        } else if (result == Result.SKIPPED) {
            element.add(tag("skipped").with("message", message));
        }
        String suspects = coverage.trace().suspects().of(item).stream()
                .map(link -> "\nsuspect link: " + link.source() + ", " + link.location()).collect(Collectors.joining());
        return new Case(result, element.add(tag("system-out").text(item.getText() + "\n" + message + suspects)));
    }

    private static Case modelError(Project project, Diagnostic error) {
        return new Case(Result.ERROR, testCase(project, "model", error.location() + " " + error.code(), error.location())
                .add(problem("error", error).text(error + "\n" + sourceLine(project, error.location()))));
    }

    private static Tag testCase(Project project, String group, String name, Location location) {
        return tag("testcase").with("classname", project.name() + "." + group).with("name", name).with("file", location.file())
                .with("line", location.line()).with("time", 0);
    }

    private static Tag problem(String element, Diagnostic diagnostic) {
        return tag(element).with("type", diagnostic.code()).with("message", diagnostic.location() + ": " + diagnostic.message());
    }

    private static String details(Project project, List<Failure> failures) {
        return failures.stream().map(failure -> failure.location() + ": " + failure.summary() + "\n"
                + sourceLine(project, failure.location())
                + "  Time: " + Seconds.text(failure.timeMicros()) + "\n"
                + (failure.values().isEmpty() ? "" : "  Values: " + failure.values() + "\n")
                + (failure.activeStates().isEmpty() ? "" : "  Active states: " + failure.activeStates() + "\n")
                + failure.logLines().stream().map(line -> "  Logged: " + line + "\n").collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }

    private static String sourceLine(Project project, Location location) {
        return Excerpt.of(project, location).map(excerpt -> "  " + location.line() + " | " + excerpt.text() + "\n").orElse("");
    }

    private static String document(Project project, Suite... suites) {
        Tag root = counted("testsuites", project.name(), Stream.of(suites).flatMap(suite -> suite.cases().stream()).toList());
        for (Suite suite : suites) {
            root.add(counted("testsuite", project.name() + "." + suite.name(), suite.cases())
                    .add(suite.cases().stream().map(Case::element).toList()));
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + root + "\n";
    }

    private static Tag counted(String element, String name, List<Case> cases) {
        return tag(element).with("name", name).with("tests", cases.size()).with("failures", count(cases, Result.FAILURE))
                .with("errors", count(cases, Result.ERROR)).with("skipped", count(cases, Result.SKIPPED)).with("time", 0)
                .text("\n");
    }

    private static long count(List<Case> cases, Result result) {
        return cases.stream().filter(one -> one.result() == result).count();
    }
}
