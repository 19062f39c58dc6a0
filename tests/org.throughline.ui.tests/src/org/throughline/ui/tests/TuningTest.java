package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.throughline.engine.replay.Replay;
import org.throughline.sim.run.RunRecord;
import org.throughline.ui.sim.SimulatorView;
import org.throughline.ui.sim.plots.PlotsView;
import org.throughline.ui.sim.session.Session;
import org.throughline.ui.sim.watches.WatchesView;
import org.throughline.ui.study.TuningView;

class TuningTest extends WorkbenchCase {
    private static final String VIEW = "Tuning";
    private static final String DESIGN = """
            component Knob period 10 ms {
              out miss: real
              param gain: real = 0.5 range 0.0 .. 4.0 // a guess
              machine { state On { do { miss = abs(gain - 3.0) + 1.0; } } }
            }
            """;
    /** Gains of 0 to 4 miss by 4, 3, 2, 1 and 2, and the first fails. */
    private static final String CHECKS = """
            scenario Try { controller Knob  seed 5  limit 50 ms  expect finally miss < 3.8 }
            study Region { scenario Try  sweep gain steps 3 }
            study Closest { scenario Try  vary gain in [0, 1, 2, 3, 4]  minimise miss  method grid  trials 5 }
            """;

    private static TuningView view() {
        return (TuningView) Driver.page().findView(TuningView.ID);
    }

    private static void press(String label) throws Exception {
        Driver.click(Driver.widgets(VIEW, Combo.class).get(0).getParent(), label);
        Driver.settle();
    }

    private static String status() {
        return Driver.widgets(VIEW, Label.class).get(0).getText();
    }

    private static void tuneAt(ITextEditor editor, String text) throws Exception {
        Driver.page().activate(editor);
        editor.selectAndReveal(CHECKS.indexOf(text), 0);
        Driver.choose("Run", "Tune");
        Driver.settle();
        Driver.await("the study to finish", () -> status().startsWith("Finished"));
    }

    private static int placeOf(double gain) {
        return view().result().orElseThrow().trials().stream().map(trial -> trial.params().get("gain")).toList().indexOf(gain);
    }

    private static void clickPlot(double gain) throws Exception {
        Point point = view().sheet().pointOf(placeOf(gain));
        Event click = new Event();
        click.button = 1;
        click.x = point.x;
        click.y = point.y;
        view().sheet().canvas().notifyListeners(SWT.MouseDown, click);
        Driver.settle();
    }

    private static String replayed() {
        Replay replay = Session.shared().replay().orElseThrow();
        RunRecord record = replay.record();
        return "seed " + record.seed() + ", miss " + replay.watch("OUTPUT miss").orElseThrow().textAt(0.05)
                + (record.passed() ? ", passed" : ", failed");
    }

    @AfterEach
    void closeTheSimulator() throws Exception {
        Stream.of(SimulatorView.ID, PlotsView.ID, WatchesView.ID).map(Driver.page()::findView).forEach(Driver.page()::hideView);
        Driver.page().showView("org.throughline.ui.diagram.view");
        Driver.settle();
    }

    @Test
    void aStudyRunsItsTrialsReplayAndItsBestIsAppliedAndUndone() throws Exception {
        Path folder = Files.createDirectories(scratch.resolve("knob"));
        Files.writeString(folder.resolve("knob.design"), DESIGN);
        Files.writeString(folder.resolve("knob.sim"), CHECKS);
        IProject project = Driver.open(folder);
        ITextEditor design = Driver.edit(project.getFile("knob.design"));
        ITextEditor checks = Driver.edit(project.getFile("knob.sim"));

        tuneAt(checks, "minimise");
        assertEquals("Finished: 5 of 5. Best: 1 in trial " + (placeOf(3) + 1) + ". Before tuning: 3.5.", status());
        Table table = Driver.widgets(VIEW, Table.class).get(0);
        assertEquals(5, table.getItemCount());
        assertEquals("✕ failed", table.getItem(placeOf(0)).getText(1));

        clickPlot(0);
        assertEquals("seed 5, miss 4, failed", replayed());
        assertEquals(placeOf(0), table.getSelectionIndex());
        table.getColumn(2).notifyListeners(SWT.Selection, new Event());
        table.setSelection(0);
        table.notifyListeners(SWT.Selection, new Event());
        Driver.settle();
        assertEquals("seed 5, miss 1, passed", replayed());

        press("Apply Best");
        assertEquals(DESIGN.replace("0.5", "3.0"), Driver.document(design).get());
        Driver.page().activate(view());
        view().getViewSite().getActionBars().getGlobalActionHandler(ActionFactory.UNDO.getId()).run();
        Driver.settle();
        assertEquals(DESIGN, Driver.document(design).get());

        tuneAt(checks, "sweep");
        assertEquals("Finished: 3 of 3. Cells that passed every run: 2.", status());
        clickPlot(4);
        assertEquals("seed 5, miss 2, passed", replayed());
    }
}
