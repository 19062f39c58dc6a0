package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.model.Markers;

class FolderTest extends WorkbenchCase {
    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void openingLeavesNothingInTheFolder() throws Exception {
        Path folder = copyOfExample("lap 100% #1");
        Driver.open(folder);
        ResourcesPlugin.getWorkspace().save(true, null);
        assertEquals(List.of("lap.usdm", "oval.sim", "tracer.design"), namesIn(folder));
    }

    @Test
    void anotherEclipsesProjectFileIsLeftAlone() throws Exception {
        Path folder = copyOfExample("lap");
        Files.writeString(folder.resolve(".project"), "theirs");
        Driver.open(folder);
        assertEquals("theirs", Files.readString(folder.resolve(".project")));
    }

    @Test
    void filesMadeAndMovedInsideLandInTheFolder() throws Exception {
        Path folder = copyOfExample("lap");
        IProject project = Driver.open(folder);
        project.getFolder("parts").create(false, true, null);
        project.getFile("a.design").create("class A { }".getBytes(StandardCharsets.UTF_8), false, false, null);
        project.getFile("a.design").move(project.getFile("parts/b.design").getFullPath(), false, null);
        assertEquals(List.of("lap.usdm", "oval.sim", "parts", "tracer.design"), namesIn(folder));
        assertEquals("class A { }", Files.readString(folder.resolve("parts/b.design")));
    }

    @Test
    void filesMadeAndRemovedOutsideAreNoticedAndChecked() throws Exception {
        Path folder = copyOfExample("lap");
        IProject project = Driver.open(folder);
        Files.writeString(folder.resolve("more.design"), "class A satisfies RUN-99 { }");
        Driver.await("a marker", () -> !Driver.errors(project).isEmpty());
        assertEquals(project.getFile("more.design"), Driver.errors(project).get(0).getResource());
        Files.delete(folder.resolve("more.design"));
        Driver.await("the file to go", () -> !project.getFile("more.design").exists());
    }

    @Test
    void reopeningFindsTheProjectAndANamesakeGetsItsOwn() throws Exception {
        Path folder = copyOfExample("a/lap");
        IProject project = Driver.open(folder);
        int open = Folders.openProjects().size();
        assertEquals(project, Driver.open(folder.resolve("../lap")));
        assertEquals(open, Folders.openProjects().size());
        assertEquals("lap (2)", Driver.open(copyOfExample("b/lap")).getName());
        assertEquals("lap (2)", CurrentProject.of(Driver.page()).orElseThrow().getName());
    }

    @Test
    void vanishedFolderIsForgottenAndNotMadeAgain() throws Exception {
        Path folder = copyOfExample("lap");
        IProject project = Driver.open(folder);
        Files.move(folder, scratch.resolve("elsewhere"));
        Driver.await("the project to go", () -> !project.exists());
        ResourcesPlugin.getWorkspace().save(true, null);
        assertEquals(List.of("elsewhere"), namesIn(scratch));
    }

    @Test
    void unsavedTextOutlivesItsFolder() throws Exception {
        Path folder = copyOfExample("lap");
        IProject project = Driver.open(folder);
        ITextEditor editor = Driver.edit(project.getFile("tracer.design"));
        Driver.replace(editor, "class Pid", "// mine\nclass Pid");
        Driver.settle();
        Files.move(folder, scratch.resolve("elsewhere"));
        Driver.await("a marker", () -> !Driver.errors(project).isEmpty());
        assertEquals("no-such-folder", Driver.errors(project).get(0).getAttribute(Markers.CODE));
        assertTrue(Driver.document(editor).get().startsWith("// mine"));
    }
}
