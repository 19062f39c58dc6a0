package org.throughline.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.diagram.svg.Svg;
import org.throughline.lang.project.Project;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.States;
import org.throughline.model.design.Machine;
import org.throughline.model.design.Transition;
import org.throughline.model.design.Vertex;

class LegibilityTest {
    static final Path ROOT = Path.of(System.getProperty("throughline.root"));
    static final String DELIVERY = "bundles/org.throughline.diagram/test/org/throughline/diagram/delivery";
    private static final int MODELS = Integer.getInteger("throughline.charts", 25);

    @Test
    void everyExample() throws IOException {
        try (Stream<Path> examples = Files.list(ROOT.resolve("examples"))) {
            for (Path folder : Stream.concat(examples.filter(Files::isDirectory), Stream.of(ROOT.resolve(DELIVERY))).toList()) {
                assertLegible(Project.load(folder), folder.toString());
            }
        }
    }

    @Test
    void randomCharts() {
        for (int seed = 0; seed < MODELS; seed++) {
            Project project = Project.of(Map.of("c.design", new RandomDesigns(seed).chart()));
            assertLegible(project, "seed " + seed);
            Machine machine = Components.machine(project.components().get(0)).orElseThrow();
            assertComplete(machine, Diagrams.machine(machine).scene(), "seed " + seed);
        }
    }

    /** A level this large is placed by another of ELK's strategies. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aLargeFlatChart(int seed) {
        Random random = new Random(seed);
        String states = IntStream.range(0, 25).mapToObj(n -> "state S" + n + " { on next -> S" + (n + 1) % 25
                + "; on 飛ぶ -> S" + random.nextInt(25) + " }\n").collect(Collectors.joining());
        assertLegible(Project.of(Map.of("c.design", "component C { machine {\n" + states + "} }")), "seed " + seed);
    }

    @Test
    void randomClasses() {
        for (int seed = 0; seed < MODELS; seed++) {
            assertLegible(Project.of(new RandomDesigns(seed).classes()), "seed " + seed);
        }
    }

    @Test
    void randomComposites() {
        for (int seed = 0; seed < MODELS; seed++) {
            assertLegible(Project.of(Map.of("c.design", new RandomDesigns(seed).composite())), "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"strategy.design", "control.design", "delivery.usdm"})
    void aFileThatIsHalfTyped(String file) {
        Project whole = Project.load(ROOT.resolve(DELIVERY));
        for (int length = 0; length < whole.text(file).length(); length += 97) {
            assertLegible(Project.load(whole.folder(), Map.of(file, whole.text(file).substring(0, length))), "at " + length);
        }
    }

    @Test
    void theJudgeNoticesOverlaps() {
        EObject any = Project.of(Map.of("a.design", "class A { }")).classes().get(0);
        Figure text = new Figure.Text(Role.BODY, any, new Rect(10, 10, 30, 15), "a");
        for (Figure other : List.of(new Figure.Text(Role.BODY, any, new Rect(35, 20, 30, 15), "b"),
                new Figure.Box(Role.STATE, any, new Rect(20, 0, 50, 50), 0),
                new Figure.Poly(Role.EDGE, any, List.of(new Point(20, 0), new Point(20, 90)), false))) {
            assertFalse(Legibility.faults(new Scene("", 100, 100, List.of(text, other), List.of())).isEmpty());
        }
    }

    private static void assertLegible(Project project, String which) {
        for (Diagram diagram : Diagrams.of(project)) {
            Scene scene = diagram.scene();
            assertEquals(List.of(), Legibility.faults(scene).stream().limit(2).toList(), which + ", " + diagram.title());
            assertEquals(Svg.standalone(scene), Svg.standalone(diagram.scene()), which);
        }
    }

    /** Each state lies in its parent, and each arrow runs at right angles from its source's border to its targets'. */
    static void assertComplete(Machine machine, Scene scene, String which) {
        for (Vertex vertex : States.vertices(machine)) {
            assertTrue(box(scene, vertex.eContainer()).contains(box(scene, vertex)), which);
        }
        for (Transition transition : EcoreUtil2.getAllContentsOfType(machine, Transition.class)) {
            List<List<Point>> routes = scene.figuresOf(transition).stream().filter(figure -> figure.role() == Role.EDGE)
                    .map(figure -> ((Figure.Poly) figure).points()).toList();
            assertTrue(scene.figuresOf(transition).stream().anyMatch(Figure.Text.class::isInstance), which);
            assertTrue(routes.isEmpty() || isOnBorder(routes.get(0).get(0), box(scene, transition.eContainer())), which);
            for (Vertex target : transition.getTargets()) {
                assertTrue(routes.stream().anyMatch(route -> isOnBorder(route.get(route.size() - 1), box(scene, target))), which);
            }
            routes.forEach(route -> assertTrue(IntStream.range(1, route.size()).allMatch(i -> Math.min(
                    Math.abs(route.get(i).x() - route.get(i - 1).x()), Math.abs(route.get(i).y() - route.get(i - 1).y())) < 0.1),
                    which + ": " + route));
        }
    }

    private static Rect box(Scene scene, EObject element) {
        return scene.figuresOf(element).get(0).bounds();
    }

    private static boolean isOnBorder(Point point, Rect box) {
        return box.grown(1.5).contains(point) && !box.grown(-1.5).contains(point);
    }
}
