package org.throughline.sim.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.throughline.sim.run.Fixtures.between;
import static org.throughline.sim.run.Fixtures.body;
import static org.throughline.sim.run.Fixtures.drive;
import static org.throughline.sim.run.Fixtures.element;
import static org.throughline.sim.run.Fixtures.path;
import static org.throughline.sim.run.Fixtures.point;
import static org.throughline.sim.run.Fixtures.power;
import static org.throughline.sim.run.Fixtures.robot;
import static org.throughline.sim.run.Fixtures.simulate;
import static org.throughline.sim.run.Fixtures.straight;
import static org.throughline.sim.run.Fixtures.world;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.sun.management.ThreadMXBean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Element;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.image.Pngs;

/** Posts, turned boxes, sonar and zones. */
class SurroundingsTest {
    private static Element post(double x, double y) {
        return element("post", "Post", "at", point(x, y), "diameter", 100);
    }

    private static Element diamond(double x, double y) {
        return element("box", "Box", "from", point(x - 50, y - 50), "to", point(x + 50, y + 50), "heading", 45);
    }

    private static Element bay() {
        return element("bay", "Zone", "at", point(500, 0), "length", 200, "width", 300, "heading", 90);
    }

    private static double echo(double beam, Element... features) {
        Simulation simulation = simulate(robot(element("ear", "Sonar", "beam", beam)), world(features));
        simulation.sample();
        return simulation.port("ear", "distance").get();
    }

    /** Off centre by 100 mm, the body's corner meets the post on a 30-40-50 triangle. */
    @ParameterizedTest
    @CsvSource({"1000, 0, 370", "1e9, 0, 370", "1000, 100, 380", "1e9, -100, 380"})
    void aPostStopsTheBodyWhereTheCircleMeetsIt(double topSpeed, double y, double stop) {
        Simulation simulation = simulate(robot(body(), drive(topSpeed, 0)), world(post(500, y), diamond(-500, 0)));
        power(simulation, 100, 100, 1000);
        assertEquals(stop, simulation.chassis().frame().x(), 1e-6);
        assertEquals(List.of(1.0, 0.0), List.of(simulation.port("post", "hit").get(), simulation.port("box", "hit").get()));
        power(simulation, -100, -100, 2000);
        assertEquals(-420 + 50 * Math.sqrt(2), simulation.chassis().frame().x(), 1e-6);
        assertEquals(1, simulation.port("box", "hit").get());
    }

    @Test
    void aSpinningBodyMeetsAPostWithItsSide() {
        Simulation simulation = simulate(robot(element("body", "Body", "length", 600, "width", 100), drive(1000, 0)),
                world(post(0, 200)));
        power(simulation, -100, 100, 1000);
        assertEquals(60, simulation.chassis().frame().heading(), 1e-6);
    }

    @Test
    void whatIsAbsentIsNeitherMetNorSeenNorDrawn() {
        Assembly absent = world(element("post", "Post", "at", point(0, 0), "diameter", 100, "present", new Value.Flag(false)));
        assertEquals(2550, echo(30, absent.elements().get(0)));
        assertEquals(List.of(), Catalogue.standard().scene(robot(), absent, Pose.ORIGIN).world());
        assertThrows(IllegalArgumentException.class, () -> simulate(robot(body()), world(post(110, 110))));
    }

    @Test
    void sonarFindsTheNearestPointInItsCone() {
        assertEquals(450, echo(90, post(400, 300)), 1e-9);
        assertEquals(2550, echo(30, post(400, 300)));
        assertEquals(460, echo(0, post(500, 30)), 1e-9);
        assertEquals(Math.hypot(500 - 50 * Math.sqrt(2), 60), echo(30, diamond(500, 60)), 1e-9);
        assertEquals(500 - 50 * Math.sqrt(2) + 60, echo(0, diamond(500, 60)), 1e-9);
        // A wall alongside is first met by the cone's edge.
        assertEquals(200, echo(60, between("wall", "Box", -1000, 100, 1000, 200)), 1e-9);
        assertEquals(2550, echo(180, post(-200, 0)));
    }

    @Test
    void sonarFollowsAMoverOnceAPeriod() {
        Simulation simulation = simulate(robot(element("ear", "Sonar", "period", 0.05, "at", point(0, 20), "heading", 90)),
                world(element("m", "Mover", "length", 100, "width", 100, "from", point(0, 1070), "heading", -90, "speed", 1000,
                        "path", path(straight(900)))));
        for (int millis = 0; millis < 500; millis += 10) {
            simulation.sample();
            assertEquals(1000 - millis / 50 * 50, simulation.port("ear", "distance").get(), 1e-6);
            simulation.advance(10);
        }
    }

    @Test
    void aZoneTellsOriginFromBodyAndTimesARest() {
        Simulation simulation = simulate(robot(body(), drive(3600 / Math.PI, 0)), world(bay()));
        simulation.sample();
        power(simulation, 100, 100, 340);
        assertEquals(List.of(0.0, 0.0, 0.0, 0.0), signals(simulation));
        power(simulation, 100, 100, 80);
        assertEquals(List.of(1.0, 0.0, 1.0, 0.0), signals(simulation));
        power(simulation, 100, 100, 80);
        assertEquals(List.of(1.0, 1.0, 1.0, 0.0), signals(simulation));
        power(simulation, 0, 0, 500);
        power(simulation, 0, 0, 750);
        assertEquals(List.of(1.0, 1.0, 1.0, 1.25), signals(simulation));
        power(simulation, -5, 5, 10);
        assertEquals(List.of(1.0, 1.0, 1.0, 0.0), signals(simulation));
    }

    @Test
    void aZoneCrossedBetweenTicksWasVisited() {
        Simulation simulation = simulate(robot(drive(1e6, 0)), world(bay()));
        simulation.sample();
        power(simulation, 100, 100, 1);
        assertEquals(List.of(0.0, 0.0, 1.0, 0.0), signals(simulation));
    }

    @Test
    void nothingOfItAllocates(@TempDir Path folder) throws IOException {
        Simulation simulation = simulate(
                robot(body(), drive(1000, 0), element("ear", "Sonar", "noise", 1), element("eye", "LightSensor", "spot", 80)),
                world(post(300, 0), diamond(-300, 0), bay(), element("sun", "Lighting", "variation", 0.1),
                        element("i", "FloorImage", "file", Pngs.grey(folder.resolve("a.png"), 9, 9, (x, y) -> 20 * x), "width",
                                900),
                        element("l", "Line", "path", path(straight(300))), element("b", "Barcode", "at", point(0, 0), "code", 85),
                        element("m", "Mover", "length", 50, "width", 50, "from", point(0, -300), "heading", 90, "speed", 500,
                                "path", path(straight(600)), "shuttle", new Value.Flag(true))));
        Port[] motors = {simulation.port("drive", "left"), simulation.port("drive", "right")};
        Port[] probes = {simulation.port("l", "offset"), simulation.port("m", "hit"), simulation.port("post", "hit")};
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = 0;
        for (int tick = 0; tick < 3_000; tick++) {
            before = tick == 1_000 ? threads.getCurrentThreadAllocatedBytes() : before;
            for (Port motor : motors) {
                motor.set(tick / 200 % 2 == 0 ? 100 : -100);
            }
            simulation.latch();
            simulation.advance(4);
            simulation.sample();
            for (Port probe : probes) {
                probe.get();
            }
        }
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertTrue(bytes < 2_000, bytes + " bytes in 2,000 ticks");
        assertTrue(simulation.chassis().collided());
    }

    private static List<Double> signals(Simulation simulation) {
        return Stream.of("inside", "holds", "visited", "rest").map(name -> simulation.port("bay", name).get()).toList();
    }
}
