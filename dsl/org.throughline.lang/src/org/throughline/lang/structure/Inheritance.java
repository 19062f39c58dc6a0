package org.throughline.lang.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.throughline.lang.types.Settings;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ControllerClause;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.LimitClause;
import org.throughline.model.sim.RobotClause;
import org.throughline.model.sim.RunsClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SeedClause;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.StepClause;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.WorldClause;

/** What a scenario has from the scenarios it extends. */
public final class Inheritance {
    private static final List<Class<? extends Clause>> REPLACED_BY_KIND = List.of(WorldClause.class, RobotClause.class,
            ControllerClause.class, LimitClause.class, StepClause.class, SeedClause.class, RunsClause.class);

    private Inheritance() {}

    /** The scenario that it extends; empty also where that did not link, or leads round in a circle. */
    public static Optional<Scenario> base(Scenario scenario) {
        return lineage(scenario).stream().skip(1).findFirst();
    }

    /** False where a base did not link or the bases form a circle, so that clauses may be missing. */
    public static boolean isComplete(Setup check) {
        if (check instanceof Study) {
            return Checks.scenario(check).filter(Inheritance::isComplete).isPresent();
        }
        if (!(check instanceof Scenario scenario)) {
            return true;
        }
        List<Scenario> lineage = lineage(scenario);
        return lineage.get(lineage.size() - 1).getBase() == null;
    }

    public static boolean extendsItself(Scenario scenario) {
        List<Scenario> chain = chain(scenario);
        return chain.get(chain.size() - 1).getBase() == scenario;
    }

    /** The scenario, its base, the base of that, and so on. */
    public static List<Scenario> lineage(Scenario scenario) {
        List<Scenario> chain = chain(scenario);
        return Places.exists(chain.get(chain.size() - 1).getBase()) ? List.of(scenario) : chain;
    }

    private static List<Scenario> chain(Scenario scenario) {
        Set<Scenario> chain = new LinkedHashSet<>();
        Scenario next = scenario;
        while (Places.exists(next) && chain.add(next)) {
            next = next.getBase();
        }
        return List.copyOf(chain);
    }

    /** Only clauses of the kind are compared, since comparing sets needs the links that other kinds are asked for. */
    static <T> List<T> clauses(Scenario scenario, Class<T> kind) {
        List<T> clauses = new ArrayList<>();
        Set<Object> replaced = new HashSet<>();
        List<Scenario> lineage = lineage(scenario);
        if (lineage.size() == 1) {
            return Places.only(scenario.getClauses(), kind);
        }
        for (Scenario each : lineage) {
            List<T> own = Places.only(each.getClauses(), kind);
            clauses.addAll(0, own.stream().filter(clause -> !replaced.contains(key(clause))).toList());
            own.forEach(clause -> replaced.add(key(clause)));
        }
        return clauses;
    }

    /** Equal for two clauses where one replaces the other. */
    private static Object key(Object clause) {
        if (clause instanceof LetClause let) {
            return "let " + let.getName();
        }
        if (clause instanceof SetClause set) {
            return "set " + Settings.path(set.getTarget());
        }
        return REPLACED_BY_KIND.stream().filter(kind -> kind.isInstance(clause)).<Object>map(kind -> kind).findFirst()
                .orElse(clause);
    }
}
