package org.throughline.lang.validation.sim;

import java.util.List;
import java.util.Map;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.design.Association;
import org.throughline.model.design.Component;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ControllerClause;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.FailClause;
import org.throughline.model.sim.GoalClause;
import org.throughline.model.sim.Hardware;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.LifecycleClause;
import org.throughline.model.sim.LimitClause;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.MeasureClause;
import org.throughline.model.sim.RobotClause;
import org.throughline.model.sim.RunsClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SeedClause;
import org.throughline.model.sim.SendClause;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.SimPackage;
import org.throughline.model.sim.StepClause;
import org.throughline.model.sim.TestCase;
import org.throughline.model.sim.WaitClause;
import org.throughline.model.sim.WorldClause;

/** Which clauses a scenario and a test may have, and which they need. */
public class ClauseRules extends ScenarioTopic {
    private static final String MISPLACED = "misplaced-clause";
    private static final String MISSING = "missing-clause";
    private static final Map<Class<? extends Clause>, String> AT_MOST_ONCE = Map.of(WorldClause.class, "world",
            RobotClause.class, "robot", ControllerClause.class, "controller", LimitClause.class, "limit",
            StepClause.class, "step", SeedClause.class, "seed", RunsClause.class, "runs");

    @Check
    public void checksSomething(CheckCase check) {
        if (isWhole(check) && Checks.clauses(check, Clause.class).stream().noneMatch(clause -> clause instanceof ExpectClause
                || clause instanceof GoalClause || clause instanceof FailClause || clause instanceof MeasureClause)) {
            warning("empty-check", check, "'" + check.getName() + "' checks nothing. Add an 'expect'"
                    + (check instanceof Scenario ? " or a 'goal when'." : "."));
        }
    }

    @Check
    public void hasItsCast(Scenario scenario) {
        if (!isWhole(scenario)) {
            return;
        }
        if (Checks.clauses(scenario, ControllerClause.class).isEmpty()) {
            error(MISSING, scenario, "'" + scenario.getName() + "' has no controller. Add 'controller' and a component's name.");
        }
        List<WorldClause> worlds = Checks.clauses(scenario, WorldClause.class);
        List<RobotClause> robots = Checks.clauses(scenario, RobotClause.class);
        if (robots.isEmpty() && !worlds.isEmpty()) {
            error(MISSING, worlds.get(0), "A scenario with a world needs a robot too. Add 'robot' and its name.");
        } else if (worlds.isEmpty() && !robots.isEmpty()) {
            error(MISSING, robots.get(0), "A scenario with a robot needs a world too. Add 'world' and its name.");
        }
    }

    @Check
    public void saysNothingTwice(Scenario scenario) {
        AT_MOST_ONCE.forEach((kind, keyword) -> {
            List<? extends Clause> all = Places.only(scenario.getClauses(), kind);
            all.stream().skip(1).forEach(again -> error("duplicate-clause", again, "'" + scenario.getName() + "' already has '"
                    + keyword + "' on line " + Location.of(all.get(0)).line() + ". Remove one of them."));
        });
    }

    @Check
    public void belongsHere(Clause clause) {
        if (clause.eContainer() instanceof Scenario && clause instanceof WaitClause) {
            error(MISPLACED, clause, "'wait' belongs in a test. In a scenario, give each action its time: 'at 1 s send start'.");
        } else if (clause.eContainer() instanceof Scenario && clause instanceof SendClause) {
            error(MISPLACED, clause, "In a scenario, say when the event is sent: 'at 0 s " + SourceText.of(clause) + "'.");
        } else if (clause.eContainer() instanceof Scenario && clause instanceof LifecycleClause) {
            error(MISPLACED, clause, "In a scenario, say when this happens: 'at 1 s " + SourceText.of(clause) + "'.");
        } else if (clause.eContainer() instanceof Scenario && clause instanceof LoopClause) {
            error(MISPLACED, clause, "'for' belongs in a test. To try a scenario with many values, draw them and add 'runs'.");
        } else if (Checks.isStep(clause) && !(clause instanceof SetClause || clause instanceof SendClause
                || clause instanceof WaitClause || clause instanceof ExpectClause || clause instanceof LifecycleClause
                || clause instanceof LetClause || clause instanceof LoopClause)) {
            error(MISPLACED, clause, "This belongs in a scenario. A test has only 'set', 'send', 'wait', 'expect', 'let', 'for'"
                    + " and the lifecycle commands.");
        }
    }

    @Check
    public void canRunAlone(ControllerClause clause) {
        canRunAlone(clause.getComponent(), clause, SimPackage.Literals.CONTROLLER_CLAUSE__COMPONENT);
    }

    @Check
    public void canRunAlone(TestCase test) {
        canRunAlone(test.getComponent(), test, SimPackage.Literals.TEST_CASE__COMPONENT);
    }

    @Check
    public void canRunAlone(Hardware target) {
        canRunAlone(target.getComponent(), target, SimPackage.Literals.HARDWARE__COMPONENT);
    }

    private void canRunAlone(Component component, EObject source, EStructuralFeature feature) {
        if (!Places.exists(component)) {
            return;
        }
        List<Association> unbound = Components.unboundRefs(component);
        if (component.isAbstract()) {
            error("not-runnable", source, Location.of(source, feature, 0),
                    "'" + component.getName() + "' is abstract, so it cannot run. Name a component that extends it.");
        } else if (!unbound.isEmpty()) {
            error("not-runnable", source, Location.of(source, feature, 0), "'" + component.getName() + "' cannot run alone: "
                    + "nothing binds its ref '" + unbound.get(0).getName() + "'. Give the ref a default.");
        }
    }

    @Check
    public void seedIsAnInt(SeedClause clause) {
        if (Types.of(clause.getSeed()) == Type.Primitive.REAL) {
            error("type-mismatch", clause.getSeed(), "A seed is a whole number, such as 7.");
        } else {
            passes(Types.mismatch("A seed", Type.Primitive.INT, clause.getSeed())
                    .or(() -> Constants.requireConstant("A seed", clause.getSeed())));
        }
    }
}
