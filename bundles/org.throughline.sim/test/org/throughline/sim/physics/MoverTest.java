package org.throughline.sim.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.throughline.sim.run.Fixtures.TOP_SPEED;
import static org.throughline.sim.run.Fixtures.between;
import static org.throughline.sim.run.Fixtures.body;
import static org.throughline.sim.run.Fixtures.drive;
import static org.throughline.sim.run.Fixtures.element;
import static org.throughline.sim.run.Fixtures.left;
import static org.throughline.sim.run.Fixtures.path;
import static org.throughline.sim.run.Fixtures.point;
import static org.throughline.sim.run.Fixtures.power;
import static org.throughline.sim.run.Fixtures.right;
import static org.throughline.sim.run.Fixtures.robot;
import static org.throughline.sim.run.Fixtures.simulate;
import static org.throughline.sim.run.Fixtures.straight;
import static org.throughline.sim.run.Fixtures.world;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Element;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Pose;

class MoverTest {
    private static final Value YES = new Value.Flag(true);

    private static Element train(double x, double y, double speed, Value track, Object... more) {
        return element("train", "Mover", Stream.concat(
                Stream.of("length", 400, "width", 50, "from", point(x, y), "speed", speed, "path", track), Stream.of(more))
                        .toArray());
    }

    private static Simulation after(int steps, Element... features) {
        Simulation simulation = simulate(robot(body(), drive(1000, 0)), world(features));
        power(simulation, 0, 0, steps);
        return simulation;
    }

    private static double read(Simulation simulation, String signal) {
        return simulation.port("train", signal).get();
    }

    @Test
    void runsRoundACircleFromItsPhaseOnceItStarts() {
        Simulation simulation = after(30_000,
                train(0, -1000, 300, path(left(1000, 360)), "loop", YES, "phase", 0.25, "start", 2.0005));
        double angle = Math.PI / 2 + 300 * 27.9995 / 1000;
        assertEquals(1000 * Math.sin(angle), read(simulation, "x"), 1e-6);
        assertEquals(-1000 * Math.cos(angle), read(simulation, "y"), 1e-6);
        assertEquals(Math.toDegrees(angle) - 720, read(simulation, "heading"), 1e-6);
        assertFalse(simulation.chassis().collided());
    }

    @ParameterizedTest
    @CsvSource({"loop, 0, 300, 500", "shuttle, 0, 500, 700", "shuttle, 0.5, 300, 500", "present, 0, 500, 1000"})
    void endsItsPathAsItIsTold(String flag, double phase, double x, double y) {
        Simulation simulation = after(13_000,
                train(0, 500, 100, path(straight(500), left(0, 90), straight(500)), flag, YES, "phase", phase));
        assertEquals(x, read(simulation, "x"), 1e-6);
        assertEquals(y, read(simulation, "y"), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"300, 1000", "1e6, 1000", "1e6, 1000000"})
    void stopsAtAStandingRobotAtAnySpeedAndStep(double speed, long stepMicros) {
        for (Assembly robot : List.of(robot(body()), robot())) {
            Simulation simulation = Catalogue.standard().assemble(robot,
                    world(train(-700, 0, speed, path(straight(1400)), "loop", YES)), Pose.ORIGIN, 1, stepMicros);
            List<String> met = new ArrayList<>();
            simulation.chassis().reportTo(new Incidents() {
                @Override
                public void collided(String obstacle, double x, double y) {
                    met.add(obstacle);
                }
            });
            simulation.advance(3000);
            simulation.sample();
            assertEquals(robot.elements().isEmpty() ? -200 : -280, read(simulation, "x"), 1e-6);
            assertEquals(List.of("train"), met);
            assertEquals(1, read(simulation, "hit"));
            assertTrue(simulation.chassis().collided());
        }
    }

    @Test
    void goesOnOnceTheRobotHasLeft() {
        Simulation simulation = after(2000, train(0, -500, 300, path(straight(2000)), "heading", 90));
        assertEquals(-270, read(simulation, "y"), 1e-6);
        power(simulation, 100, 100, 1000);
        assertEquals(TOP_SPEED, simulation.chassis().frame().x(), 1e-6);
        assertEquals(-270 + 300 * (1 - 105 / TOP_SPEED), read(simulation, "y"), 0.31);
    }

    @Test
    void stopsARobotOfAnySpeed() {
        Simulation simulation = simulate(robot(body(), drive(1e9, 0)),
                world(train(500, 0, 1, path(straight(99)), "heading", 90)));
        power(simulation, 100, 100, 5);
        assertEquals(395, simulation.chassis().frame().x(), 1e-6);
        assertEquals(1, read(simulation, "hit"));
    }

    @Test
    void neverJumpsOntoTheRobot() {
        Simulation simulation = after(9000, train(0, 0, 300, path(straight(1000)), "loop", YES, "phase", 0.5));
        assertEquals(1000, read(simulation, "x"), 1e-6);
        assertTrue(simulation.chassis().collided());
    }

    @Test
    void aStartOnItIsRefusedUnlessItIsAbsent() {
        assertThrows(IllegalArgumentException.class, () -> after(0, train(270, 0, 1, path(straight(9)))));
        assertEquals(0, read(after(5000, train(-270, 0, 300, path(straight(900)), "present", new Value.Flag(false))), "hit"));
    }

    @Property(tries = 60, seed = "6")
    void neverOverlapsAWanderingRobot(@ForAll long seed) {
        Random random = new Random(seed);
        double speed = Math.pow(10, 2 + 4 * random.nextDouble());
        Simulation simulation = simulate(robot(body(), drive(Math.pow(10, 3 + 2 * random.nextDouble()), 0)),
                world(between("fence", "Fence", -400, -400, 400, 400), train(-600, random.nextDouble() * 100, speed,
                        path(straight(700), left(0, 70), right(150, 250)), random.nextBoolean() ? "loop" : "shuttle", YES)));
        for (int tick = 0; tick < 300; tick++) {
            power(simulation, random.nextInt(201) - 100, random.nextInt(201) - 100, 10);
            Frame robot = simulation.chassis().frame();
            AffineTransform place = rotation(-robot.heading());
            place.translate(read(simulation, "x") - robot.x(), read(simulation, "y") - robot.y());
            place.concatenate(rotation(read(simulation, "heading")));
            assertFalse(place.createTransformedShape(new Rectangle2D.Double(-200, -25, 400, 50)).intersects(-80, -70, 160, 140),
                    () -> "The robot at " + robot.pose() + " overlaps the mover, which it sees at " + place);
        }
    }

    /** AffineTransform's own rotations round tiny angles to none. */
    private static AffineTransform rotation(double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        return new AffineTransform(cos, sin, -sin, cos, 0, 0);
    }
}
