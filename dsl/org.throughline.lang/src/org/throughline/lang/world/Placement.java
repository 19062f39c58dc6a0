package org.throughline.lang.world;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.Draws;
import org.throughline.lang.types.RunValues;
import org.throughline.model.sim.AssemblyClause;
import org.throughline.model.sim.RobotClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.WorldClause;
import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Problem;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Pose;

/** Puts a scenario's robot into its world for a run. It holds no model. */
public final class Placement {
    public record Placed(Assembly robot, Assembly world, Pose start) {
        /** Why the robot cannot start here. */
        public List<Problem> problems() {
            return Catalogue.standard().checkPlacement(robot, world, start);
        }
    }

    private final AssemblyRecipe robot;
    private final AssemblyRecipe world;
    private final Function<Draws, Optional<Value>> position;
    private final Function<Draws, Optional<Value>> heading;
    private final Location location;
    private final boolean varies;

    private Placement(RobotClause robotClause, WorldClause worldClause) {
        robot = recipeOf(robotClause).orElseThrow();
        world = recipeOf(worldClause).orElseThrow();
        position = robotClause.getPosition() == null ? draws -> Optional.of(Value.Point.ORIGIN)
                : ElementRecipe.recipe(robotClause.getPosition(), "start");
        heading = robotClause.getHeading() == null ? draws -> Optional.of(new Value.Number(0))
                : ElementRecipe.recipe(robotClause.getHeading(), "start.heading");
        location = Location.whole(robotClause);
        varies = Stream.of(robotClause, worldClause, robotClause.getRobot(), worldClause.getWorld()).anyMatch(RunValues::varies);
    }

    /** Empty unless the scenario has a robot and a world. */
    public static Optional<Placement> of(Scenario scenario) {
        return Checks.robot(scenario).flatMap(found -> Checks.world(scenario)).map(found -> new Placement(
                Checks.clauses(scenario, RobotClause.class).get(0), Checks.clauses(scenario, WorldClause.class).get(0)));
    }

    /** Empty if the clause's robot or world did not link. */
    public static Optional<AssemblyRecipe> recipeOf(AssemblyClause clause) {
        return Checks.assembly(clause).map(assembly -> new AssemblyRecipe(assembly, clause.getBindings()));
    }

    /** Whether it uses a let, a param or a draw. */
    public boolean varies() {
        return varies;
    }

    /**
     * Empty where, without a seed, a value is unknown.
     *
     * @throws StagingException if a value does not fit or, with a seed, the robot cannot start where it was put
     */
    public Optional<Placed> make(Draws draws) {
        Optional<Assembly> madeWorld = world.make(draws);
        Optional<Assembly> madeRobot = robot.make(draws);
        if (madeWorld.isEmpty() || madeRobot.isEmpty() || !(position.apply(draws).orElse(null) instanceof Value.Point at)
                || !(heading.apply(draws).orElse(null) instanceof Value.Number degrees)) {
            return Optional.empty();
        }
        Placed placed = new Placed(madeRobot.get(), madeWorld.get(), new Pose(at.x(), at.y(), degrees.value()));
        if (varies && draws.isSeeded()) {
            placed.problems().stream().findFirst().ifPresent(problem -> {
                throw draws.error(location, problem.code(), problem.message());
            });
        }
        return Optional.of(placed);
    }
}
