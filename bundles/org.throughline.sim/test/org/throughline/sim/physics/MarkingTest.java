package org.throughline.sim.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.throughline.sim.run.Fixtures.element;
import static org.throughline.sim.run.Fixtures.left;
import static org.throughline.sim.run.Fixtures.path;
import static org.throughline.sim.run.Fixtures.point;
import static org.throughline.sim.run.Fixtures.robot;
import static org.throughline.sim.run.Fixtures.simulate;
import static org.throughline.sim.run.Fixtures.straight;
import static org.throughline.sim.run.Fixtures.world;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Element;
import org.throughline.sim.catalogue.Problem;
import org.throughline.sim.geometry.Pose;

class MarkingTest {
    private static Floor floor(Element... features) {
        return simulate(robot(), world(features)).world().floor();
    }

    private static Element mark(String name, double x, double y, double reflectance) {
        return element(name, "Mark", "at", point(x, y), "length", 200, "width", 200, "reflectance", reflectance);
    }

    /** The part of a disc beyond a chord that lies this many radii from its centre. */
    private static double segment(double offset) {
        return (Math.acos(offset) - offset * Math.sqrt(1 - offset * offset)) / Math.PI;
    }

    @Test
    void aTurnedGreyMarkReadsBetweenTheFloorsShades() {
        Floor floor = floor(element("f", "Floor", "white", 70, "black", 20),
                element("m", "Mark", "at", point(0, 0), "length", 200, "width", 40, "heading", 90, "reflectance", 40));
        assertEquals(40, floor.reflectance(0, 90, 5), 1e-9);
        assertEquals(70, floor.reflectance(90, 0, 5), 1e-9);
        assertEquals(70 - 30 * segment(0.4), floor.reflectance(22, 0, 5), 1e-9);
    }

    @Test
    void marksHideTapeAndEarlierMarks() {
        Element tape = element("l", "Line", "from", point(-500, 0), "path", path(straight(1000)));
        Floor floor = floor(mark("under", 0, 0, 20), tape, mark("over", 100, 0, 60));
        assertEquals(20, floor.reflectance(-50, 0, 5), 1e-9);
        assertEquals(60, floor.reflectance(50, 0, 0), 1e-9);
        assertEquals(20 + 40 * segment(0.4), floor.reflectance(-2, 50, 5), 0.05);
        // Half grey, a quarter tape and a quarter bare.
        assertEquals(30 + 0 + 25, floor.reflectance(200, 10, 5), 0.05);
    }

    @Test
    void everyBarcodeShowsItsBitsOverTheLine() {
        for (int code = 0; code < 256; code++) {
            Floor floor = floor(element("l", "Line", "heading", 90, "path", path(straight(500))),
                    element("b", "Barcode", "at", point(0, 500), "heading", -90, "code", code));
            String bits = "1" + new StringBuilder(Integer.toBinaryString(256 + code).substring(1)).reverse() + "1";
            for (int bit = 0; bit < 10; bit++) {
                assertEquals(bits.charAt(bit) == '1' ? 0 : 100, floor.reflectance(0, 485 - 30 * bit, 10), 1e-9);
            }
            assertEquals(code % 2 == 1 ? 0 : 50, floor.reflectance(0, 470, 10), 0.05);
            assertEquals(100, floor.reflectance(35, 185, 10), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"256, 8, code", "1.5, 8, code", "1, 2.5, bits"})
    void aCodeMustFitItsBits(double code, double bits, String blamed) {
        assertEquals(List.of(Optional.of(blamed)), Catalogue.standard()
                .check(element("b", "Barcode", "at", point(0, 0), "code", code, "bits", bits)).stream().map(Problem::property)
                        .toList());
    }

    @Test
    void lightingScalesAndShiftsTheReading() {
        Simulation simulation = simulate(robot(element("eye", "LightSensor")),
                world(mark("m", 0, 0, 50), element("sun", "Lighting", "gain", 0.8, "offset", 7)));
        simulation.sample();
        assertEquals(47, simulation.port("eye", "value").get(), 1e-9);
    }

    @Test
    void variationSpansItsFractionAndFollowsTheSeed() {
        Assembly lit = world(element("sun", "Lighting", "gain", 0.5, "variation", 0.2, "wavelength", 1000));
        World world = simulate(robot(), lit).world();
        var readings = IntStream.range(0, 10_000).mapToDouble(i -> world.light(i % 100 * 10, i / 100 * 10, 0))
                .summaryStatistics();
        assertEquals(40, readings.getMin(), 0.01);
        assertEquals(60, readings.getMax(), 0.01);
        assertEquals(50, readings.getAverage(), 1e-9);
        assertEquals(world.light(0, 0, 0), simulate(robot(), lit).world().light(0, 0, 0));
        assertNotEquals(world.light(0, 0, 0), Catalogue.standard().assemble(robot(), lit, Pose.ORIGIN, 2, 1000).world()
                .light(0, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({"50, -30, 30, 30", "-30, 40, 50, 50", "340, 20, 100, 100", "220, 40, 0, 0", "300, 700, 500, 0"})
    void offsetIsToTheCentreLine(double x, double y, double toFirst, double toAny) {
        Simulation simulation = Catalogue.standard().assemble(robot(), world(element("f", "Floor"),
                element("a", "Line", "path", path(straight(100), left(200, 90))),
                element("b", "Line", "from", point(0, 700), "path", path(straight(500)))), new Pose(x, y, 0), 1, 1000);
        assertEquals(toFirst, simulation.port("a", "offset").get(), 1e-9);
        assertEquals(toAny, simulation.port("f", "offset").get(), 1e-9);
    }
}
