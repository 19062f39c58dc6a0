package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.throughline.engine.Engine;
import org.throughline.engine.MachineElement;
import org.throughline.engine.Progress;
import org.throughline.engine.RunRequest;
import org.throughline.sim.geometry.Pose;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.link.Replays;
import org.throughline.ui.sim.chart.Chart;
import org.throughline.ui.sim.session.Session;

class RunTest extends WorkbenchCase {
    private static final RGB WHEEL = new RGB(24, 44, 78);

    /** The mean x of the pixels in the colour of the wheels, as a share of the width. */
    private static double paintedRobotX() {
        ImageData pixels = SimulatorDriver.picture(SimulatorDriver.view().stage().canvas());
        return IntStream.range(0, pixels.width * pixels.height)
                .filter(i -> pixels.palette.getRGB(pixels.getPixel(i % pixels.width, i / pixels.width)).equals(WHEEL))
                .map(i -> i % pixels.width).average().orElseThrow() / pixels.width;
    }

    @Test
    void robotDrivesTheLapAndTheSliderTakesItBack() throws Exception {
        Path folder = copyOfExample("lap");
        Driver.open(folder);
        SimulatorDriver.runPaused();
        assertEquals(new Pose(0, -10, 0), SimulatorDriver.pose());
        double atStart = paintedRobotX();

        SimulatorDriver.playUntilStopped();
        assertEquals(Engine.run(Engine.open(folder), RunRequest.recorded("OneLap"), Progress.NONE).runs().get(0).pose(),
                SimulatorDriver.pose());
        assertEquals("Active: Stopped", SimulatorDriver.status());
        assertTrue(SimulatorDriver.outcome().startsWith("OneLap passed. It reached its goal at 14."), SimulatorDriver.outcome());

        SimulatorDriver.seek(4);
        assertEquals(List.of("Following", "OnLine"), SimulatorDriver.activeStates());
        assertTrue(SimulatorDriver.pose().x() > 1000 && paintedRobotX() > atStart + 0.1, "the robot is in the far bend");
        SimulatorDriver.click("One Tick Back");
        assertEquals(3.99, SimulatorDriver.time());
        SimulatorDriver.view().stage().follow(true);
        assertEquals(0.5, paintedRobotX(), 0.03);
        SimulatorDriver.click("To the Next State Change");
        assertEquals(List.of("Stopped"), SimulatorDriver.activeStates());

        Chart chart = SimulatorDriver.chart();
        SimulatorDriver.mouse(chart.canvas(), SWT.MouseDown, chart.canvas().getSize().x / 3, 20, 0);
        assertEquals(chart.valueAt(chart.canvas().getSize().x / 3), SimulatorDriver.time(), 0.0051);
    }

    @Test
    void failureOfUnsavedTextLeadsToItsSourceAndItsMoment() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        ITextEditor editor = Driver.edit(project.getFile("oval.sim"));
        Driver.replace(editor, "light > 52.0", "light > 52.0 && time < 3 s");
        SimulatorDriver.run();
        String text = SimulatorDriver.outcome();
        assertTrue(text.startsWith("OneLap failed.") && text.contains("light = ") && text.contains("Active: OnLine"), text);
        Driver.edit(project.getFile("lap.usdm"));
        SimulatorDriver.followLink("oval.sim");
        assertTrue(Driver.selection().startsWith("oval.sim:34 "), Driver.selection());
        SimulatorDriver.followLink("at 3 s  expect");
        assertEquals(3, SimulatorDriver.time());

        Driver.replace(editor, "3 s", "4 s");
        Driver.await("the note", () -> SimulatorDriver.outcome().contains("The model has changed"));
    }

    @Test
    void modelWithErrorsOrWithoutChecksIsNotRun() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        ITextEditor design = Driver.edit(project.getFile("tracer.design"));
        Driver.replace(design, "-> Following", "-> Folowing");
        SimulatorDriver.run();
        assertEquals(Playhead.NONE, Playhead.current());
        assertTrue(SimulatorDriver.outcome().startsWith("tracer.design:42 "), SimulatorDriver.outcome());

        Driver.replace(design, "-> Folowing", "-> Following");
        Driver.document(Driver.edit(project.getFile("oval.sim"))).set("");
        SimulatorDriver.run();
        assertTrue(Session.shared().notice().startsWith("This project has no scenario or test."), Session.shared().notice());
    }

    @Test
    void aTestIsReplayedAtAMomentAndSteeredByHand() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        Replays.show(Driver.page(), project, "WaitsForTheButton", 0, 0.5);
        Driver.settle();
        assertEquals(List.of(0.5, "Active: Waiting"), List.of(SimulatorDriver.time(), SimulatorDriver.status()));
        SimulatorDriver.send("start");
        assertEquals(List.of("0.51 s send start"), SimulatorDriver.interventions());
        assertEquals("40 ▲", SimulatorDriver.watch("left"));
        assertEquals(List.of("Waiting: on start -> Following"), Playhead.current().taken().stream().map(MachineElement::label)
                .toList());
        assertTrue(SimulatorDriver.outcome().startsWith("Changed by hand: this run verifies nothing."),
                SimulatorDriver.outcome());

        SimulatorDriver.setParam("power", "120");
        assertEquals("⚠ power cannot be ‘120’. It takes a number from 0 to 100.", SimulatorDriver.objection());
        SimulatorDriver.setParam("power", "25");
        assertEquals("25 ▼", SimulatorDriver.watch("left"));
        SimulatorDriver.click("One Tick Back");
        assertEquals("40 ▲", SimulatorDriver.watch("power"));
        SimulatorDriver.removeInterventions();
        assertTrue(SimulatorDriver.outcome().startsWith("WaitsForTheButton passed."), SimulatorDriver.outcome());
    }

    @Test
    void aPinnedRunIsLaidUnderTheNext() throws Exception {
        Driver.open(copyOfExample("lap"));
        SimulatorDriver.runPaused();
        SimulatorDriver.click("Pin This Run");
        SimulatorDriver.setParam("power", "50");
        SimulatorDriver.setSeed("7");
        SimulatorDriver.favour("light");
        assertEquals("Favourites", Driver.widgets("Watches", Tree.class).get(0).getItem(0).getText());
        assertEquals("2", SimulatorDriver.watch("pid.kp"));
        assertEquals(List.of("Start set power = 50"), SimulatorDriver.interventions());
        assertEquals(7, Playhead.current().run().orElseThrow().seed());
        SimulatorDriver.plot("light", false);
        SimulatorDriver.plot("right", false);
        assertEquals(List.of("left 50", "left (pinned) 40"), SimulatorDriver.chart().content().panels().get(0).curves().stream()
                .map(curve -> curve.label() + " " + curve.readout().apply(0.01)).toList());
        SimulatorDriver.choose("StopsOffTheLine (test)");
        assertTrue(SimulatorDriver.outcome().startsWith("StopsOffTheLine passed."), SimulatorDriver.outcome());
    }

    @Test
    void playingStopsAtABreakpointThatFollowsItsText() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        ITextEditor design = Driver.edit(project.getFile("tracer.design"));
        SimulatorDriver.toggleBreakpoint(design, "after 500 ms");
        assertEquals(1, SimulatorDriver.breakpoints().size());
        Driver.replace(design, "500 ms", "300 ms");
        Driver.replace(design, "class Pid", "\n\nclass Pid");
        int line = Driver.document(design).getLineOfOffset(Driver.document(design).get().indexOf("after 300 ms")) + 1;
        Driver.await("the breakpoint to follow", () -> SimulatorDriver.breakpoints().get(0)
                .matches("Transition OffLine: after 300 ms -> Stopped @ .*tracer.design:" + line));

        Driver.edit(project.getFile("lap.usdm"));
        Replays.show(Driver.page(), project, "StopsOffTheLine", 0, 0);
        Driver.settle();
        SimulatorDriver.playUntilStopped();
        assertEquals(0.3, SimulatorDriver.time());
        assertEquals("Stopped at breakpoint: OffLine: after 300 ms -> Stopped", SimulatorDriver.status());
        assertTrue(Driver.page().isPartVisible(design), "the source is shown");
        assertEquals(line - 1, ((ITextSelection) design.getSelectionProvider().getSelection()).getStartLine());

        SimulatorDriver.toggleBreakpoint(design, "300 ms");
        assertEquals(List.of(), SimulatorDriver.breakpoints());
    }

    @Test
    void endlessRunCanBeCancelled() throws Exception {
        Path folder = copyOfExample("lap");
        Files.writeString(folder.resolve("oval.sim"), "scenario Endless { controller Tracer limit 80000 s }");
        Driver.open(folder);
        Driver.press("Run");
        Driver.await("the job", () -> Arrays.stream(Job.getJobManager().find(Ui.JOBS))
                .anyMatch(job -> job.getName().startsWith("Running") && job.getState() == Job.RUNNING && !job.cancel()));
        Driver.settle();
        assertEquals("The run was stopped before it finished.", Session.shared().notice());
    }
}
