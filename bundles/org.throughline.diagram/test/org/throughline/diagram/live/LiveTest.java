package org.throughline.diagram.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.diagram.Diagram;
import org.throughline.diagram.Diagrams;
import org.throughline.diagram.Wording;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.EditRefusedException;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;

class LiveTest {
    private static final String DESIGN = """
            interface Law {
            }
            class Base {
            }
            class Other {
            }
            class Pid extends Base implements Law {
              var gain: real
            }
            component Lamp {
              event go
              part pid: Pid
              op halt() { }
              machine {
                state Off {
                  on go -> Dim
                }
                state On {
                  history Last
                  state Dim
                  state Bright
                }
              }
            }
            """;
    private static final Atlas.Id MACHINE = new Atlas.Id(Diagram.Kind.MACHINE, "Lamp");
    private static final Atlas.Id CLASSES = new Atlas.Id(Diagram.Kind.CLASSES, "");

    private final Project project = project(DESIGN);
    private final Picture machine = picture(project, MACHINE);
    private final Picture classes = picture(project, CLASSES);

    @Test
    void theCaretChoosesTheClosestDiagramButAMachineStaysWithinItsComponent() {
        Atlas atlas = atlas(project);
        assertEquals(Optional.of(MACHINE), atlas.choose("a.design", DESIGN.indexOf("Bright"), Optional.of(CLASSES)));
        assertEquals(Optional.of(CLASSES), atlas.choose("a.design", DESIGN.indexOf("gain"), Optional.of(MACHINE)));
        for (Atlas.Id shown : List.of(MACHINE, CLASSES)) {
            assertEquals(Optional.of(shown), atlas.choose("a.design", DESIGN.indexOf("halt"), Optional.of(shown)));
        }
        assertEquals(Optional.of(MACHINE), atlas.choose("a.design", 0, Optional.of(CLASSES)));
        assertEquals(Optional.of(new Atlas.Id(Diagram.Kind.MACHINE, "Torch")),
                atlas(project(DESIGN.replace("Lamp", "Torch"))).successor(Optional.of(MACHINE), atlas));
    }

    @Test
    void aGeneralisationIsAThingOfItsOwnWhoseTipIsAtTheBase() {
        Thing line = thing(classes, "Pid → Base");
        Thing.End tip = line.ends().get(0);
        assertTrue(thing(classes, "Base").face().grown(0.5).contains(tip.place()));
        assertEquals(line, classes.at("a.design", DESIGN.indexOf("Base implements")).orElseThrow());
        assertGives(DESIGN.replace("extends Base", "extends Other"), Changes.retarget(line, tip, thing(classes, "Other")));
        assertGives(DESIGN.replace(" implements Law", ""), Changes.delete(thing(classes, "Pid → Law")));
    }

    @Test
    void draggingTheUnwrittenInitialArrowWritesIt() {
        Thing arrow = machine.things().stream().filter(one -> one.sort() == Sort.DEFAULT_INITIAL
                && one.parent().orElseThrow() == thing(machine, "On")).findFirst().orElseThrow();
        assertFalse(Changes.canRetarget(arrow, arrow.ends().get(0), thing(machine, "Off")));
        assertGives(DESIGN.replace("state On {\n", "state On {\n      initial Bright\n"),
                Changes.retarget(arrow, arrow.ends().get(0), thing(machine, "Bright")));
    }

    @Test
    void aGestureFindsItsElementsInALaterTextOrIsRefused() {
        Function<Project, Edit> change = Changes.rewrite(thing(machine, "on go -> Dim"), "after 1 s");
        String shifted = "// Moved down.\n" + DESIGN;
        assertEquals(shifted.replace("on go", "after 1 s"), change.apply(project(shifted)).apply("a.design", shifted));
        Project other = project(DESIGN.replace("on go -> Dim", "on go -> Bright\n      on go -> Dim"));
        assertEquals(Changes.GONE, assertThrows(EditRefusedException.class, () -> change.apply(other)).code());
    }

    /** The palette offers nothing that breaks the model: what it lets one try is carried out cleanly, or refused. */
    @Test
    void everyGestureOnOfferGivesReadableTextOrARefusal() {
        List<Function<Project, Edit>> changes = new ArrayList<>();
        for (Picture picture : List.of(machine, classes)) {
            for (Thing one : picture.things()) {
                Tool.of(picture.kind()).stream().filter(tool -> tool.startsAt(one.sort()) && !tool.connects())
                        .forEach(tool -> changes.add(Changes.add(tool, one, tool.suggestion(picture, one))));
                if (one.sort().canBeDeleted()) {
                    changes.add(Changes.delete(one));
                }
                picture.things().forEach(other -> addPairs(picture, one, other, changes));
            }
        }
        int done = 0;
        for (Function<Project, Edit> change : changes) {
            try {
                assertEquals(Map.of(), TypedTexts.of(Project.of(change.apply(project).apply(project))).broken());
                done++;
            } catch (EditRefusedException refusal) {
                assertNotEquals(Changes.GONE, refusal.code());
                assertNotEquals("bad-text", refusal.code());
            }
        }
        assertTrue(done > changes.size() / 2, done + " of " + changes.size());
    }

    @Test
    void aClassMovesIntoAnotherPackageButNotBetweenTheFilesOfItsOwn() {
        Picture packages = picture(Project.of(Map.of("a.design", "package p\nclass A {}", "b.design", "package p\nclass B {}",
                "c.design", "package q\nclass C {}")), CLASSES);
        Thing first = thing(packages, "A").parent().orElseThrow();
        assertFalse(first.isBackground());
        assertTrue(Changes.canMove(thing(packages, "C"), first));
        assertFalse(Changes.canMove(thing(packages, "B"), first));
        assertFalse(Changes.canMove(thing(packages, "C"), packages.background()));
    }

    @Test
    void aProblemBelongsToTheInnermostThing() {
        Picture faulty = picture(project(DESIGN.replace("on go", "on og")), MACHINE);
        assertEquals(Optional.of(Severity.ERROR), thing(faulty, "on og -> Dim").problem());
        assertTrue(thing(faulty, "on og -> Dim").tip().startsWith("There is no event 'og'"));
        assertEquals(Optional.empty(), thing(faulty, "Off").problem());
    }

    @ParameterizedTest
    @ValueSource(strings = {"examples/force-control", "bundles/org.throughline.diagram/test/org/throughline/diagram/delivery"})
    void everyThingOfEveryDiagramCanBeReachedByKeysAndFoundAgain(String folder) {
        Path path = Path.of(System.getProperty("throughline.root"), folder);
        Project first = Project.load(path);
        Project second = Project.load(path);
        for (Diagram diagram : Diagrams.of(first)) {
            Picture picture = new Picture(first, diagram, Wording.JAPANESE);
            Rect sheet = picture.background().face();
            Set<Thing> reached = new HashSet<>(Set.of(picture.background()));
            Optional<Thing> at = Optional.empty();
            for (Thing thing : picture.things()) {
                at = picture.next(at, 1);
                reached.add(at.orElseThrow());
                assertTrue(sheet.contains(thing.lettering()), thing.key());
                assertEquals(Location.whole(thing.element), Location.whole(thing.handle().find(second).orElseThrow()));
            }
            assertEquals(Set.copyOf(picture.things()), reached);
        }
    }

    @Test
    void aBrokenFileIsDrawnFromItsLastGoodText() {
        TypedTexts typed = TypedTexts.of(Project.of(Map.of("a.design", "class {", "b.design", "class B {}", "c.design", "{")));
        assertEquals(Map.of("a.design", DESIGN, "b.design", "class B {}"),
                typed.lastGood(Map.of("a.design", DESIGN, "b.design", "", "gone.design", "")));
    }

    @Test
    void zoomingKeepsThePointUnderTheMouseAndOutlivesANewScene() {
        Viewport view = new Viewport();
        view.update(1000, 400, 816, 316);
        assertEquals(0.75, view.zoom());
        Point mouse = new Point(600, 200);
        Point under = view.toScene(mouse);
        view.zoomTo(2, mouse);
        view.update(1200, 500, 816, 316);
        assertEquals(0, view.toWindow(under).distance(mouse), 1);
        view.fit();
        assertEquals(0.6, view.zoom());
        Viewport tall = new Viewport();
        tall.update(1000, 4000, 816, 316);
        assertEquals(0.8, tall.zoom());
    }

    @Test
    void theFixedWordsCanBeJapanese() {
        assertEquals("ステートマシン図: Lamp", diagram(project, MACHINE).scene(Wording.of(Locale.JAPAN)).title());
        for (Wording.Phrase phrase : Wording.Phrase.values()) {
            assertFalse(Wording.JAPANESE.say(phrase, 7, 8).matches(".*[a-z{].*"), phrase.name());
            assertEquals(Wording.ENGLISH.say(phrase, 7, 8).replaceAll("[^78]", ""),
                    Wording.JAPANESE.say(phrase, 7, 8).replaceAll("[^78]", ""), phrase.name());
        }
    }

    private static void addPairs(Picture picture, Thing one, Thing other, List<Function<Project, Edit>> changes) {
        Tool.of(picture.kind()).stream().filter(tool -> tool.startsAt(one.sort()) && tool.endsAt(one, other))
                .forEach(tool -> changes.add(Changes.connect(tool, one, other, tool.suggestion(picture, other))));
        one.ends().stream().filter(end -> Changes.canRetarget(one, end, other))
                .forEach(end -> changes.add(Changes.retarget(one, end, other)));
        if (Changes.canMove(one, other)) {
            changes.add(Changes.move(one, other));
        }
    }

    private void assertGives(String expected, Function<Project, Edit> change) {
        assertEquals(expected, change.apply(project).apply("a.design", DESIGN));
    }

    private static Project project(String design) {
        return Project.of(Map.of("a.design", design));
    }

    private static Atlas atlas(Project project) {
        return Atlas.of(project, Diagrams.of(project), List.of(), Wording.ENGLISH);
    }

    private static Diagram diagram(Project project, Atlas.Id id) {
        return Diagrams.of(project).stream().filter(one -> Atlas.idOf(one).equals(id)).findFirst().orElseThrow();
    }

    private static Picture picture(Project project, Atlas.Id id) {
        return new Picture(project, diagram(project, id), Wording.ENGLISH);
    }

    private static Thing thing(Picture picture, String caption) {
        return picture.things().stream().filter(one -> one.caption().equals(caption) && one.sort() != Sort.DEFAULT_INITIAL)
                .findFirst().orElseThrow();
    }
}
