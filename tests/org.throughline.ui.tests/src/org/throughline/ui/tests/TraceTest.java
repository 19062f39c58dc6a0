package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.throughline.ui.link.Playhead;

class TraceTest extends WorkbenchCase {
    @Test
    void theTableFollowsTheTextAndTakesANewSpec() throws Exception {
        ITextEditor editor = Driver.edit(Driver.open(copyOfExample("lap")).getFile("lap.usdm"));
        RequirementsDriver view = RequirementsDriver.show();
        assertEquals(List.of("Reason | The lap time decides the ranking",
                "Description | The robot follows the right-hand edge of the line",
                "<Start>"), view.lines().subList(2, 5));
        assertEquals("designed", view.status("RUN-01"));
        Driver.replace(editor, "Stop once", "Halt & rest once");
        Driver.settle();
        view.filter("halt &");
        assertEquals(List.of("RUN", "RUN-05"), view.ids());
        assertEquals("RUN-06", view.addSpec("RUN-05", "Beep \"twice\""));
        assertTrue(Driver.document(editor).get().contains("4.8 m\"\n    spec RUN-06 \"Beep \\\"twice\\\"\"\n"));
        assertEquals("RUN-06", view.sheet().selection().orElseThrow().id());
        view.filterBy("unlinked");
        assertEquals(List.of("RUN", "RUN-06"), view.ids());
        view.undo();
        assertEquals(List.of(), view.ids());
        view.filterBy("All statuses");
    }

    @Test
    void aClickOrTheSpaceBarChangesOneLinkWithOneUndo() throws Exception {
        ITextEditor editor = Driver.edit(Driver.open(copyOfExample("lap")).getFile("tracer.design"));
        String before = Driver.document(editor).get();
        MatrixDriver matrix = MatrixDriver.show();
        matrix.toggle("RUN-05", "Odometer");
        assertEquals(before.replace("class Odometer", "class Odometer satisfies RUN-05"), Driver.document(editor).get());
        assertEquals("Odometer", matrix.links("RUN-05").get(0));
        matrix.undo();
        assertEquals(before, Driver.document(editor).get());
        assertEquals(1, matrix.links("RUN-05").size());

        String start = "Tracer.Waiting -> Following (on start)";
        matrix.toggle("RUN-02", start);
        assertEquals(before.replace(" satisfies RUN-02", ""), Driver.document(editor).get());
        assertTrue(matrix.columns().contains(start));
        matrix.key(SWT.ARROW_LEFT);
        matrix.key(' ');
        assertEquals(List.of("Tracer.Waiting"), matrix.links("RUN-02"));
        matrix.press("RUN-04", "Pid");
        matrix.toggle("RUN-04", "Pid");
        assertEquals(List.of("Tracer.Following"), matrix.links("RUN-04"));

        matrix.toggleClassOf("Tracer.Waiting");
        assertEquals(List.of("Pid", "Odometer", "Tracer"), matrix.columns());
        matrix.toggleClassOf("Tracer.Waiting");
        matrix.filter("pid");
        matrix.linkedOnly(true);
        assertEquals(List.of(List.of("RUN-03"), List.of("Pid")), List.of(matrix.specs(), matrix.columns()));
        matrix.filter("");
        matrix.linkedOnly(false);
    }

    @Test
    void aSpecLeadsToItsDesignItsCodeAndItsRunAndItsSuspicionCanBeAccepted() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        VerificationDriver.verify();
        RequirementsDriver view = RequirementsDriver.show();
        view.select("RUN-03");
        view.follow("Pid");
        assertEquals("tracer.design:1 Pid", Driver.selection());
        view.follow("in Java");
        assertTrue(Driver.selection().matches("(?s)Pid\\.java:.*kp \\* error.*"), Driver.selection());
        view.follow("in C");
        assertTrue(Driver.selection().matches("(?s)\\w+\\.c:.*kp_ \\* error.*"), Driver.selection());
        view.select("RUN-02");
        view.follow("WaitsForTheButton held at 1.01 s");
        Driver.await("the replay", () -> Playhead.current().shows(project));
        assertEquals(1.01, Playhead.current().time(), 1e-9);

        view.choose("Accept the Links of RUN-02");
        ITextEditor editor = Driver.edit(project.getFile("lap.usdm"));
        Driver.replace(editor, "within 20 ms", "within 30 ms");
        editor.doSave(null);
        Driver.settle();
        assertEquals("verified, suspect", view.status("RUN-02"));
        view.select("RUN-02");
        view.follow("Accept");
        assertEquals("verified", view.status("RUN-02"));
    }
}
