package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.resources.IProject;
import org.junit.jupiter.api.Test;
import org.throughline.diagram.live.Tool;

/** A newcomer's first quarter of an hour, from an empty workbench to a verified spec of their own. */
class StoryTest extends WorkbenchCase {
    private IProject project;
    private EditorDriver design;
    private EditorDriver checks;

    @Test
    void fromANewProjectToAVerifiedSpecAndBack() throws Exception {
        Path folder = scratch.resolve("rover");
        project = WizardDriver.newProject(folder, "Empty");
        writeASpec();
        drawTheMachine();
        linkItInTheMatrix();
        writeAScenario();

        WizardDriver.generate("Java");
        try (var files = Files.walk(folder.resolve("build"))) {
            Path source = files.filter(file -> file.endsWith("Rover.java")).findFirst().orElseThrow();
            assertTrue(Files.readString(source).contains("30.0"), "the entry action that was drawn");
        }

        runAndRewind();
        assertEquals(List.of("GO-01 verified"), VerificationDriver.verify().statuses("Specs"));
        assertEquals("verified", RequirementsDriver.show().status("GO-01"));
        renameAndUndo();
    }

    private void writeASpec() throws Exception {
        EditorDriver.open(project, "requirements.usdm").type("requirement GO \"Leave on command\" { "
                + "reason \"A false start ends the race\" spec GO-01 \"Drive off at power 30 once started\" }");
        assertEquals("unlinked", RequirementsDriver.show().status("GO-01"));
    }

    private void drawTheMachine() throws Exception {
        design = EditorDriver.open(project, "controller.design");
        DiagramDriver.open(project);
        DiagramDriver.addFirstComponent("Rover");
        DiagramDriver.awaitDiagram("State machine: Rover");
        design.caretAfter("component Rover {").type("\nout power: real");
        DiagramDriver.add(Tool.STATE, "", "Driving");
        DiagramDriver.connect(Tool.TRANSITION, "Idle", "Driving", "start");
        DiagramDriver.menu("Driving", "Entry Action");
        DiagramDriver.type("power = 30.0");
        assertTrue(design.text().contains("on start -> Driving"), design.text());
    }

    private void linkItInTheMatrix() throws Exception {
        MatrixDriver.show().toggle("GO-01", "Rover.Driving");
        assertTrue(design.text().contains("state Driving satisfies GO-01"), design.text());
        assertEquals("designed", RequirementsDriver.show().status("GO-01"));
    }

    private void writeAScenario() throws Exception {
        checks = EditorDriver.open(project, "checks.sim").type("""
                robot Cart { drive: DifferentialDrive(wheel = 100 mm, tread = 120 mm, topSpeed = 1200 deg/s) }
                world Hall { line: Gate(from = (500 mm, -1 m), to = (500 mm, 1 m)) }
                scenario Leaves { world Hall robot Cart controller Rover
                connect power -> drive.left connect power -> drive.right
                at 1 s send start limit 3 s
                expect finally active(Driving) && passed(line) verifies GO-01 }""");
        assertEquals(List.of(), Driver.errors(project), checks.text());
    }

    /** Power 30 of 1200 deg/s is one turn of a 100 mm wheel each second. */
    private void runAndRewind() throws Exception {
        SimulatorDriver.runPaused();
        SimulatorDriver.playUntilStopped();
        assertEquals(2 * 100 * Math.PI, SimulatorDriver.pose().x(), 1e-6);
        DiagramDriver.open(project);
        Driver.await("Driving to be lit", () -> DiagramDriver.lit().equals(List.of("Driving")));

        SimulatorDriver.seek(2.0);
        assertEquals(100 * Math.PI, SimulatorDriver.pose().x(), 1e-6);
        SimulatorDriver.seek(0.5);
        assertEquals(0.0, SimulatorDriver.pose().x());
        Driver.await("Idle to be lit", () -> DiagramDriver.lit().equals(List.of("Idle")));
    }

    private void renameAndUndo() throws Exception {
        List<String> before = List.of(design.text(), checks.text());
        design.caretAt("Driving satisfies").rename("Cruising");
        assertEquals(before.stream().map(text -> text.replace("Driving", "Cruising")).toList(),
                List.of(design.text(), checks.text()));
        assertEquals(List.of("GO-01 verified"), VerificationDriver.verify().statuses("Specs"));

        design.caretAt("Cruising satisfies").undo();
        assertEquals(before, List.of(design.text(), checks.text()));
        DiagramDriver.open(project);
        DiagramDriver.thing("Driving");
        assertFalse(DiagramDriver.find("Cruising").isPresent());
        assertEquals(List.of(), Driver.errors(project));
    }
}
