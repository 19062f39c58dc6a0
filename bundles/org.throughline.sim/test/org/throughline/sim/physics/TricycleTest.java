package org.throughline.sim.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.throughline.sim.physics.Trike.SPEED;
import static org.throughline.sim.physics.Trike.TREAD;
import static org.throughline.sim.physics.Trike.WHEELBASE;
import static org.throughline.sim.physics.Trike.tricycle;
import static org.throughline.sim.run.Fixtures.robot;
import static org.throughline.sim.run.Fixtures.world;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Pose;

class TricycleTest {
    /** With its mass on the ground, no start lifts the front wheel. */
    private static Trike low(int stepMicros) {
        return new Trike(world(), Pose.ORIGIN, stepMicros, tricycle("massHeight", 0));
    }

    @ParameterizedTest
    @CsvSource({"400, 40, 1000", "-220, 30, 100", "80, -30, 50000", "1000, 60, 250000"})
    void nothingSlipsOnACircleAtTheMatchingAngle(double radius, double power, int stepMicros) {
        Trike trike = low(stepMicros).steerTo(Math.toDegrees(Math.atan(WHEELBASE / radius)));
        trike.drive(power * (1 - TREAD / 2 / radius), power * (1 + TREAD / 2 / radius), 3);
        double angle = 3 * power * SPEED / radius;
        assertEquals(radius * Math.sin(angle), trike.frame.x(), 1e-6);
        assertEquals(radius * (1 - Math.cos(angle)), trike.frame.y(), 1e-6);
        assertEquals(0, trike.read("drive", "slip"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void oneDegreeOffItSlips(double error) {
        Trike trike = low(1000).steerTo(Math.toDegrees(Math.atan(WHEELBASE / 400)) + error).drive(40, 60, 1);
        assertTrue(trike.read("drive", "slip") > 4);
    }

    @Test
    void itSpinsOnTheSpotWithTheWheelAcross() {
        Trike trike = low(1000).steerTo(90).drive(-20, 20, 1);
        assertEquals(Math.toDegrees(40 * SPEED / TREAD), trike.frame.heading(), 1e-6);
        assertEquals(0, trike.simulation.chassis().travelled(), 1e-6);
    }

    @Test
    void aStraightWheelResistsATurnThatTheEncodersCount() {
        Trike trike = low(1000).drive(20, 40, 1);
        double spin = 20 * SPEED / TREAD / (1 + 2 * 0.25 * Math.pow(WHEELBASE / TREAD, 2));
        assertEquals(Math.toDegrees(spin), trike.frame.heading(), 1e-6);
        assertEquals(spin * WHEELBASE, trike.read("drive", "slip"), 1e-6);
        assertEquals(180, trike.read("drive", "leftEncoder"));
        assertEquals(360, trike.read("drive", "rightEncoder"));
    }

    @ParameterizedTest
    @CsvSource({"30, 50, 50", "-60, 20, 70", "90, 40, 40", "10, -30, 30"})
    void theBodyTakesTheMotionOfLeastSlip(double steering, double left, double right) {
        Trike trike = low(1000).steerTo(steering).drive(left, right, 0.5);
        double speed = trike.simulation.chassis().travelled() / 0.5 * Math.signum(trike.frame.x());
        double spin = Math.toRadians(trike.frame.heading()) / 0.5;
        double least = squaredSlip(steering, left, right, speed, spin);
        for (int sign : new int[] {-1, 1}) {
            assertTrue(least < squaredSlip(steering, left, right, speed + sign * 0.01, spin));
            assertTrue(least < squaredSlip(steering, left, right, speed, spin + sign * 0.0001));
        }
    }

    private static double squaredSlip(double steering, double left, double right, double speed, double spin) {
        double front = spin * WHEELBASE * Math.cos(Math.toRadians(steering)) - speed * Math.sin(Math.toRadians(steering));
        return Math.pow(speed - spin * TREAD / 2 - left * SPEED, 2) + Math.pow(speed + spin * TREAD / 2 - right * SPEED, 2)
                + 0.25 * front * front;
    }

    @Test
    void theSteeringLagsAndStopsAtItsLimit() {
        Trike trike = new Trike(world(), tricycle("steerLag", 0.05, "steerLimit", 70));
        trike.simulation.port("drive", "steer").set(-500);
        assertEquals((int) (-360 * (0.1 - 0.05 * (1 - Math.exp(-2)))), trike.drive(0, 0, 0.1).read("drive", "steerEncoder"));
        assertEquals(-70, trike.drive(0, 0, 5).read("drive", "steerEncoder"));
        assertEquals(-100, trike.read("drive", "steer"));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 100, 1000})
    void aSuddenStartThrowsTheFrontWheelUp(int stepMicros) {
        Trike trike = new Trike(world(), Pose.ORIGIN, stepMicros, tricycle());
        double inertia = 60 * 60 + 0.2 * WHEELBASE * WHEELBASE;
        double rising = 50 * SPEED * WHEELBASE * 60 / inertia;
        double sink = 9810 * 0.2 * WHEELBASE * WHEELBASE / inertia;
        trike.drive(50, 50, 0.08);
        assertEquals(rising * 0.08 - sink * 0.08 * 0.08 / 2,
                WHEELBASE * Math.tan(Math.toRadians(trike.simulation.chassis().pitch())), sink * 0.08 * stepMicros / 1e6);
        assertEquals(0, trike.drive(50, 50, 2 * rising / sink - 0.075).simulation.chassis().pitch());
    }

    @ParameterizedTest
    @CsvSource({"0.97, false", "1.03, true"})
    void theWheelLiftsAboveOneAcceleration(double share, boolean lifts) {
        double power = share * 9810 * 0.2 * WHEELBASE / 60 * 0.1 / SPEED;
        Trike trike = new Trike(world(), Pose.ORIGIN, 100, tricycle("lag", 0.1)).drive(power, power, 0.002);
        assertEquals(lifts, trike.simulation.chassis().pitch() > 0);
    }

    @Test
    void theFrontWheelIsDrawnAsItIsSteered() {
        Bounds wheel = Catalogue.standard().scene(robot(tricycle()), world(), Pose.ORIGIN).gauges().get(0).shapes(90).get(0)
                .bounds();
        assertEquals(2 * Trike.RADIUS, wheel.height(), 1e-9);
        assertEquals(WHEELBASE, (wheel.minX() + wheel.maxX()) / 2, 1e-9);
    }
}
