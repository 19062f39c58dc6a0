package org.throughline.sim.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.throughline.sim.physics.Trike.RADIUS;
import static org.throughline.sim.physics.Trike.SPEED;
import static org.throughline.sim.physics.Trike.TREAD;
import static org.throughline.sim.physics.Trike.WHEELBASE;
import static org.throughline.sim.physics.Trike.plate;
import static org.throughline.sim.physics.Trike.tricycle;
import static org.throughline.sim.physics.Trike.twoWheels;
import static org.throughline.sim.run.Fixtures.element;
import static org.throughline.sim.run.Fixtures.world;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Pose;

class PlateTest {
    private static final Value YES = new Value.Flag(true);
    private static final Value NO = new Value.Flag(false);
    private static final double EDGE = 500;

    private static Assembly step(Object... more) {
        return world(plate("p", EDGE + 300, 0, 600, 600, more));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 1_000, 100_000})
    void aSlowFrontWheelStallsAndNoPowerGetsItUp(int stepMicros) {
        Trike trike = new Trike(step(), Pose.ORIGIN, stepMicros, tricycle()).drive(30, 30, 4).drive(100, 100, 2);
        assertEquals(EDGE - WHEELBASE, trike.frame.x(), 1e-6);
        assertEquals((int) Math.toDegrees((EDGE - WHEELBASE) / RADIUS), trike.read("drive", "leftEncoder"));
        assertFalse(trike.simulation.chassis().collided());
        assertEquals(EDGE - WHEELBASE - 20 * SPEED, trike.drive(-20, -20, 1).frame.x(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"12, 0, 100", "12, 0, 1000", "12, 0, 50000", "5, 0, 1000", "18, 0, 1000", "12, 20, 1000"})
    void theFrontWheelNeedsARunUp(double height, double heading, int stepMicros) {
        double speed = Math.sqrt(2 * 9810 * 0.2 * height) / (1 - height / RADIUS) / Math.cos(Math.toRadians(heading));
        for (double share : new double[] {0.99, 1.01}) {
            Trike trike = new Trike(step("height", height), new Pose(0, 0, heading), stepMicros, tricycle());
            trike.drive(share * speed / SPEED, share * speed / SPEED, 480 / speed);
            assertEquals(share > 1, trike.read("p", "wheels") > 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"12, 9, 1000", "12, 7, 100", "5, 9, 50000", "30, 8, 1000"})
    void aDrivenWheelNeedsPower(double height, double volts, int stepMicros) {
        double power = 70 * Math.sqrt(height * (2 * RADIUS - height)) / RADIUS * 9 / volts;
        Trike trike = new Trike(step("height", height), Pose.ORIGIN, stepMicros, twoWheels("lag", 0.06),
                element("battery", "Battery", "voltage", volts));
        trike.drive(20, 20, 8).drive(0.99 * power, 0.99 * power, 1);
        assertEquals(EDGE, trike.frame.x(), 1e-6);
        assertTrue(trike.drive(1.01 * power, 1.01 * power, 0.5).is("p", "carries"));
    }

    @Test
    void anEdgeAsHighAsTheAxleIsAWall() {
        assertEquals(EDGE, new Trike(step("height", RADIUS), twoWheels()).drive(100, 100, 3).frame.x(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"15, 1000", "-25, 100", "15, 100000"})
    void stalledWheelsSquareTheRobotUp(double heading, int stepMicros) {
        Trike trike = new Trike(world(plate("p", EDGE + 300, 0, 600, 2000)), new Pose(0, 0, heading), stepMicros, twoWheels());
        trike.drive(20, 20, 8);
        assertEquals(0, trike.frame.heading(), 0.001);
        assertEquals(EDGE, trike.frame.x(), 0.002);
        assertEquals(-heading * TREAD / RADIUS, trike.read("drive", "rightEncoder") - trike.read("drive", "leftEncoder"), 1);
    }

    @Test
    void theClimbingManoeuvreWorksOverABatterysRange() {
        Random random = new Random(6);
        for (int run = 0; run < 100; run++) {
            Trike trike = new Trike(step(), new Pose(200, 0, random.nextDouble(-12, 12)), run % 2 == 0 ? 1000 : 4000,
                    tricycle("lag", random.nextDouble(0.04, 0.08), "noise", 2, "mismatch", random.nextDouble(-0.05, 0.05)),
                    element("battery", "Battery", "voltage", random.nextDouble(7, 9.5), "sag", 0.5));
            trike.driveUntilStalled(30);
            assertEquals(0, trike.read("p", "wheels"));
            trike.driveFor(-60, 30);
            trike.driveFor(100, 50);
            trike.driveUntilStalled(25);
            assertEquals(1, trike.read("p", "wheels"), "run " + run);
            assertEquals(0, trike.frame.heading(), 0.001);
            assertEquals(EDGE, trike.frame.x(), 0.002);
            trike.driveFor(85, 20);
            assertTrue(trike.is("p", "carries"));
            trike.driveFor(30, 650);
            assertTrue(trike.is("p", "crossed"));
            assertFalse(trike.is("p", "fell"));
        }
    }

    @ParameterizedTest
    @CsvSource({"60, true", "0, false"})
    void aLiftedWheelGetsUpBelowTheRunUpSpeed(double massHeight, boolean up) {
        Trike trike = new Trike(step(), new Pose(EDGE - WHEELBASE - 20, 0, 0), 1000, tricycle("massHeight", massHeight));
        assertEquals(up, trike.drive(45, 45, 0.2).read("p", "wheels") == 1);
    }

    @Test
    void aRampNeedsNoClimbingAndBackingOutIsNoCrossing() {
        Trike trike = new Trike(step("ramps", YES), tricycle());
        trike.driveFor(10, 700);
        assertTrue(trike.is("p", "carries"));
        trike.driveFor(-10, 700);
        assertFalse(trike.is("p", "carries") || trike.is("p", "crossed") || trike.is("p", "fell"));
    }

    @ParameterizedTest
    @CsvSource({"0, true", "180, true", "90, false", "-90, false"})
    void onlyAnExitIsNoFall(double heading, boolean exit) {
        Trike trike = new Trike(world(plate("p", 0, 0, 400, 400, "heading", heading)), tricycle());
        assertTrue(trike.is("p", "carries"));
        assertEquals(!exit, trike.drive(30, 30, 0.6).is("p", "fell"));
        assertFalse(trike.is("p", "crossed"));
        assertEquals(exit, trike.drive(30, 30, 1).is("p", "crossed"));
    }

    @ParameterizedTest
    @CsvSource({"0, false", "0.9, false", "3, true"})
    void platesThatTouchAreOnePlatform(double gap, boolean falls) {
        Trike trike = new Trike(world(plate("a", 0, 0, 400, 400, "exitAhead", NO),
                plate("b", 400 + gap, 100, 600, 400, "heading", 90)), tricycle()).drive(20, 20, 1);
        assertEquals(falls, trike.is("a", "fell"));
        assertEquals(!falls, trike.is("b", "carries"));
        assertEquals(falls ? 0 : 1, trike.read("b", "wheels"));
    }

    @Test
    void eachWheelMayHaveAPlankOfItsOwn() {
        Trike trike = new Trike(world(plate("deck", 0, 0, 200, 300, "exitAhead", NO), plate("a", 300, TREAD / 2, 400, 30),
                plate("b", 300, -TREAD / 2, 400, 30)), twoWheels());
        assertTrue(trike.drive(30, 30, 2).is("a", "carries"));
        assertEquals(1, trike.read("b", "wheels"));
        assertTrue(trike.drive(30, 30, 2).is("deck", "crossed"));
    }

    @Test
    void aHigherPlateIsClimbedFromALowerOne() {
        Trike trike = new Trike(world(plate("low", 0, 0, 2000, 600, "height", 30), plate("p", 800, 0, 600, 600, "height", 42)),
                twoWheels());
        assertEquals(EDGE, trike.drive(48, 48, 3).frame.x(), 1e-6);
        assertEquals(2, trike.drive(51, 51, 0.2).read("p", "wheels"));
    }

    @Test
    void aLongStepDoesNotJumpAThinPlate() {
        Trike trike = new Trike(world(plate("p", 1001, 0, 2, 600, "height", 50)), Pose.ORIGIN, 1_000_000, twoWheels());
        assertEquals(1000, trike.drive(100, 100, 3).frame.x(), 1e-6);
    }

    @Test
    void noDrivingGetsAWheelIntoAWall() {
        Random random = new Random(7);
        Trike trike = new Trike(world(plate("a", 400, 0, 400, 1200, "height", 90), plate("b", -400, 0, 400, 1200, "height", 90),
                plate("c", 0, 400, 400, 400, "height", 90), plate("d", 0, -400, 900, 400, "height", 90, "heading", 10)),
                tricycle("lag", 0.03));
        for (int burst = 0; burst < 2000; burst++) {
            trike.simulation.port("drive", "steer").set(random.nextDouble(-100, 100));
            trike.drive(random.nextDouble(-100, 100), random.nextDouble(-100, 100), 0.2);
            for (double[] wheel : new double[][] {{WHEELBASE, 0}, {0, TREAD / 2}, {0, -TREAD / 2}}) {
                assertTrue(Math.abs(trike.frame.worldX(wheel[0], wheel[1])) < 200.1, "burst " + burst);
                assertTrue(trike.frame.worldY(wheel[0], wheel[1]) < 200.1, "burst " + burst);
            }
        }
        assertTrue(trike.simulation.chassis().travelled() > 10_000);
    }

    @Test
    void ridingOverPlatesAllocatesNothing() {
        Trike trike = new Trike(world(plate("p", 300, 300, 300, 900)), tricycle("lag", 0.05), element("gyro", "GyroSensor"),
                element("battery", "Battery", "voltage", 9), element("bumper", "TouchSensor")).drive(70, 100, 10);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int tick = 0; tick < 20_000; tick++) {
            trike.simulation.latch();
            trike.simulation.advance(4);
            trike.simulation.sample();
        }
        assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 4_000);
    }
}
