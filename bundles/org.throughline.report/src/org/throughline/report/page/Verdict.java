package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

import org.throughline.lang.source.Severity;
import org.throughline.model.usdm.Goal;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.report.markup.Tag;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.DesignElement;
import org.throughline.trace.Failure;
import org.throughline.trace.Status;

/** The top of the page: how far the project is verified, and what to look at first. */
public final class Verdict {
    private static final int MOST_CONCERNS = 6;
    private static final int MOST_IDS = 8;
    private static final int MOST_ELEMENTS = 2;

    private Verdict() {
    }

    public static Tag of(Coverage coverage, Mutations mutations, int warnings) {
        int specs = coverage.specs().size();
        int checks = coverage.results().size();
        int passed = (int) coverage.results().stream().filter(CheckResult::passed).count();
        boolean settled = specs > 0 && coverage.allSpecsSettled();
        boolean suspect = !coverage.trace().suspects().all().isEmpty();
        Status look = passed < checks ? Status.FAILING : !settled || suspect ? Status.UNLINKED
                : coverage.allSpecsVerified() ? Status.VERIFIED : Status.REVIEWED;
        Tag badge = switch (look) {
            case FAILING -> Parts.badge(look, Parts.count(checks - passed, "check") + " failed");
            case VERIFIED -> Parts.badge(look, "all verified");
            case REVIEWED -> Parts.badge(look, "the rest reviewed or waived");
            default -> settled ? Parts.flag("suspect links") : Parts.badge(look, "incomplete");
        };
        Tag headline = tag("div", "headline").add(tag("div", "headline-row").add(tag("h2").text(specs == 0 ? "No specs yet"
                : coverage.count(Status.VERIFIED) + " of " + Parts.count(specs, "spec") + " verified"), badge));
        if (specs > 0) {
            headline.add(statusBar(coverage));
        }
        Tag tiles = tag("div", "tiles").add(tile("checks", "checks passed", passed, checks, Status.FAILING),
                tile("coverage", "states entered", coverage.states().covered(), coverage.states().total(), Status.EXERCISED),
                tile("coverage", "transitions taken", coverage.transitions().covered(), coverage.transitions().total(),
                        Status.EXERCISED));
        if (mutations.tried() > 0) {
            tiles.add(tile("mutation", "mutants noticed", mutations.killed(), mutations.tried(), Status.EXERCISED));
        }
        Tag verdict = tag("section", "verdict card " + look.label()).with("id", "verdict")
                .add(tag("div", "figures").add(headline, tiles));
        List<Goal> goals = coverage.trace().goals();
        if (!goals.isEmpty() && !ItemTables.hasGoalsToShow(coverage)) {
            verdict.add(row(goals.size() == 1 ? "Goal" : "Goals",
                    goals.stream().map(goal -> tag("li", "prose").text(goal.getText())).toList()));
        }
        List<Tag> concerns = concerns(coverage, mutations, warnings);
        return concerns.isEmpty() ? verdict : verdict.add(row("Look at first", concerns));
    }

    private static Tag row(String title, List<Tag> items) {
        return tag("div", "verdict-row").add(tag("h3").text(title), tag("ul").add(items));
    }

    private static List<Tag> statusBar(Coverage coverage) {
        Tag bar = tag("div", "bar").with("aria-hidden", "true");
        Tag counts = tag("ul", "counts");
        for (Status status : Legend.BEST_FIRST) {
            int count = coverage.count(status);
            if (count > 0) {
                bar.add(tag("span", status.label()).with("style", "flex-grow:" + count));
            }
            if (count > 0 || status != Status.REVIEWED && status != Status.WAIVED) {
                counts.add(tag("li", count == 0 ? "none" : "").add(Parts.sign(status)).text(count + " " + status.label()));
            }
        }
        return List.of(bar, counts);
    }

    private static Tag tile(String anchor, String title, int reached, int total, Status whenShort) {
        Tag meter = tag("span", "meter " + (reached == total ? Status.VERIFIED : whenShort).label())
                .add(tag("span").with("style", "width:" + Tag.number(total == 0 ? 0 : 100.0 * reached / total) + "%"));
        return tag("a", "tile").with("href", "#" + anchor).add(tag("span", "ratio").add(tag("b").text(Integer.toString(reached)))
                .text(" of " + total + " "), meter, tag("span").text(title));
    }

    /** The worst first. */
    private static List<Tag> concerns(Coverage coverage, Mutations mutations, int warnings) {
        List<Tag> concerns = new ArrayList<>();
        List<CheckResult> failed = coverage.results().stream().filter(run -> !run.passed()).toList();
        for (CheckResult run : failed.subList(0, Math.min(MOST_CONCERNS, failed.size()))) {
            List<Failure> failures = Failures.inTimeOrder(coverage.trace().project(), run);
            Failure chief = Failures.chief(run, failures);
            concerns.add(concern(Parts.badge(run), tag("span").add(Parts.link(run)).text(" ").add(tag("span", "soft")
                    .text(chief.summary() + (failures.size() > 1 ? " " + failures.size() + " failures in all." : "")))));
        }
        if (failed.size() > MOST_CONCERNS) {
            concerns.add(concern(Parts.badge(Status.FAILING, "failed"),
                    Parts.link("checks", Parts.count(failed.size() - MOST_CONCERNS, "more check"))));
        }
        for (Status status : EnumSet.range(Status.FAILING, Status.EXERCISED)) {
            List<Spec> specs = coverage.trace().specs().stream().filter(spec -> coverage.status(spec) == status).toList();
            if (!specs.isEmpty()) {
                concerns.add(concern(Parts.badge(status), Parts.list(tag("span"), specs, MOST_IDS, Parts::link).text(" ")
                        .add(tag("span", "soft").text(specs.size() == 1 ? coverage.spec(specs.get(0)).explanation()
                                : Legend.nextStep(status)))));
            }
        }
        concerns.addAll(concern(ItemParts.suspect(), coverage.trace().items().stream().filter(coverage.trace().suspects()::has)
                .toList(), "Reworded since the links were accepted. Look at each link, then run 'throughline accept'."));
        concerns.addAll(concern(Mutations.blindFlag(), mutations.blind(), "Verified, but by checks that passed every mutant."));
        concerns.addAll(concern(Parts.flag("open risk"), coverage.trace().risks().stream()
                .filter(risk -> !coverage.status(risk).isSettled()).toList(), "The countermeasure is not verified."));
        if (warnings > 0) {
            concerns.add(concern(Diagnostics.badge(Severity.WARNING), Parts.link("warnings", Parts.count(warnings, "warning"))));
        }
        List<DesignElement> unreached = Stream.of(coverage.states(), coverage.transitions())
                .flatMap(tally -> tally.uncovered().stream()).toList();
        if (!unreached.isEmpty()) {
            concerns.add(concern(Parts.badge(Status.DESIGNED, "unreached"),
                    Parts.list(tag("span"), unreached, MOST_ELEMENTS, element -> Parts.link("coverage", element.name()))));
        }
        return concerns;
    }

    /** Nothing where there are no items. */
    private static List<Tag> concern(Tag badge, List<? extends Traceable> items, String advice) {
        return items.isEmpty() ? List.of() : List.of(concern(badge,
                Parts.list(tag("span"), items, MOST_IDS, Parts::link).text(" ").add(tag("span", "soft").text(advice))));
    }

    private static Tag concern(Tag badge, Tag text) {
        return tag("li", "concern").add(badge, text);
    }
}
