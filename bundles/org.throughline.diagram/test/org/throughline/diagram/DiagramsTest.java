package org.throughline.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.diagram.svg.Svg;
import org.throughline.lang.project.Project;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Transition;
import org.throughline.model.usdm.Requirement;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DiagramsTest {
    private final Project delivery = Project.load(LegibilityTest.ROOT.resolve(LegibilityTest.DELIVERY));

    @Test
    void aProjectHasADiagramOfEachPackageAndMachine() {
        assertEquals(List.of(), delivery.diagnostics());
        assertEquals(List.of("Requirements", "Use cases", "Packages", "Classes", "Classes: デバイス", "Classes: 戦略",
                "Classes: 走行制御", "State machine: 戦略.搬送ロボット"),
                Diagrams.of(delivery).stream().map(Diagram::title).toList());
    }

    @Test
    void aMachineIsWrittenInUmlsForm() {
        List<String> texts = texts(scene(delivery, Diagram.Kind.MACHINE));
        for (String expected : List.of("entry /", "左 = 0.0", "exit / log \"再開\"", "点呼 / log \"待機中\", 回数", "到着 [回数 < 3]",
                "after 5 s", "/ 回数++", "安全-01", "H*", "«parallel»")) {
            assertTrue(texts.contains(expected), expected + " in " + texts);
        }
    }

    @Test
    void aClickOnATextOrLineFindsItsElement() {
        Scene scene = scene(delivery, Diagram.Kind.MACHINE);
        for (Figure figure : scene.figures()) {
            if (figure instanceof Figure.Text || figure.role() == Role.SOLID) {
                assertEquals(Optional.of(figure.element()), scene.elementAt(figure.bounds().centre(), 3));
            }
        }
        Transition first = EcoreUtil2.getAllContentsOfType(delivery.components().get(0), Transition.class).get(0);
        List<Point> route = ((Figure.Poly) scene.figuresOf(first).get(0)).points();
        assertEquals(Optional.of(first), scene.elementAt(route.get(0).plus(2, 2), 3));
        assertEquals(Optional.of(first), scene.nearestShown(first.getTrigger()));
        assertEquals(Optional.empty(), scene.elementAt(new Point(-5, -5), 3));
    }

    @Test
    void relationsHaveUmlsLinesAndEnds() {
        Project project = Project.of(Map.of("a.design",
                "interface I { }\nclass A implements I { }\nclass B extends A { part p: C[3]; ref r: C }\nclass C { }"));
        Scene scene = scene(project, Diagram.Kind.CLASSES);
        ClassType heir = project.classes().get(2);
        assertEquals(List.of(Role.DASHED_EDGE, Role.HOLLOW), lines(scene, project.classes().get(1)));
        assertEquals(List.of(Role.EDGE, Role.HOLLOW), lines(scene, heir));
        assertEquals(List.of(Role.EDGE, Role.SOLID, Role.EDGE), lines(scene, heir.getMembers().get(0)));
        assertEquals(List.of(Role.EDGE, Role.EDGE), lines(scene, heir.getMembers().get(1)));
        assertTrue(texts(scene).containsAll(List.of("p [3]", "r [1]")));
        assertTrue(scene.figuresOf(project.classes().get(1)).get(0).bounds().bottom()
                < scene.figuresOf(heir).get(0).bounds().y());
    }

    @Test
    void wiringShowsOrderPeriodsAndLateData() {
        String parts = "{ part a: P; part b: P%s; connect a.y -> b.x; connect b.y -> a.x }";
        String leaf = "component P period 4 ms { in x: real; out y: real }\n";
        List<String> synchronous = texts(scene(Project.of(Map.of("a.design", leaf + "component C " + parts.formatted(""))),
                Diagram.Kind.WIRING));
        assertTrue(synchronous.containsAll(List.of("a: P", "runs 1 of 2", "runs 2 of 2")));
        assertEquals(1, Collections.frequency(synchronous, "a tick late"));
        assertTrue(texts(scene(Project.of(Map.of("a.design", leaf + "async component C " + parts.formatted(" phase 1 ms"))),
                Diagram.Kind.WIRING)).containsAll(List.of("every 4 ms", "every 4 ms, phase 1 ms")));
    }

    @Test
    void aLargeTreeIsSplitAndKeepsItsOrder() {
        String text = IntStream.range(0, 3).mapToObj(r -> "requirement R" + r + " \"r\" {\n" + IntStream.range(0, 30)
                .mapToObj(s -> s % 7 == 3 ? "group \"g\" { spec S" + r + "-" + s + " \"s\" }\n" : "spec S" + r + "-" + s
                        + " \"s\"\n").collect(Collectors.joining()) + "}\n").collect(Collectors.joining());
        List<Diagram> trees = Diagrams.of(Project.of(Map.of("a.usdm", text)));
        assertEquals(List.of("R0", "R1", "R2"), trees.stream().map(Diagram::name).toList());
        List<Double> tops = trees.get(1).scene().figures().stream()
                .filter(figure -> figure.role() == Role.SPEC && figure.element().eContainer() instanceof Requirement)
                .map(figure -> figure.bounds().y()).toList();
        assertEquals(26, tops.size());
        assertEquals(tops.stream().sorted().toList(), tops);
    }

    @Test
    void usersTextStaysText() throws Exception {
        Project project = Project.of(Map.of("a.usdm", "requirement `<b>` \"</text><script>&amp; \\\"]]> \\u0007\" { }"));
        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(new InputSource(new StringReader(Svg.standalone(scene(project, Diagram.Kind.REQUIREMENTS)))));
        assertEquals("<b>", svg.getElementsByTagName("text").item(0).getTextContent());
        assertEquals("</text><script>&amp; \"]]> ␇", svg.getElementsByTagName("text").item(1).getTextContent());
    }

    private static Scene scene(Project project, Diagram.Kind kind) {
        return Diagrams.of(project).stream().filter(diagram -> diagram.kind() == kind).findFirst().orElseThrow().scene();
    }

    private static List<String> texts(Scene scene) {
        return scene.figures().stream().filter(Figure.Text.class::isInstance).map(one -> ((Figure.Text) one).text()).toList();
    }

    private static List<Role> lines(Scene scene, EObject element) {
        return scene.figuresOf(element).stream().filter(Figure.Poly.class::isInstance).map(Figure::role).toList();
    }
}
