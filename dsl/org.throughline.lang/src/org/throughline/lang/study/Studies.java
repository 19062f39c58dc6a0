package org.throughline.lang.study;

import java.util.List;
import java.util.Optional;

import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.Constants;
import org.throughline.model.base.Expression;
import org.throughline.model.sim.ObjectiveClause;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.SweepClause;
import org.throughline.model.sim.VaryClause;

/** What a study is made of. */
public final class Studies {
    /** The first is the default. */
    public static final List<String> METHODS = List.of("bayes", "random", "grid", "cmaes");
    public static final int MOST_TRIALS = 100_000;

    private Studies() {
    }

    public static <T> Optional<T> clause(Study study, Class<T> kind) {
        return Checks.clauses(study, kind).stream().findFirst();
    }

    public static boolean isSweep(Study study) {
        return clause(study, SweepClause.class).isPresent();
    }

    /** Without those that have errors. */
    public static List<Axis> axes(Study study) {
        return Checks.clauses(study, VaryClause.class).stream().flatMap(clause -> Axis.of(clause).stream()).toList();
    }

    public static boolean maximises(ObjectiveClause clause) {
        return clause.getDirection().startsWith("max");
    }

    /** Needs: a constant int. */
    public static int whole(Expression constant) {
        return (Integer) Constants.valueOf(constant).orElseThrow();
    }
}
