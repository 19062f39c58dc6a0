package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.throughline.engine.Engine;
import org.throughline.ui.Ui;
import org.throughline.ui.model.ProblemsView;

class WelcomeTest extends WorkbenchCase {
    private static final String PROJECTS = "throughline.projects";

    @AfterEach
    void forgetTheFolder() {
        System.clearProperty(PROJECTS);
        Ui.closeWelcome();
    }

    private static void openExample(String name) throws Exception {
        Driver.choose("Help", "Welcome");
        Driver.settle();
        Shell window = Driver.page().getWorkbenchWindow().getShell();
        assertTrue(Driver.widgets(window, Button.class).stream().map(Button::getText).toList()
                .containsAll(Engine.examples().keySet()));
        assertTrue(Driver.widgets(window, Label.class).stream().map(Label::getText).toList()
                .contains("Drive one lap of the oval within 20 s"));
        Driver.click(window, name);
        Driver.settle();
    }

    @Test
    void oneClickOpensTheUsersOwnCopyAndTheNextFindsItAgain() throws Exception {
        System.setProperty(PROJECTS, scratch.toString());
        Files.writeString(Files.createDirectory(scratch.resolve("first-lap")).resolve("notes.txt"), "not a copy");
        openExample("first-lap");
        assertNull(PlatformUI.getWorkbench().getIntroManager().getIntro());
        IProject copy = Driver.projectOf(scratch.resolve("first-lap-2")).orElseThrow();
        for (String file : List.of("lap.usdm", "oval.sim", "tracer.design")) {
            assertNotNull(Driver.page().findEditor(new FileEditorInput(copy.getFile(file))), file);
        }
        assertEquals(new FileEditorInput(copy.getFile("tracer.design")), Driver.page().getActiveEditor().getEditorInput());

        Path mine = Files.writeString(scratch.resolve("first-lap-2/hardware.sim"), "// mine");
        openExample("first-lap");
        assertEquals("// mine", Files.readString(mine));
        assertFalse(Files.exists(scratch.resolve("first-lap-3")));
    }

    @Test
    void thePageGivesWayToAViewThatItWouldHide() throws Exception {
        Driver.choose("Help", "Welcome");
        Driver.settle();
        IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
        assertNotNull(intros.getIntro());
        Driver.page().showView(ProblemsView.ID);
        Driver.await("the page to close", () -> intros.getIntro() == null);
    }

    @Test
    void theGuideListsTheKeysAsTheyAreBound() {
        Driver.choose("Help", "Guide and Keys");
        Shell guide = Stream.of(Display.getCurrent().getShells()).filter(shell -> shell.getText().equals("Guide and Keys"))
                .findFirst().orElseThrow();
        List<String> rows = Stream.of(Driver.widgets(guide, Table.class).get(0).getItems())
                .map(row -> row.getText(0) + " " + row.getText(1)).toList();
        guide.close();
        assertTrue(rows.containsAll(List.of("F6 Verify", "F9 Generate Code")), rows.toString());
    }
}
