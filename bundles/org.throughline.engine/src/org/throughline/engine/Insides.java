package org.throughline.engine;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Settings;
import org.throughline.model.base.Expression;
import org.throughline.model.base.IndexAccess;
import org.throughline.model.base.Named;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Port;
import org.throughline.model.design.Variable;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.FailClause;
import org.throughline.model.sim.GoalClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.ObjectiveClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.Study;
import org.throughline.model.usdm.Traceable;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;

/** Finds what a scenario or study reads of its controller that no packet shows. */
final class Insides {
    private static final Set<LibraryName> OF_MACHINES = EnumSet.of(LibraryName.ACTIVE, LibraryName.STATES, LibraryName.IDLE,
            LibraryName.LIFECYCLE);

    private final CheckCase check;
    private final Scenario scenario;
    private final Set<String> visible;
    /** By name, since a measure stands in for an inherited one that other clauses link to. */
    private final Set<String> hiddenMeasures = new HashSet<>();

    /** @param visible the paths of the ports and params whose values the world knows */
    Insides(CheckCase check, Set<String> visible) {
        this.check = check;
        this.visible = visible;
        scenario = Checks.scenario(check).orElseThrow();
        boolean grew = true;
        while (grew) {
            grew = hiddenMeasures.addAll(Checks.clauses(scenario, MeasureClause.class).stream().filter(this::isHidden)
                    .map(MeasureClause::getName).toList());
        }
    }

    static Diagnostic unjudged(EObject place, String message) {
        return new Diagnostic(Location.of(place), Severity.WARNING, "not-judged", message);
    }

    /** One for each clause that cannot be judged. */
    List<Diagnostic> clauses() {
        return Stream.of(MeasureClause.class, GoalClause.class, FailClause.class, ExpectClause.class)
                .<Clause>flatMap(kind -> Checks.clauses(scenario, kind).stream())
                .flatMap(clause -> firstIn(clause).map(piece -> unjudged(piece, why(piece) + "this cannot be judged.")).stream())
                .sorted(Diagnostic.IN_READING_ORDER).toList();
    }

    /** Errors for what a study cannot do without. */
    List<Diagnostic> indispensable(Project project) {
        if (!(check instanceof Study study)) {
            return List.of();
        }
        List<String> kept = new KeptSpecs(project, study).ids();
        return Stream.concat(errors(Checks.clauses(study, ObjectiveClause.class).stream(), "no trial can be scored."),
                errors(Checks.clauses(scenario, ExpectClause.class).stream()
                        .filter(clause -> clause.getVerifies().stream().map(Traceable::getName).anyMatch(kept::contains)),
                        "the study cannot keep what this verifies.")).toList();
    }

    private Stream<Diagnostic> errors(Stream<? extends Clause> clauses, String consequence) {
        return clauses.flatMap(clause -> firstIn(clause).stream())
                .map(piece -> new Diagnostic(Location.of(piece), Severity.ERROR, "not-judged", why(piece) + consequence));
    }

    /** The plan without what cannot be judged. */
    ScenarioPlan strip(ScenarioPlan plan) {
        return new ScenarioPlan(plan.name(), plan.controller(), plan.robot(), plan.world(), plan.start(), plan.settings(),
                plan.sensors(), plan.actuators(), plan.actions(), plan.observations(), judged(plan.goals(), GoalClause.class),
                judged(plan.failures(), FailClause.class), plan.limitMicros(), plan.stepMicros(),
                judged(plan.expectations(), ExpectClause.class), plan.seed(),
                plan.measures().stream().filter(measure -> !hiddenMeasures.contains(measure.zero().name())).toList(),
                        plan.quota(),
                plan.variation(), plan.drawn());
    }

    /** Lists the expectations that were left out, in their places, as undecided. */
    static RunRecord restore(RunRecord run, ScenarioPlan whole) {
        List<ExpectationResult> results = whole.expectations().stream().map(each -> run.expectations().stream()
                .filter(result -> result.index() == each.index()).findFirst().orElseGet(() -> new ExpectationResult(each.index(),
                        each.mode(), each.text(), ExpectationResult.Verdict.UNDECIDED, run.timeMicros(), Optional.empty())))
                .toList();
        return new RunRecord(run.name(), run.seed(), run.outcome(), run.passed(), run.timeMicros(), run.travelled(), run.pose(),
                run.steps(), run.fault(), run.ending(), results, run.probes(), run.recording(), run.drawn(), run.measures());
    }

    private <T> List<T> judged(List<T> planned, Class<? extends Clause> kind) {
        List<? extends Clause> clauses = Checks.clauses(scenario, kind);
        return IntStream.range(0, planned.size()).filter(i -> !isHidden(clauses.get(i))).mapToObj(planned::get).toList();
    }

    private static String why(Expression piece) {
        return "An outside controller does not show '" + SourceText.of(piece) + "', so ";
    }

    private boolean isHidden(Clause clause) {
        return firstIn(clause).isPresent();
    }

    private Optional<Expression> firstIn(Clause clause) {
        return Places.within(clause, Expression.class).stream().map(this::hidden).flatMap(Optional::stream).findFirst();
    }

    private Optional<Expression> hidden(Expression piece) {
        Named named = Places.target(piece);
        if (named instanceof Port || named instanceof Parameter || named instanceof Variable) {
            Expression whole = piece;
            while (whole.eContainer() instanceof IndexAccess access && access.getArray() == whole) {
                whole = access;
            }
            boolean fixed = Places.within(whole, IndexAccess.class).stream()
                    .allMatch(access -> Constants.valueOf(access.getIndex()).isPresent());
            return fixed && visible.contains(Settings.path(whole)) ? Optional.empty() : Optional.of(whole);
        }
        if (named != null && LibraryName.of(named).filter(OF_MACHINES::contains).isPresent()) {
            return Optional.of(Places.isCallee(piece) ? (Expression) piece.eContainer() : piece);
        }
        return Optional.of(piece).filter(any -> named instanceof MeasureClause && hiddenMeasures.contains(named.getName()));
    }
}
