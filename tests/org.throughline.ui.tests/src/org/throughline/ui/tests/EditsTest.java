package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.junit.jupiter.api.Test;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.Replacement;
import org.throughline.lang.project.Project;
import org.throughline.ui.link.Edits;

class EditsTest extends WorkbenchCase {
    private static Function<Project, Edit> prefix(String text, String... files) {
        return model -> new Edit(Stream.of(files).map(file -> new Replacement(file, 0, 0, text)).toList());
    }

    private IProject twoFiles() throws Exception {
        Files.writeString(scratch.resolve("a.design"), "class A {}\n");
        Files.writeString(scratch.resolve("b.design"), "class B extends A {}\n");
        IProject project = Driver.open(scratch);
        EditorDriver.closeAll(project);
        return project;
    }

    private String onDisk(String file) throws IOException {
        return Files.readString(scratch.resolve(file));
    }

    @Test
    void oneUndoCoversOpenAndClosedFilesAndSparesUnsavedText() throws Exception {
        IProject project = twoFiles();
        EditorDriver a = EditorDriver.open(project, "a.design").caretAfter("{}").type(" // mine");
        a.caretAt("A {").rename("Base");
        assertEquals("class Base {} // mine\n", a.text());
        assertEquals(List.of("class A {}\n", "class B extends Base {}\n"), List.of(onDisk("a.design"), onDisk("b.design")));

        a.undo();
        assertEquals(List.of("class A {} // mine\n", "class B extends A {}\n"), List.of(a.text(), onDisk("b.design")));
        a.undo();
        assertEquals("class A {}\n", a.text());
        assertFalse(a.editor.isDirty());
        a.redo().redo();
        assertEquals(List.of("class Base {} // mine\n", "class B extends Base {}\n"), List.of(a.text(), onDisk("b.design")));

        EditorDriver b = EditorDriver.open(project, "b.design").undo();
        assertEquals(List.of("class A {} // mine\n", "class B extends A {}\n"), List.of(a.text(), b.text()));
    }

    @Test
    void editsInQuickSuccessionKeepTheirOrderAndSeeTyping() throws Exception {
        IProject project = twoFiles();
        EditorDriver a = EditorDriver.open(project, "a.design");
        Edits.apply(project, "One",
                model -> new Edit(List.of(new Replacement("a.design", model.text("a.design").length(), 0, "// 1"))));
        Edits.apply(project, "Two", prefix("// 2\n", "a.design"));
        Driver.replace(a.editor, "{}", "{ }");
        Driver.settle();
        assertEquals("// 2\nclass A { }\n// 1", a.text());
        assertEquals("class A {}\n", onDisk("a.design"));
    }

    @Test
    void undoWaitsForLaterTypingInAnotherFile() throws Exception {
        IProject project = twoFiles();
        EditorDriver a = EditorDriver.open(project, "a.design");
        EditorDriver b = EditorDriver.open(project, "b.design");
        Edits.apply(project, "Note", prefix("// x\n", "a.design", "b.design"));
        Driver.settle();
        b.caretAfter("// x").type("y");
        a.undo();
        assertEquals("b.design has been edited since. Undo those edits first.", EditorDriver.refusal("Note"));
        assertEquals("// x\nclass A {}\n", a.text());
        b.undo();
        a.undo();
        assertEquals(List.of("class A {}\n", "class B extends A {}\n"), List.of(a.text(), b.text()));
    }

    @Test
    void undoOutlastsTheEditorAndMendsWhatDiscardingItBroke() throws Exception {
        IProject project = twoFiles();
        EditorDriver a = EditorDriver.open(project, "a.design").caretAfter("{}").type(" ");
        Driver.page().saveEditor(a.editor, false);
        EditorDriver b = EditorDriver.open(project, "b.design");
        a.caretAt("A {").rename("Base");
        Driver.page().closeEditor(a.editor, false);
        b.undo();
        assertEquals(List.of("class A {} \n", "class B extends A {}\n"), List.of(onDisk("a.design"), b.text()));
    }

    @Test
    void refusedEditChangesNoFile() throws Exception {
        Files.write(scratch.resolve("c.design"), "// 走る\nclass C extends A {}\n".getBytes("windows-31j"));
        EditorDriver a = EditorDriver.open(twoFiles(), "a.design").caretAt("A {");
        a.rename("B");
        assertTrue(EditorDriver.refusal("Rename A to B").contains("'A' cannot be renamed to 'B'"));
        a.rename("한");
        assertTrue(EditorDriver.refusal("Rename A to 한").contains("c.design is in windows-31j"));
        assertEquals(List.of("class A {}\n", "class B extends A {}\n"), List.of(a.text(), onDisk("b.design")));
    }
}
