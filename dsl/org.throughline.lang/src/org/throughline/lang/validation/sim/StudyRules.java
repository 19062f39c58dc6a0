package org.throughline.lang.validation.sim;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.NearNames;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.study.Studies;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Dimensions;
import org.throughline.lang.types.Problem;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.lang.validation.Topic;
import org.throughline.model.base.Expression;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.KeepClause;
import org.throughline.model.sim.MethodClause;
import org.throughline.model.sim.ObjectiveClause;
import org.throughline.model.sim.RepeatClause;
import org.throughline.model.sim.ScenarioClause;
import org.throughline.model.sim.SeedClause;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.SweepClause;
import org.throughline.model.sim.TrialsClause;
import org.throughline.model.sim.VaryClause;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.sim.run.Quota;

/** Which clauses a study needs, its objective, and its counts. */
public class StudyRules extends Topic {
    private static final String MISSING = "missing-clause";
    private static final int MOST_SWEPT = 2;
    private static final Map<Class<? extends Clause>, String> AT_MOST_ONCE = Map.of(ScenarioClause.class, "'scenario'",
            ObjectiveClause.class, "an objective", RepeatClause.class, "'repeat'", MethodClause.class, "'method'",
            TrialsClause.class, "'trials'", SeedClause.class, "'seed'");

    @Check
    public void hasWhatItNeeds(Study study) {
        String name = "'" + study.getName() + "'";
        if (Studies.clause(study, ScenarioClause.class).isEmpty()) {
            error(MISSING, study, name + " has no scenario. Add 'scenario' and its name.");
        }
        if (Studies.clause(study, VaryClause.class).isEmpty()) {
            error(MISSING, study, name + " varies nothing. Add 'vary' or 'sweep' and a param.");
        } else if (!Studies.isSweep(study) && Studies.clause(study, ObjectiveClause.class).isEmpty()) {
            error(MISSING, study, name + " has no objective. Add one such as 'minimise time'.");
        }
        AT_MOST_ONCE.forEach((kind, what) -> {
            List<? extends Clause> all = Checks.clauses(study, kind);
            all.stream().skip(1).forEach(again -> error("duplicate-clause", again, name + " already has " + what + " on line "
                    + Location.of(all.get(0)).line() + ". Remove one of them."));
        });
    }

    @Check
    public void sweepsOrSearches(Study study) {
        if (!Studies.isSweep(study)) {
            return;
        }
        study.getClauses().stream().filter(clause -> !(clause instanceof SweepClause || clause instanceof ScenarioClause
                || clause instanceof RepeatClause || clause instanceof SeedClause)).forEach(clause -> error("misplaced-clause",
                        clause, "A study with 'sweep' maps the success rate, so besides it has only 'scenario', 'repeat' and"
                                + " 'seed'. Move this to a study of its own."));
        Checks.clauses(study, SweepClause.class).stream().skip(MOST_SWEPT).forEach(clause -> error("duplicate-clause", clause,
                "A sweep maps one or two params. To try every combination of more, write 'vary' and 'method grid'."));
    }

    @Check
    public void canRun(ScenarioClause clause) {
        if (Places.exists(clause.getScenario()) && clause.getScenario().isAbstract()) {
            error("not-runnable", clause, Location.of(clause, SimPackage.Literals.SCENARIO_CLAUSE__SCENARIO, 0),
                    "'" + clause.getScenario().getName() + "' is abstract, so it cannot run. Name a scenario that extends it.");
        }
    }

    @Check
    public void isANumber(ObjectiveClause clause) {
        Expression failed = clause.getFailed();
        if (!passes(Types.mismatch("An objective", Type.Primitive.REAL, clause.getValue()))) {
            return;
        }
        if (Constants.valueOf(clause.getValue()).isPresent()) {
            warning("constant-objective", clause.getValue(), "This is the same in every run, so no trial can beat another.");
        }
        String subject = "The score of a failed trial";
        if (failed != null && passes(Types.mismatch(subject, Type.Primitive.REAL, failed)
                .or(() -> Constants.requireConstant(subject, failed)))) {
            Dimensions.observed(clause.getValue()).ifPresent(wanted -> passes(Measures.problem(subject, wanted, failed)));
        }
    }

    @Check
    public void canBeMet(RepeatClause clause) {
        Optional<Integer> runs = count("'repeat'", clause.getCount(), 1, Quota.MOST_RUNS);
        count("'pass'", clause.getNeeded(), 1, runs.orElse(Quota.MOST_RUNS));
        count("The number of passes", clause.getPasses(), 1, Quota.MOST_RUNS);
        count("The number of failures", clause.getFailures(), 1, Quota.MOST_RUNS);
    }

    @Check
    public void isKnown(MethodClause clause) {
        if (!Studies.METHODS.contains(clause.getMethod())) {
            String hint = NearNames.hint(clause.getMethod(), Studies.METHODS);
            error("unknown-method", clause, Location.of(clause, SimPackage.Literals.METHOD_CLAUSE__METHOD, 0),
                    "There is no method '" + clause.getMethod() + "'."
                            + (hint.isEmpty() ? " Available: " + String.join(", ", Studies.METHODS) + "." : hint));
        }
    }

    @Check
    public void fitsTheBudget(TrialsClause clause) {
        Optional<Integer> trials = count("'trials'", clause.getCount(), 1, Studies.MOST_TRIALS);
        count("'random'", clause.getRandom(), 0, trials.orElse(Studies.MOST_TRIALS));
    }

    @Check
    public void keepsSpecs(KeepClause clause) {
        for (int i = 0; i < clause.getSpecs().size(); i++) {
            Traceable item = clause.getSpecs().get(i);
            if (Places.exists(item) && Places.within(item, Spec.class).isEmpty()) {
                error("bad-keep", clause, Location.of(clause, SimPackage.Literals.KEEP_CLAUSE__SPECS, i), "'" + item.getName()
                        + "' is " + Sorts.of(item) + " without specs. Name a spec, or a requirement that holds some.");
            }
        }
    }

    /** The constant int, or else empty with its error reported. The value may be left out. */
    private Optional<Integer> count(String subject, Expression value, int least, int most) {
        Optional<Problem> problem = VaryRules.countProblem(subject, value, least, most);
        return passes(problem) ? Constants.numberOf(value).map(Double::intValue) : Optional.empty();
    }
}
