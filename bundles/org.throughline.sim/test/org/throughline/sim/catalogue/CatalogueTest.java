package org.throughline.sim.catalogue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.throughline.sim.run.Fixtures.between;
import static org.throughline.sim.run.Fixtures.body;
import static org.throughline.sim.run.Fixtures.drive;
import static org.throughline.sim.run.Fixtures.element;
import static org.throughline.sim.run.Fixtures.left;
import static org.throughline.sim.run.Fixtures.path;
import static org.throughline.sim.run.Fixtures.point;
import static org.throughline.sim.run.Fixtures.robot;
import static org.throughline.sim.run.Fixtures.straight;
import static org.throughline.sim.run.Fixtures.world;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.image.Pngs;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Simulation;
import org.throughline.sim.scene.Scene;
import org.throughline.sim.scene.Shape;

class CatalogueTest {
    private final Catalogue catalogue = Catalogue.standard();

    private static List<String> summary(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.code() + " " + problem.element() + problem.property().map(name -> "." + name).orElse(""))
                .toList();
    }

    private String message(Element element) {
        return catalogue.check(element).get(0).message();
    }

    @Test
    void theReferencePageIsCurrent() throws IOException {
        Path page = Path.of(System.getProperty("throughline.root"), "docs", "catalogue.md");
        String current = CataloguePage.render(catalogue);
        if (System.getenv("UPDATE_DOCS") != null) {
            Files.writeString(page, current);
        }
        assertEquals(current, Files.readString(page).replace("\r\n", "\n"),
                "Run the tests with UPDATE_DOCS=1 to rewrite the page");
    }

    @Test
    void everyKindWorksWithOnlyItsRequiredProperties(@TempDir Path folder) throws IOException {
        Value image = Pngs.grey(folder.resolve("floor.png"), 2, 2, (x, y) -> 0);
        for (Kind kind : catalogue.kinds()) {
            Map<String, Value> given = new HashMap<>();
            kind.properties().stream().filter(Property::required).forEach(property -> given.put(property.name(),
                    property.type() instanceof PropertyType.Image ? image : example(property.type(), 100 * (given.size() + 1))));
            Element element = new Element("it", kind.name(), given);
            boolean onRobot = kind.role() == Kind.Role.ROBOT_PART;
            Assembly robot = onRobot ? robot(element) : robot();
            Assembly world = onRobot ? world() : world(element);
            Simulation simulation = catalogue.assemble(robot, world, new Pose(-5000, 0, 0), 1, 1_000);
            kind.signals().forEach(signal -> assertEquals(signal, simulation.port("it", signal.name()).signal()));
            assertEquals(kind.signals().stream()
                    .filter(signal -> simulation.ports().contains(simulation.port("it", signal.name()))
                    || !signal.isTruth()).toList(), simulation.ports().stream().map(Port::signal).toList());
            assertFalse(catalogue.scene(robot, world, Pose.ORIGIN).robot().isEmpty());
        }
    }

    private static Value example(PropertyType type, double size) {
        if (type instanceof PropertyType.Number) {
            return new Value.Number(size);
        }
        if (type instanceof PropertyType.Path pieces) {
            FormType form = pieces.forms().get(0);
            return path(Value.Form.of(form.name(), form.parameters().stream().mapToDouble(parameter -> size).toArray()));
        }
        return point(size, size);
    }

    @Test
    void namesThePropertyAtFault() {
        assertEquals(List.of("unknown-kind x"), summary(catalogue.check(element("x", "Radar"))));
        assertEquals(List.of("unknown-property b.lenght", "missing-property b.length", "property-type b.width"),
                summary(catalogue.check(element("b", "Body", "lenght", 1, "width", point(1, 1)))));
        assertEquals(List.of("property-range e.at", "property-range e.spot"),
                summary(catalogue.check(element("e", "LightSensor", "at", point(0, Double.NaN), "spot", -1))));
        assertEquals(List.of("bad-shape g.to"), summary(catalogue.check(between("g", "Gate", 1, 2, 1, 2))));
        assertEquals(List.of("bad-shape l.path"), summary(catalogue.check(element("l", "Line", "path", path()))));
    }

    @Test
    void explainsInTheUsersWords() {
        assertEquals("The radius of piece 2 in 'path' of 'track' is -5 mm, but must be at least 0 mm and at most 1000000 mm.",
                message(element("track", "Line", "path", path(straight(1), left(-5, 90)))));
        assertEquals("Piece 1 in 'path' of 'track' must be written left(radius, angle).",
                message(element("track", "Line", "path", path(Value.Form.of("left", 5)))));
        assertEquals("Box 'crate' has no area: 'from' and 'to' have the same y. Give two opposite corners.",
                message(between("crate", "Box", 0, 5, 9, 5)));
    }

    @Test
    void findsClashesBetweenElements() {
        assertEquals(List.of("only-one second", "misplaced-kind floor", "duplicate-name body"), summary(catalogue.check(
                robot(body(), drive(1, 0), element("second", "DifferentialDrive"), element("floor", "Floor"),
                        element("body", "LightSensor")), Kind.Role.ROBOT_PART)));
        assertEquals(List.of("only-one b"),
                summary(catalogue.check(world(element("a", "Floor"), element("b", "Floor")), Kind.Role.WORLD_FEATURE)));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, ''", "920, 0, fence", "919, 0, ''", "919, 45, fence", "-600, 0, crate", "300, 0, post", "5000, 0, ''"})
    void findsAStartInsideAnObstacle(double x, double heading, String obstacle) {
        Assembly world = world(between("fence", "Fence", -1000, -500, 1000, 500), between("crate", "Box", -900, -300, -300, 300),
                between("post", "Box", 299, 10, 301, 12));
        assertEquals(obstacle, catalogue.checkPlacement(robot(body()), world, new Pose(x, 0, heading)).stream()
                .map(Problem::element).collect(Collectors.joining()));
    }

    @Test
    void theSceneIsInPaintingOrderAndHoldsEverything() {
        Scene scene = catalogue.scene(robot(element("eye", "LightSensor"), drive(1, 0), body()),
                world(between("g", "Gate", -300, 0, -300, 9), element("l", "Line", "path", path(straight(1000), left(400, 180)))),
                Pose.ORIGIN);
        assertEquals("[TAPE, GATE, GATE]", scene.world().stream().map(Shape::role).toList().toString());
        assertEquals("[BODY, WHEEL, WHEEL, SENSOR]", scene.robot().stream().map(Shape::role).toList().toString());
        assertArrayEquals(new double[] {-300, -Math.hypot(80, 70), 1410, 810}, new double[] {scene.bounds().minX(),
            scene.bounds().minY(), scene.bounds().maxX(), scene.bounds().maxY()}, 1e-6);
    }

    @Test
    void describesDimensions() {
        assertEquals("a length (mm, cm, m)", Dimension.SPEED.times(Dimension.TIME).description());
        assertEquals("a quantity in mm/s^2", Dimension.SPEED.over(Dimension.TIME).description());
        assertEquals("1/s", Dimension.NONE.over(Dimension.TIME).unit());
    }
}
