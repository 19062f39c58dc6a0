package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.ui.Ui;
import org.throughline.ui.model.Markers;
import org.throughline.ui.model.ModelBuilder;
import org.throughline.ui.model.ProblemsView;

class EditorTest extends WorkbenchCase {
    private static Color colourAt(ITextEditor editor, String text) {
        StyleRange style = ((StyledText) editor.getAdapter(Control.class))
                .getStyleRangeAtOffset(Driver.document(editor).get().indexOf(text));
        return style == null ? null : style.foreground;
    }

    @Test
    void markerComesAndGoesWithUnsavedEdits() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        ITextEditor editor = Driver.edit(project.getFile("tracer.design"));
        Driver.replace(editor, "-> Following", "-> Folowing");
        Driver.await("a marker", () -> !Driver.errors(project).isEmpty());
        IMarker marker = Driver.errors(project).get(0);
        IDE.gotoMarker(editor, marker);
        assertEquals("tracer.design:42 Folowing", Driver.selection());
        String message = marker.getAttribute(IMarker.MESSAGE, "");
        assertTrue(message.contains("Following") && message.endsWith("[" + marker.getAttribute(Markers.CODE) + "]"), message);
        assertTrue(editor.isDirty());
        Driver.page().showView(ProblemsView.ID);
        Tree problems = Driver.widgets("Problems", Tree.class).get(0);
        Driver.await("a row", () -> problems.getItemCount() > 0 && problems.getItem(0).getText().equals(message));

        Driver.replace(editor, "-> Folowing", "-> Following");
        Driver.await("the marker to go", () -> Driver.errors(project).isEmpty());
    }

    @Test
    void editMarksOtherFilesUntilItIsDiscarded() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        ITextEditor editor = Driver.edit(project.getFile("lap.usdm"));
        Driver.replace(editor, "RUN-03", "RUN-33");
        Driver.await("a marker in a closed file", () -> !Driver.errors(project.getFile("oval.sim")).isEmpty());
        Driver.page().closeEditor(editor, false);
        Driver.await("the markers to go", () -> Driver.errors(project).isEmpty());
    }

    @Test
    void errorAtTheEndOfTheFileHasSomethingToUnderline() throws Exception {
        Path folder = copyOfExample("lap");
        Files.writeString(folder.resolve("cut.design"), "class\n\n");
        IMarker marker = Driver.errors(Driver.open(folder)).get(0);
        int start = marker.getAttribute(IMarker.CHAR_START, -1);
        assertTrue(start >= 0 && start < "class".length() && marker.getAttribute(IMarker.CHAR_END, -1) > start);
    }

    @Test
    void colouringFollowsAnEditBeyondItsLine() throws Exception {
        ITextEditor editor = Driver.edit(Driver.open(copyOfExample("lap")).getFile("tracer.design"));
        Driver.await("colours", () -> Ui.colour("keyword").equals(colourAt(editor, "param wheel")));
        assertEquals(Ui.colour("requirement"), colourAt(editor, "RUN-03"));
        assertEquals(Ui.colour("number"), colourAt(editor, "100 mm"));
        Driver.await("meanings", () -> Ui.colour("editor.state").equals(colourAt(editor, "Following satisfies RUN-02")));
        Driver.replace(editor, "component", "*/ component");
        Driver.replace(editor, "class Odometer", "/* class Odometer");
        Driver.await("a comment", () -> Ui.colour("comment").equals(colourAt(editor, "param wheel")));
        Driver.replace(editor, "/* ", "");
        Driver.await("a keyword", () -> Ui.colour("keyword").equals(colourAt(editor, "param wheel")));
    }

    @Test
    void builderCleansAndBuildsWithoutLitter() throws Exception {
        Path folder = Files.createDirectories(scratch.resolve("built"));
        Files.writeString(folder.resolve("a.design"), "class A extends Missing {}\n");
        IProject project = Driver.open(folder);
        assertTrue(project.getWorkspace().isAutoBuilding());
        assertEquals(ModelBuilder.ID, project.getDescription().getBuildSpec()[0].getBuilderName());
        long first = Driver.errors(project).get(0).getId();
        project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        Driver.await("a new marker", () -> Driver.errors(project).stream().anyMatch(marker -> marker.getId() != first));
        assertEquals(1, Driver.errors(project).size());
        assertArrayEquals(new String[] {"a.design"}, folder.toFile().list());
    }

    @Test
    void typingIndentsInsideBraces() throws Exception {
        Files.writeString(scratch.resolve("a.design"), "");
        ITextEditor editor = Driver.edit(Driver.open(scratch).getFile("a.design"));
        StyledText text = (StyledText) editor.getAdapter(Control.class);
        for (String key : List.of("class A {", "\n", "op f() {", "\n", "}", "\n", "}")) {
            text.setCaretOffset(text.getCharCount());
            text.insert(key);
        }
        assertEquals("class A {\n  op f() {\n  }\n}", Driver.document(editor).get());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "windows-31j,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false",
        "UTF-16BE,false"})
    void fileIsShownAndSavedInItsOwnEncoding(String encoding, boolean marked) throws Exception {
        String text = "requirement A \"ラインに沿って走る\" {\r\n  spec A-01 \"左へ曲がる\"\r\n}\r\n";
        String mark = marked ? "\uFEFF" : "";
        Path file = Files.write(scratch.resolve("a.usdm"), (mark + text).getBytes(encoding));
        ITextEditor editor = Driver.edit(Driver.open(scratch).getFile("a.usdm"));
        assertEquals(text, Driver.document(editor).get());
        Driver.replace(editor, "左", "右");
        Driver.page().saveEditor(editor, false);
        Driver.settle();
        assertArrayEquals((mark + text.replace("左", "右")).getBytes(encoding), Files.readAllBytes(file));
    }

    @Test
    void editorFollowsAConversionMadeOutside() throws Exception {
        Path file = Files.write(scratch.resolve("a.usdm"), "goal \"完走する\"\n".getBytes("windows-31j"));
        ITextEditor editor = Driver.edit(Driver.open(scratch).getFile("a.usdm"));
        Files.writeString(file, "goal \"二周を完走する\"\n");
        Driver.await("the new text", () -> Driver.document(editor).get().equals("goal \"二周を完走する\"\n"));
    }
}
