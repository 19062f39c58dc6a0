package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.throughline.ui.link.Breakpoints;
import org.throughline.ui.sim.SimulatorView;

/** What the views make of files that come, go and change their names, and of a second project. */
class HousekeepingTest extends WorkbenchCase {
    @Test
    void breakpointFollowsItsRenamedFile() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        SimulatorDriver.toggleBreakpoint(Driver.edit(project.getFile("tracer.design")), "state Stopped");
        for (List<String> names : List.of(List.of("tracer.design", "a.design"), List.of("a.design", "b.design"))) {
            project.getFile(names.get(0)).move(IPath.fromPortableString(names.get(1)), false, null);
            Driver.settle();
            assertEquals(List.of(names.get(1) + " Stopped"),
                    Breakpoints.list(project).stream().map(one -> one.file() + " " + one.label()).toList());
            assertTrue(Breakpoints.list(project).get(0).key().startsWith(names.get(1)), "it stops a run of the new file");
            Driver.edit(project.getFile("lap.usdm"));
        }
    }

    @Test
    void firstComponentsFileComesAndGoesWithIt() throws Exception {
        Path folder = Files.createDirectories(scratch.resolve("blank"));
        Path design = folder.resolve("controller.design");
        Files.writeString(folder.resolve("a.usdm"), "");
        DiagramDriver.open(Driver.open(folder));
        DiagramDriver.addFirstComponent("a`b");
        assertFalse(Files.exists(design), "after a refusal");
        DiagramDriver.type("Robot");
        DiagramDriver.awaitDiagram("State machine: Robot");
        String text = Files.readString(design);
        assertTrue(text.startsWith("component Robot {"), text);

        DiagramDriver.undo();
        assertFalse(Files.exists(design), "after undoing");
        DiagramDriver.view().getViewSite().getActionBars().getGlobalActionHandler(ActionFactory.REDO.getId()).run();
        DiagramDriver.awaitDiagram("State machine: Robot");
        assertEquals(text, Files.readString(design));

        Driver.edit(Driver.projectOf(folder).orElseThrow().getFile("controller.design"));
        DiagramDriver.undo();
        assertFalse(Files.exists(design), "after undoing with its editor open");
        assertEquals(List.of(), Arrays.asList(Driver.page().getDirtyEditors()));
    }

    private static boolean statusBarShowsVerdict() {
        return Driver.widgets(Driver.page().getWorkbenchWindow().getShell(), CLabel.class).stream()
                .anyMatch(label -> "6 of 6 specs verified".equals(label.getText()));
    }

    @Test
    void verdictAndChecksAreThoseOfTheProjectInFront() throws Exception {
        Path folder = copyOfExample("other");
        Files.writeString(folder.resolve("oval.sim"), Files.readString(folder.resolve("oval.sim")).replace("OneLap", "Round"));
        IProject other = Driver.open(folder);
        IProject lap = Driver.open(copyOfExample("lap"));
        Driver.page().hideView(SimulatorDriver.view());
        VerificationDriver.verify();
        Driver.page().showView(SimulatorView.ID);
        Driver.settle();
        Combo checks = Driver.widgets("Simulator", Combo.class).get(0);
        assertTrue(statusBarShowsVerdict());
        assertEquals("OneLap", checks.getItem(0));

        Driver.edit(other.getFile("tracer.design"));
        Driver.settle();
        assertFalse(statusBarShowsVerdict());
        assertEquals("Round", checks.getItem(0));

        Driver.edit(lap.getFile("tracer.design"));
        Driver.settle();
        assertTrue(statusBarShowsVerdict());
        Driver.page().hideView(SimulatorDriver.view());
    }
}
