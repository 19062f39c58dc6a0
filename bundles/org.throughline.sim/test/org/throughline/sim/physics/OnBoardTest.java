package org.throughline.sim.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.throughline.sim.physics.Trike.SPEED;
import static org.throughline.sim.physics.Trike.TREAD;
import static org.throughline.sim.physics.Trike.WHEELBASE;
import static org.throughline.sim.physics.Trike.plate;
import static org.throughline.sim.physics.Trike.tricycle;
import static org.throughline.sim.physics.Trike.twoWheels;
import static org.throughline.sim.run.Fixtures.between;
import static org.throughline.sim.run.Fixtures.body;
import static org.throughline.sim.run.Fixtures.element;
import static org.throughline.sim.run.Fixtures.point;
import static org.throughline.sim.run.Fixtures.world;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Pose;

/** Batteries, unequal motors, gyros and touch sensors. */
class OnBoardTest {
    @Test
    void unequalMotorsDriveACircle() {
        Trike robot = new Trike(world(), twoWheels("mismatch", 0.04)).drive(100, 100, 2);
        double radius = TREAD * 1.02 / 0.04;
        double angle = 2 * 4 * SPEED / TREAD;
        assertEquals(radius * Math.sin(angle), robot.frame.x(), 1e-6);
        assertEquals(radius * (1 - Math.cos(angle)), robot.frame.y(), 1e-6);
    }

    @Test
    void aBatterySagsUnderLoadAndRecovers() {
        Trike robot = new Trike(world(), twoWheels(), element("battery", "Battery", "voltage", 8, "sag", 0.6)).drive(50, 50, 2);
        assertEquals(7.7, robot.read("battery", "voltage"), 1e-12);
        assertEquals(2 * 50 * SPEED * 7.7 / 9, robot.frame.x(), 1e-6);
        assertEquals(7.4, robot.drive(-100, 100, 1).read("battery", "voltage"), 1e-12);
        assertEquals(8, robot.drive(0, 0, 1).read("battery", "voltage"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {1_000, 100_000})
    void aBatteryDrainsWithUseUntilTheRobotStands(int stepMicros) {
        Trike robot = new Trike(world(), Pose.ORIGIN, stepMicros, element("battery", "Battery", "voltage", 9, "drain", 0.5),
                twoWheels());
        assertEquals(7, robot.drive(0, 0, 5).drive(40, 40, 10).read("battery", "voltage"), 1e-9);
        assertEquals(0, robot.drive(100, 100, 20).read("battery", "voltage"));
        double end = robot.frame.x();
        assertEquals(end, robot.drive(100, 100, 1).frame.x());
    }

    @Test
    void aGyroIntegratesItsRateAndItsDrift() {
        Trike robot = new Trike(world(), element("gyro", "GyroSensor", "drift", 0.5), twoWheels()).drive(-50, 50, 3);
        double rate = Math.toDegrees(100 * SPEED / TREAD) + 0.5;
        assertEquals(rate, robot.read("gyro", "rate"), 1e-6);
        assertEquals(3 * rate, robot.read("gyro", "angle"), 1e-6);
        assertEquals(0.5, robot.read("gyro", "pitchRate"));
    }

    @Test
    void aGyroFeelsTheNoseRiseAndLevelOut() {
        Trike robot = new Trike(world(plate("p", 500, 0, 600, 600, "ramps", new Value.Flag(true))), tricycle(),
                element("gyro", "GyroSensor"));
        double pitch = Math.toDegrees(Math.atan(12 / WHEELBASE));
        assertEquals(pitch, robot.drive(20, 20, 1).read("gyro", "pitchRate"), 1e-9);
        assertEquals(-pitch, robot.drive(20, 20, 1).read("gyro", "pitchRate"), 1e-9);
    }

    @Test
    void startingWithTheNoseOnAPlateIsNoBump() {
        Trike robot = new Trike(world(plate("p", 350, 0, 600, 600)), tricycle(), element("gyro", "GyroSensor"));
        assertEquals(0, robot.drive(0, 0, 0.004).read("gyro", "pitchRate"));
    }

    @Test
    void aBumperIsPressedWithinItsReach() {
        Trike robot = new Trike(world(between("box", "Box", 180, -100, 300, 100)), twoWheels(), body(),
                element("front", "TouchSensor", "at", point(80, 0)),
                element("back", "TouchSensor", "at", point(-80, 0), "heading", 180));
        assertFalse(robot.drive(94.9 / SPEED, 94.9 / SPEED, 1).is("front", "pressed"));
        assertTrue(robot.drive(0.2 / SPEED, 0.2 / SPEED, 1).is("front", "pressed"));
        assertFalse(robot.is("back", "pressed") || robot.simulation.chassis().collided());
    }

    @Test
    void theOperatorPushesOnTime() {
        Trike robot = new Trike(world(), twoWheels(), element("button", "TouchSensor", "pushAt", 0.3, "pushFor", 0.2,
                "pushEvery", 0.5));
        StringBuilder seen = new StringBuilder();
        for (int tenth = 1; tenth <= 10; tenth++) {
            seen.append(robot.drive(0, 0, 0.1).is("button", "pressed") ? '#' : '.');
        }
        assertEquals("..##...##.", seen.toString());
    }
}
