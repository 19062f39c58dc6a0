package org.throughline.lang.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.model.design.Component;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.AssemblyClause;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ControllerClause;
import org.throughline.model.sim.Hardware;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.Robot;
import org.throughline.model.sim.RobotClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.ScenarioClause;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.TestCase;
import org.throughline.model.sim.TimedClause;
import org.throughline.model.sim.World;
import org.throughline.model.sim.WorldClause;

/** What scenarios, tests and targets are made of. */
public final class Checks {
    private record Cast(Optional<Component> controller, Optional<Robot> robot, Optional<World> world) {}

    private static final Memo<Setup, Cast> CASTS = new Memo<>();

    private Checks() {}

    /** The component that the check runs; the first, should a scenario name several. */
    public static Optional<Component> controller(Setup check) {
        return cast(check).controller();
    }

    public static Optional<Robot> robot(Setup check) {
        return cast(check).robot();
    }

    public static Optional<World> world(Setup check) {
        return cast(check).world();
    }

    /**
     * The check's clauses of one kind, in order: inherited ones first, unless replaced, and each loop followed by its own.
     * The action of a timed clause is not among them.
     */
    public static <T> List<T> clauses(Setup check, Class<T> kind) {
        if (check instanceof Scenario scenario) {
            return Inheritance.clauses(scenario, kind);
        }
        return Places.only(check.getClauses().stream().flatMap(Checks::withNested).toList(), kind);
    }

    /** The scenario itself, or the one that a study runs if that linked. */
    public static Optional<Scenario> scenario(Setup check) {
        return check instanceof Scenario scenario ? Optional.of(scenario)
                : first(check, ScenarioClause.class, ScenarioClause::getScenario);
    }

    /** The robot or world that the clause names, if that linked. */
    public static Optional<Assembly> assembly(AssemblyClause clause) {
        return Optional.<Assembly>ofNullable(clause instanceof RobotClause robot ? robot.getRobot()
                : ((WorldClause) clause).getWorld()).filter(Places::exists);
    }

    /** Whether it is only there to be extended. */
    public static boolean isAbstract(Setup check) {
        return check instanceof Scenario scenario && scenario.isAbstract();
    }

    /** Whether the clause is a step of a test, in a loop or not. */
    public static boolean isStep(Clause clause) {
        return !(clause.eContainer() instanceof TimedClause) && Places.enclosing(clause, TestCase.class).isPresent();
    }

    private static Stream<Clause> withNested(Clause clause) {
        return Stream.concat(Stream.of(clause),
                clause instanceof LoopClause loop ? loop.getClauses().stream().flatMap(Checks::withNested) : Stream.empty());
    }

    private static Cast cast(Setup check) {
        if (check instanceof Study) {
            return scenario(check).map(Checks::cast)
                    .orElseGet(() -> new Cast(Optional.empty(), Optional.empty(), Optional.empty()));
        }
        return CASTS.get(check, () -> new Cast(componentOf(check),
                first(check, RobotClause.class, RobotClause::getRobot),
                first(check, WorldClause.class, WorldClause::getWorld)));
    }

    private static Optional<Component> componentOf(Setup setup) {
        if (setup instanceof Hardware target) {
            return Optional.ofNullable(target.getComponent()).filter(Places::exists);
        }
        return setup instanceof TestCase test ? Optional.ofNullable(test.getComponent()).filter(Places::exists)
                : first(setup, ControllerClause.class, ControllerClause::getComponent);
    }

    private static <C, T extends EObject> Optional<T> first(Setup check, Class<C> kind, Function<C, T> named) {
        return clauses(check, kind).stream().findFirst().map(named).filter(Places::exists);
    }
}
