package org.throughline.lang.validation.sim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.xtext.validation.Check;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.Draws;
import org.throughline.lang.types.Problem;
import org.throughline.lang.types.StagingException;
import org.throughline.lang.world.Lets;
import org.throughline.lang.world.Placement;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Named;
import org.throughline.model.design.Binding;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.AssemblyClause;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.Robot;
import org.throughline.model.sim.RobotClause;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;

/** Robots and worlds as wholes, and a robot's place in its world. */
public class AssemblyRules extends ScenarioTopic {
    static Kind.Role roleOf(Assembly assembly) {
        return assembly instanceof Robot ? Kind.Role.ROBOT_PART : Kind.Role.WORLD_FEATURE;
    }

    @Check
    public void elementsGoTogether(Assembly assembly) {
        Map<String, Element> lastByName = new HashMap<>();
        assembly.getElements().forEach(element -> lastByName.put(element.getName(), element));
        var outline = new org.throughline.sim.catalogue.Assembly(assembly.getName(), assembly.getElements().stream()
                .map(element -> new org.throughline.sim.catalogue.Element(element.getName(), element.getKind(), Map.of()))
                .toList());
        Catalogue.standard().check(outline, roleOf(assembly))
                .forEach(problem -> error(problem.code(), lastByName.get(problem.element()), problem.message()));
    }

    @Check
    public void startsAtAPose(RobotClause clause) {
        poseProblems(clause).forEach(this::passes);
    }

    private static List<Optional<Problem>> poseProblems(RobotClause clause) {
        return List.of(Optional.ofNullable(clause.getPosition()).flatMap(at -> Measures.pointProblem("the position", at)),
                Optional.ofNullable(clause.getHeading()).flatMap(angle -> Measures.problem("'heading'", Dimension.ANGLE, angle)));
    }

    /** As far as the text tells; what depends on a draw is checked for each run. */
    @Check
    public void canBeSetUp(Scenario scenario) {
        if (scenario.isAbstract()) {
            return;
        }
        Draws draws = Draws.unseeded();
        new Lets(scenario).workOut(draws, Map.of());
        boolean sound = true;
        for (AssemblyClause clause : Checks.clauses(scenario, AssemblyClause.class)) {
            sound &= canBeMade(clause, draws);
        }
        if (!sound) {
            return;
        }
        Checks.clauses(scenario, RobotClause.class).stream().findFirst()
                .filter(clause -> poseProblems(clause).stream().allMatch(Optional::isEmpty))
                .ifPresent(clause -> Placement.of(scenario).flatMap(placement -> placement.make(draws)).ifPresent(
                        placed -> placed.problems().forEach(problem -> error(problem.code(), clause, problem.message()))));
    }

    private boolean canBeMade(AssemblyClause clause, Draws draws) {
        if (clause.getBindings().stream().anyMatch(binding -> ParamRules.problem(binding).isPresent())) {
            return false;
        }
        try {
            Placement.recipeOf(clause).ifPresent(recipe -> recipe.make(draws));
            return true;
        } catch (StagingException refusal) {
            Diagnostic found = refusal.diagnostic();
            Optional<Expression> bound = clause.getBindings().stream().map(Binding::getValue)
                    .filter(value -> Location.whole(value).equals(found.location())).findFirst();
            if (bound.isPresent()) {
                error(found.code(), bound.get(), found.message());
            } else if (!clause.getBindings().isEmpty()) {
                error(found.code(), clause, "These params do not fit " + found.location() + ": " + found.message());
            }
            return false;
        }
    }

    /** A signal is found by its owner's name, so two owners of one name must not share a signal. */
    @Check
    public void signalsAreDistinct(Scenario scenario) {
        Checks.robot(scenario).ifPresent(robot -> Checks.world(scenario).ifPresent(world -> {
            for (Element device : robot.getElements()) {
                List<String> signals = StandardLibrary.signalsOf(device).stream().map(Named::getName).toList();
                if (world.getElements().stream().filter(feature -> feature.getName().equals(device.getName()))
                        .flatMap(feature -> StandardLibrary.signalsOf(feature).stream())
                        .anyMatch(signal -> signals.contains(signal.getName()))) {
                    error("duplicate-name", scenario, "Both '" + robot.getName() + "' and '" + world.getName() + "' have a '"
                            + device.getName() + "' with the same signal. Rename one of them.");
                }
            }
        }));
    }
}
