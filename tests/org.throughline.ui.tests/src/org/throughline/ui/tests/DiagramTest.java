package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.throughline.ui.tests.DiagramDriver.awaitDiagram;
import static org.throughline.ui.tests.DiagramDriver.canvas;
import static org.throughline.ui.tests.DiagramDriver.thing;
import static org.throughline.ui.tests.DiagramDriver.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Tool;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Scene;
import org.throughline.diagram.svg.Svg;
import org.throughline.ui.diagram.Messages;
import org.throughline.ui.diagram.ScenePainter;
import org.throughline.ui.link.Breakpoints;
import org.throughline.ui.link.Focus;
import org.throughline.ui.link.Replays;
import org.throughline.ui.link.Verified;

class DiagramTest extends WorkbenchCase {
    private static final String MACHINE = "State machine: Tracer";

    private IProject project;
    private ITextEditor editor;

    private void openExample() throws Exception {
        project = Driver.open(copyOfExample("drawn"));
        editor = Driver.edit(project.getFile("tracer.design"));
        DiagramDriver.open(project);
        DiagramDriver.choose(MACHINE);
    }

    private String text() {
        return Driver.document(editor).get();
    }

    private void caretAt(String words) throws Exception {
        Focus.MOVES.publish(new Focus(project, "tracer.design", text().indexOf(words), editor));
        Driver.settle();
    }

    /** The last gesture made exactly this text, and one undo takes it back. */
    private void assertUndoable(String before, String expected) throws Exception {
        assertEquals(expected, text(), view().notice());
        DiagramDriver.undo();
        assertEquals(before, text());
        Driver.await("the old picture", () -> before.equals(canvas().picture().orElseThrow().texts().get("tracer.design")));
        Driver.settle();
    }

    @Test
    void followsTheCaretAndTheTextAndKeepsTheLastGoodPicture() throws Exception {
        openExample();
        caretAt("kd: real");
        assertEquals(List.of("Classes", "kd"), List.of(DiagramDriver.title(), DiagramDriver.selected()));
        caretAt("OffLine {");
        assertEquals(List.of(MACHINE, "OffLine"), List.of(DiagramDriver.title(), DiagramDriver.selected()));
        DiagramDriver.click("Stopped");
        Driver.await("the editor to follow", () -> Driver.selection().equals("tracer.design:62 Stopped"));

        DiagramDriver.key('1');
        DiagramDriver.key('+');
        Driver.replace(editor, "state Stopped {", "state 駐車\n    state Stopped {");
        thing("駐車");
        assertEquals(1.25, canvas().viewport().zoom());

        Driver.replace(editor, "state 駐車", "state 駐車 {{");
        Driver.await("the mark", () -> view().notice().startsWith("Out of date"));
        DiagramDriver.delete("駐車");
        assertEquals("Nothing was changed. Correct the syntax errors first.", view().notice());
        DiagramDriver.key(SWT.ESC);
        Driver.replace(editor, "state 駐車 {{", "");
        Driver.await("the mended picture", () -> DiagramDriver.find("駐車").isEmpty() && view().notice().isEmpty());
    }

    @Test
    void eachGestureOnAMachineIsOneEditWithOneUndo() throws Exception {
        openExample();
        String old = text();
        String stopped = "state Stopped {\n      entry { halt(); }\n";
        DiagramDriver.add(Tool.FINAL, "Stopped", "Done");
        assertEquals("Done", DiagramDriver.selected());
        assertUndoable(old, old.replace(stopped, stopped + "      final Done\n"));
        DiagramDriver.connect(Tool.TRANSITION, "Stopped", "Waiting", "reset [light > 1.0] / halt()");
        assertUndoable(old, old.replace("event start", "event start, reset")
                .replace(stopped, stopped + "      on reset [light > 1.0] -> Waiting { halt(); }\n"));
        DiagramDriver.retarget("after 500 ms -> Stopped", true, "Waiting");
        assertUndoable(old, old.replace("500 ms -> Stopped", "500 ms -> Waiting"));
        DiagramDriver.doubleClick("after 500 ms -> Stopped");
        DiagramDriver.type("after 2 s");
        assertUndoable(old, old.replace("after 500 ms", "after 2 s"));
        DiagramDriver.menu("Stopped", "Exit Action");
        DiagramDriver.type("left = 1.0");
        assertUndoable(old, old.replace(stopped, stopped + "      exit { left = 1.0; }\n"));
        DiagramDriver.delete("when light > 98.0 -> OffLine");
        assertUndoable(old, old.replace("OnLine {\n        when light > 98.0 -> OffLine\n      }", "OnLine"));
        DiagramDriver.drag("OnLine", "Stopped");
        assertEquals("Stopped", thing("OnLine").parent().orElseThrow().name(), view().notice());
        DiagramDriver.undo();
        assertEquals(old, text());
    }

    @Test
    void renamesAcrossFilesAndExplainsRefusalsWithoutLosingWhatWasTyped() throws Exception {
        openExample();
        String old = text();
        ITextEditor checks = Driver.edit(project.getFile("oval.sim"));
        Driver.settle();
        DiagramDriver.choose(MACHINE);
        String oldChecks = Driver.document(checks).get();
        DiagramDriver.rename("Waiting", "Stopped");
        assertTrue(view().notice().contains("cannot be renamed"), view().notice());
        assertEquals("Stopped", DiagramDriver.field().orElseThrow().getText());
        DiagramDriver.type("待機");
        assertNotEquals(oldChecks, Driver.document(checks).get());
        assertEquals(oldChecks.replace("Waiting", "待機"), Driver.document(checks).get());
        assertUndoable(old, old.replace("Waiting", "待機"));
        assertEquals(oldChecks, Driver.document(checks).get());

        DiagramDriver.delete("Waiting");
        assertTrue(view().notice().startsWith("Nothing was changed. It is still used at oval.sim:"), view().notice());
        DiagramDriver.hold(DiagramDriver.pointOn("OnLine"), DiagramDriver.pointOn("Stopped"));
        assertEquals("Stopped", canvas().feedback().target().orElseThrow().name());
        DiagramDriver.key(SWT.ESC);
        DiagramDriver.release(DiagramDriver.pointOn("Stopped"));
        assertEquals(old, text());
    }

    @Test
    void drawsADesignFromNothing() throws Exception {
        Path folder = Files.createDirectories(scratch.resolve("blank"));
        Files.writeString(folder.resolve("a.usdm"), "");
        DiagramDriver.open(Driver.open(folder));
        DiagramDriver.addFirstComponent("Robot");
        awaitDiagram("State machine: Robot");
        DiagramDriver.choose("Classes");
        DiagramDriver.add(Tool.CLASS, "", "Pid");
        DiagramDriver.add(Tool.INTERFACE, "", "Law");
        DiagramDriver.add(Tool.COMPONENT, "", "Arm");
        DiagramDriver.add(Tool.ATTRIBUTE, "Pid", "gain: real");
        DiagramDriver.connect(Tool.REALISATION, "Pid", "Law", "");
        DiagramDriver.connect(Tool.COMPOSITION, "Arm", "Pid", "pid");
        DiagramDriver.add(Tool.MACHINE, "Arm", "Up");
        awaitDiagram("State machine: Arm");
        assertEquals("""
                component Robot {
                  machine {
                    state Idle
                  }
                }

                class Pid implements Law {
                  var gain: real
                }

                interface Law {
                }

                component Arm {
                  part pid: Pid
                  machine {
                    state Up
                  }
                }
                """, Files.readString(folder.resolve("controller.design")));
    }

    @Test
    void showsWhatARunAndAVerificationDid() throws Exception {
        openExample();
        Replays.show(Driver.page(), project, "OneLap", 1, 3);
        Driver.await("lit states", () -> DiagramDriver.lit().contains("Following"));
        assertEquals(List.of("Following", "OnLine"), DiagramDriver.lit());
        DiagramDriver.click("Stopped");
        DiagramDriver.key('b');
        Driver.await("the breakpoint", () -> canvas().marks().breakpoints().containsKey(thing("Stopped")));
        assertEquals(List.of("Stopped"), Breakpoints.list(project).stream().map(one -> one.label()).toList());

        Driver.replace(editor, "state Stopped {", "state Spare\n    state Stopped {");
        thing("Spare");
        Driver.press("Verify");
        Driver.await("the verification", () -> Verified.of(project).isPresent());
        DiagramDriver.open(project);
        DiagramDriver.press(Messages.unexecuted);
        Set<Thing> unexecuted = canvas().marks().unexecuted();
        DiagramDriver.press(Messages.unexecuted);
        assertTrue(unexecuted.contains(thing("Spare")));
        assertFalse(unexecuted.contains(thing("Waiting")));
        DiagramDriver.choose("Sequence: WaitsForTheButton");
        thing("Waiting");
    }

    @Test
    void exportsTheSceneAndKeepsEveryTextWithinItsBounds() throws Exception {
        openExample();
        Driver.replace(editor, "state Stopped {", "state 停止してから待つWWW\n    state Stopped {");
        thing("停止してから待つWWW");
        Scene scene = canvas().picture().orElseThrow().scene();
        view().export(scratch.resolve("machine.svg"));
        view().export(scratch.resolve("machine.png"));
        Driver.settle();
        assertEquals(Svg.standalone(scene), Files.readString(scratch.resolve("machine.svg")));
        assertEquals(2 * scene.width(), new ImageData(scratch.resolve("machine.png").toString()).width);

        ScenePainter painter = new ScenePainter(Display.getCurrent());
        try {
            for (Figure figure : scene.figures()) {
                if (figure instanceof Figure.Text line) {
                    assertFills(painter, line, 0.7);
                    assertFills(painter, line, 3);
                }
            }
        } finally {
            painter.dispose();
        }
    }

    /** Its ink stays inside its bounds, give or take a pixel, and reaches within an em of either end. */
    private static void assertFills(ScenePainter painter, Figure.Text line, double zoom) {
        Rect bounds = new Rect(10, 10, line.bounds().width(), line.bounds().height());
        Rect sheet = bounds.grown(10);
        ImageData image = painter.image(new Scene("", sheet.width(), sheet.height(), List.of(
                new Figure.Text(line.role(), line.element(), bounds, line.text())), List.of()), zoom);
        Rect ink = IntStream.range(0, image.width * image.height)
                .filter(i -> image.palette.getRGB(image.getPixel(i % image.width, i / image.width)).red < 200)
                .mapToObj(i -> Rect.around(new Point((i % image.width + 0.5) / zoom, (i / image.width + 0.5) / zoom), 0))
                .reduce(Rect::union).orElseThrow();
        assertTrue(bounds.grown(1 / zoom).contains(ink) && ink.width() > bounds.width() - line.role().fontSize(),
                line.text() + " at " + zoom + ": " + ink + " in " + bounds);
    }
}
