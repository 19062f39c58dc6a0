package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.throughline.trace.Status;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.link.Verified;

class VerifyTest extends WorkbenchCase {
    @Test
    void firstLapVerifiesSixOfSix() throws Exception {
        Path folder = copyOfExample("lap");
        IProject project = Driver.open(folder);
        VerificationDriver view = VerificationDriver.verify();
        assertTrue(view.summary().startsWith("lap: 6 of 6 specs verified, 3 of 3 checks passed."), view.summary());
        assertEquals(List.of("RUN-01 verified", "RUN-02 verified", "RUN-03 verified", "RUN-04 verified", "RUN-05 verified",
                "SAFE-01 verified"), view.statuses("Specs"));
        assertEquals(List.of("OneLap passed", "WaitsForTheButton passed", "StopsOffTheLine passed"), view.statuses("Checks"));
        assertTrue(Files.exists(folder.resolve("build/report/index.html")));
        assertEquals(Status.VERIFIED, Verified.of(project).orElseThrow().standing("RUN").orElseThrow().status());
        view.open("SAFE-01");
        assertEquals("lap.usdm:24 SAFE-01", Driver.selection());
    }

    @Test
    void editOutdatesTheVerdictAndAFailureLeadsToItsLineAndItsMoment() throws Exception {
        Path folder = copyOfExample("lap");
        ITextEditor editor = Driver.edit(Driver.open(folder).getFile("tracer.design"));
        VerificationDriver view = VerificationDriver.verify();
        Driver.replace(editor, "after 500 ms", "after 900 ms");
        Driver.await("the note", () -> view.summary().startsWith("Out of date"));
        VerificationDriver.verify();
        assertTrue(Files.readString(folder.resolve("tracer.design")).contains("after 900 ms"));
        assertTrue(view.summary().startsWith("lap: 5 of 6 specs verified"), view.summary());
        assertEquals("SAFE-01 failing", view.statuses("Specs").get(0));
        assertTrue(view.row("oval.sim:53").text().contains("OffLine"), view.row("oval.sim:53").text());
        view.open("oval.sim:53");
        assertTrue(Driver.selection().startsWith("oval.sim:53 "), Driver.selection());
        view.replay("oval.sim:53");
        Driver.await("the replay", () -> Playhead.current().run().filter(run -> run.name().equals("StopsOffTheLine"))
                .isPresent());
        assertEquals(0.5, Playhead.current().time(), 1e-9);
    }

    @Test
    void modelWithErrorsListsThemAndLeavesNoOldVerdict() throws Exception {
        Path folder = copyOfExample("lap");
        ITextEditor editor = Driver.edit(Driver.open(folder).getFile("tracer.design"));
        VerificationDriver.verify();
        String report = Files.readString(folder.resolve("build/report/junit.xml"));
        Driver.replace(editor, "-> Following", "-> Folowing");
        VerificationDriver view = VerificationDriver.verify();
        assertTrue(view.summary().startsWith("lap was not verified."), view.summary());
        assertTrue(view.lines().get(0).startsWith("tracer.design:42"), view.lines().get(0));
        assertNotEquals(report, Files.readString(folder.resolve("build/report/junit.xml")));
    }

    @Test
    void savingVerifiesInTheBackgroundAndOvertakesAnEndlessRun() throws Exception {
        Path folder = Files.createDirectories(scratch.resolve("lamp"));
        Files.writeString(folder.resolve("a.design"), "component Lamp period 1 ms { out lit: bool  do { lit = true; } }\n");
        Files.writeString(folder.resolve("a.sim"), "test Waits for Lamp { wait 10 ms  expect lit }\n");
        IProject project = Driver.open(folder);
        ITextEditor editor = Driver.edit(project.getFile("a.sim"));
        VerificationDriver view = VerificationDriver.show();
        Driver.page().activate(editor);
        Driver.replace(editor, "10 ms", "80000 s");
        editor.doSave(null);
        Driver.await("the run", () -> view.summary().startsWith("Verifying"));
        Driver.replace(editor, "80000 s", "20 ms");
        editor.doSave(null);
        Driver.settle();
        assertEquals(20_000, Verified.of(project).orElseThrow().runs().get("Waits").timeMicros());
        assertEquals(editor, Driver.page().getActivePart());
        VerificationDriver.toggleVerifyOnSave();
        try {
            Driver.replace(editor, "20 ms", "30 ms");
            editor.doSave(null);
            Driver.settle();
            assertTrue(view.summary().startsWith("Out of date"), view.summary());
        } finally {
            VerificationDriver.toggleVerifyOnSave();
        }
    }
}
