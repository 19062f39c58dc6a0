package org.throughline.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.diagram.live.Atlas;
import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Sort;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.scene.Arrow;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.diagram.scene.Scene;
import org.throughline.lang.project.Project;
import org.throughline.model.design.Machine;

/** The rules that keep the diagrams of a large model on a page. */
class LargeModelsTest {
    private static final Map<String, String> LAYERED = Map.of(
            "a.design", "layer Low\nlayer High uses Low\n",
            "b.design", "package base layer Low\nclass Base { }\nclass Motor { ref eye: senses.Eye }",
            "c.design", "package senses layer Low\nclass Eye { ref motor: base.Motor }",
            "d.design", "package plans layer High\n"
                    + each(30, n -> "class Plan" + n + " extends base.Base { part motor: base.Motor[2] }"),
            "e.design", "package bench\nclass Bench { part plan: plans.Plan0 }");

    @Test
    void layersAreBandsAndPackagesDependOnEachOther() {
        Scene scene = diagram(Project.of(LAYERED), "Packages").scene(Wording.JAPANESE);
        assertEquals("パッケージ図", scene.title());
        assertEquals(List.of(), Legibility.faults(scene));
        List<Rect> bands = scene.figures().stream().filter(one -> one instanceof Figure.Box && one.role() == Role.LAYER)
                .map(Figure::bounds).toList();
        assertTrue(bands.get(0).bottom() < bands.get(1).y());
        assertEquals(bands.get(0).width(), bands.get(1).width());
        assertTrue(bands.get(0).contains(place(scene, "High")) && bands.get(0).contains(place(scene, "Plan29")));
        assertTrue(bands.get(1).contains(place(scene, "Eye")) && bands.get(1).contains(place(scene, "Motor")));
        assertTrue(place(scene, "«use» plans").bottom() < bands.get(0).y());
        // One line from plans to base, and one with two heads between base and senses.
        assertEquals(2, count(scene, Role.DASHED_EDGE));
        assertEquals(3, count(scene, Role.EDGE));
    }

    @Test
    void theOverviewFollowsALayerAndStaysForAClickedClass() {
        Project project = Project.of(LAYERED);
        Atlas atlas = Atlas.of(project, Diagrams.of(project), List.of(), Wording.ENGLISH);
        Optional<Atlas.Id> overview = Optional.of(new Atlas.Id(Diagram.Kind.PACKAGES, ""));
        assertEquals(overview, atlas.choose("a.design", 7, Optional.empty()));
        Picture picture = new Picture(project, diagram(project, "Packages"), Wording.ENGLISH);
        Thing eye = picture.at(place(picture.scene(), "Eye").centre(), 3);
        assertEquals("Eye", eye.name());
        assertEquals(overview, atlas.choose("c.design", eye.place().offset(), overview));
        assertEquals("senses", atlas.choose("c.design", eye.place().offset(), Optional.empty()).orElseThrow().name());
    }

    @Test
    void aCrowdedPackageWritesForeignPartsAndKeepsItsBases() {
        Project project = Project.of(LAYERED);
        assertFalse(Diagrams.of(project).stream().map(Diagram::title).toList().contains("Classes"));
        Scene scene = diagram(project, "Classes: plans").scene();
        assertEquals(30, texts(scene).stream().filter("part motor: base.Motor[2]"::equals).count());
        assertEquals(30, scene.arrows().size());
        assertEquals(1, scene.arrows().stream().map(Arrow::tail).distinct().count());
        assertTrue(scene.width() <= 1200, "width " + scene.width());
        assertEquals(List.of(), Legibility.faults(scene));
        assertTrue(texts(diagram(project, "Classes: bench").scene()).containsAll(List.of("plan [1]", "plans.Plan0")));
    }

    @Test
    void partsOfOneTypeShareALineAndCanEachBeEdited() {
        Project project = Project.of(Map.of("a.design", "class A { part l: B; part r: B[2]; ref other: B }\nclass B { }"));
        Picture picture = new Picture(project, diagram(project, "Classes"), Wording.ENGLISH);
        assertEquals(1, count(picture.scene(), Role.SOLID));
        assertTrue(texts(picture.scene()).containsAll(List.of("l [1]", "r [2]", "other [1]")));
        assertEquals(List.of(2, 2, 2), picture.things().stream().filter(thing -> thing.sort() == Sort.FIELD_LINE)
                .map(thing -> thing.ends().size()).toList());
    }

    @Test
    void partsWithoutConnectionsHaveNoWiringDiagram() {
        Project project = Project.of(Map.of("a.design", "component P { }\ncomponent C { part a: P; part b: P }"));
        assertEquals(List.of("Classes"), Diagrams.of(project).stream().map(Diagram::title).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 20, 40})
    void aLongRingOfStatesIsSetInColumns(int states) {
        Project project = Project.of(Map.of("a.design", "component C { machine {\n"
                + each(states, n -> "state S" + n + " { on next -> S" + (n + 1) % states + " }") + "} }"));
        Scene scene = diagram(project, "State machine: C").scene();
        assertEquals(List.of(), Legibility.faults(scene));
        assertTrue(scene.width() <= 1200 && scene.height() <= 1500, scene.width() + " x " + scene.height());
        assertTrue(place(scene, "S" + (states - 1)).x() > place(scene, "S0").right() + 100);
        LegibilityTest.assertComplete((Machine) diagram(project, "State machine: C").subject(),
                scene, states + " states");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void randomCrowdedPackages(int seed) {
        Random random = new Random(seed);
        String text = "interface I { }\n" + each(14, n -> "class C" + n + (random.nextInt(3) == 0 ? " extends C"
                + random.nextInt(14) : "") + (random.nextBoolean() ? " implements I" : "") + " { part p" + n + ": C"
                + random.nextInt(14) + (random.nextBoolean() ? "; ref r" + n + ": I }" : " }"));
        assertEquals(List.of(), Legibility.faults(diagram(Project.of(Map.of("a.design", text)), "Classes").scene()));
    }

    private static String each(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static Diagram diagram(Project project, String title) {
        return Diagrams.of(project).stream().filter(one -> one.title().equals(title)).findFirst().orElseThrow();
    }

    private static long count(Scene scene, Role role) {
        return scene.figures().stream().filter(figure -> figure.role() == role).count();
    }

    private static List<String> texts(Scene scene) {
        return scene.figures().stream().filter(Figure.Text.class::isInstance).map(one -> ((Figure.Text) one).text()).toList();
    }

    private static Rect place(Scene scene, String words) {
        return scene.figures().stream().filter(one -> one instanceof Figure.Text text && text.text().equals(words)).findFirst()
                .orElseThrow().bounds();
    }
}
