package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.throughline.ui.folder.Folders;

/** Gives each test a folder, and fails it if the workbench logged anything, as it does instead of throwing. */
abstract class WorkbenchCase {
    /** Tycho's runner notes its own start, at severity 1, which is information. */
    private static final String HARNESS_NOTE = "org.eclipse.tycho.surefire.osgibooter 1 ";
    private static int entriesSeen;

    @TempDir
    Path scratch;

    @BeforeEach
    void waitForTheStart() throws Exception {
        Driver.settle();
    }

    @AfterEach
    void tidyUpAndReadTheLog() throws Exception {
        for (IEditorReference editor : Driver.page().getEditorReferences()) {
            IFile file = ResourceUtil.getFile(editor.getEditorInput());
            if (file == null || isScratch(file.getProject())) {
                Driver.page().closeEditors(new IEditorReference[] {editor}, false);
            }
        }
        Driver.settle();
        for (IProject project : Folders.openProjects()) {
            if (isScratch(project)) {
                project.delete(false, true, null);
            }
        }
        Driver.settle();
        Path log = Platform.getLogFileLocation().toPath();
        List<String> entries = Arrays.stream((Files.exists(log) ? Files.readString(log) : "").split("!ENTRY "))
                .skip(1).filter(entry -> !entry.startsWith(HARNESS_NOTE)).toList();
        List<String> fresh = entries.subList(entriesSeen, entries.size());
        entriesSeen = entries.size();
        assertEquals(List.of(), fresh, "the error log");
    }

    private boolean isScratch(IProject project) throws IOException {
        return !project.exists() || Folders.pathOf(project).startsWith(scratch.toRealPath());
    }

    Path copyOfExample(String name) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve(name));
        for (String file : List.of("lap.usdm", "oval.sim", "tracer.design")) {
            Files.copy(Driver.EXAMPLE.resolve(file), folder.resolve(file));
        }
        return folder;
    }
}
