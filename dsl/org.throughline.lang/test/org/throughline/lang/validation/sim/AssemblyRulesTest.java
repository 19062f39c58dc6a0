package org.throughline.lang.validation.sim;

import static org.throughline.lang.validation.sim.Bench.assertSim;

import org.junit.jupiter.api.Test;

class AssemblyRulesTest {
    private static void assertRobot(String elements, String... expected) {
        assertSim("robot R {", elements, "}", expected);
    }

    private static void assertPath(String path, String... expected) {
        assertSim("world W { line: Line(path =", path, ") }", expected);
    }

    private static void assertStart(String start, String... expected) {
        assertSim("scenario S { controller C world Yard goal when false", start, "}", expected);
    }

    @Test
    void valuesMayBeConstantExpressions() {
        assertRobot("eye: LightSensor(at = (-GAP * 2, 1 m / 4), spot = max(GAP, 5))");
    }

    @Test
    void unknownKindsAndPropertiesGetNearNames() {
        assertRobot("a: Bdy\nb: Camera\nc: LightSensor(sopt = 1, colour = 2)",
                "2:4 unknown-kind: There is no kind 'Bdy'. Did you mean 'Body'?",
                "3:4 unknown-kind: There is no kind 'Camera'. A robot can have: Body, DifferentialDrive, Tricycle, "
                        + "Manipulator, Battery, LightSensor, RangeSensor, Sonar, ForceSensor, GyroSensor, TouchSensor, "
                        + "Joystick.",
                "4:16 unknown-property: A LightSensor has no property 'sopt'. Did you mean 'spot'?",
                "4:26 unknown-property: A LightSensor has no property 'colour'. It has: at, spot, noise.");
    }

    @Test
    void valuesNeedTheRightShapeAndUnit() {
        assertRobot("a: LightSensor(spot = 2 s)\nb: LightSensor(at = 3)\nc: LightSensor(at = (1, 2 deg))\n"
                + "d: LightSensor(spot = \"x\")\ne: LightSensor(spot = 1, spot = 2)",
                "2:23 wrong-unit: 'spot' takes a length (mm, cm, m), but this is a time (ms, s).",
                "3:21 type-mismatch: Write 'at' as a point of two lengths, such as (80 mm, 0 mm).",
                "4:25 wrong-unit: The y of 'at' takes a length (mm, cm, m), but this is an angle (deg, rad).",
                "5:23 type-mismatch: 'spot' takes a length (mm, cm, m).",
                "6:26 duplicate-property: 'spot' is given twice. Remove one.");
    }

    @Test
    void theCataloguesProblemsAreLocated() {
        assertRobot("a: Body(length = -1 mm)\nb: Body(length = 1, width = 1)\nc: Gate\nd: LightSensor\nd: RangeSensor",
                "2:1 missing-property: 'a' needs 'width': a length (mm, cm, m).",
                "2:18 property-range: 'length' of 'a' is -1 mm, but must be above 0 mm and at most 1000000 mm.",
                "3:1 only-one: A robot can have only one body, and 'R' already has 'a'. Remove one of them.",
                "4:1 misplaced-kind: A Gate belongs in a world, not in a robot.",
                "6:1 duplicate-name: 'R' already has something called 'd'. Rename one of them.");
    }

    @Test
    void pathsAreListsOfPieces() {
        assertPath("[straight(1 m), left(GAP, 90), right(1, 1 rad),]");
        assertPath("[straight(1 s), left(1), 3]",
                "2:11 wrong-unit: The length of 'straight' takes a length (mm, cm, m), but this is a time (ms, s).",
                "2:17 argument-count: Write this piece as left(radius, angle).",
                "2:26 type-mismatch: This is no piece of a path, which is a list of straight(length), left(radius, angle), "
                        + "right(radius, angle).");
    }

    @Test
    void theRobotStartsClearOfObstacles() {
        assertStart("robot Rover heading 90 deg at (940 mm, 500 mm)\nat (1 + 1) send go");
        assertStart("robot Rover at (960 mm, 500 mm)",
                "2:1 bad-start: 'Rover' starts inside or touching 'wall'. Move its start clear of it.");
        assertStart("robot Rover heading 1 m", "2:21 wrong-unit: 'heading' takes an angle (deg, rad), but this is a "
                + "length (mm, cm, m).");
        assertStart("robot Rover at (time, 0)",
                "2:17 not-constant: The x of the position must be known before the run, but 'time' is only known in a run.");
    }
}
