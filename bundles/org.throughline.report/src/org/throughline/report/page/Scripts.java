package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ControllerClause;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.RobotClause;
import org.throughline.model.sim.RunsClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SeedClause;
import org.throughline.model.sim.WireClause;
import org.throughline.model.sim.WorldClause;
import org.throughline.report.markup.Tag;

/** Quotes what a check does, apart from its expectations. */
final class Scripts {
    private static final int MOST_CLAUSES = 10;
    /** The facts of a run show these, or they only repeat the robot's wiring. */
    private static final List<Class<? extends Clause>> NOT_QUOTED = List.of(ExpectClause.class, WorldClause.class,
            RobotClause.class, ControllerClause.class, WireClause.class, SeedClause.class, MeasureClause.class,
            RunsClause.class);

    private Scripts() {
    }

    /** A scenario's settings, stimuli and endings, and then its lets, whose values are shown elsewhere. */
    static Tag setUp(CheckCase scenario) {
        List<String> quoted = quote(Checks.clauses(scenario, Clause.class).stream()
                .filter(clause -> NOT_QUOTED.stream().noneMatch(type -> type.isInstance(clause)))
                .sorted(Comparator.comparing(LetClause.class::isInstance)).toList());
        return quoted.isEmpty() ? tag("div") : tag("div", "set-up").add(tag("h5").text("Set-up"),
                tag("ul").add(quoted.stream().map(line -> tag("li").add(tag("code").text(line))).toList()));
    }

    /** For each expectation of a test, the steps since the one before, if there are any. A scenario has no steps. */
    static Map<ExpectClause, String> stepsBefore(CheckCase check) {
        Map<ExpectClause, String> steps = new HashMap<>();
        List<Clause> pending = new ArrayList<>();
        for (Clause clause : check instanceof Scenario ? List.<Clause>of() : Checks.clauses(check, Clause.class)) {
            if (!(clause instanceof ExpectClause expectation)) {
                pending.add(clause);
            } else if (!pending.isEmpty()) {
                steps.put(expectation, String.join("; ", quote(pending)));
                pending.clear();
            }
        }
        return steps;
    }

    private static List<String> quote(List<Clause> clauses) {
        Stream<String> rest = clauses.size() > MOST_CLAUSES ? Stream.of("and " + (clauses.size() - MOST_CLAUSES) + " more")
                : Stream.empty();
        return Stream.concat(clauses.stream().limit(MOST_CLAUSES).map(Scripts::quote), rest).toList();
    }

    /** A loop's steps follow it as clauses of their own. */
    private static String quote(Clause clause) {
        return clause instanceof LoopClause loop ? "for " + SourceText.of(loop.getCounter()) + " in "
                + SourceText.of(loop.getFrom()) + " .. " + SourceText.of(loop.getTo()) : SourceText.of(clause);
    }
}
