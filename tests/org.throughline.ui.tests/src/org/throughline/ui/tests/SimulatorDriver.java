package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.sim.geometry.Pose;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.sim.SimulatorView;
import org.throughline.ui.sim.TimeSlider;
import org.throughline.ui.sim.breakpoints.BreakpointsView;
import org.throughline.ui.sim.chart.Chart;
import org.throughline.ui.sim.plots.PlotsView;
import org.throughline.ui.sim.session.Session;
import org.throughline.ui.sim.watches.WatchesView;

/** Works the Simulator, Plots, Watches and Breakpoints views as a user would. */
final class SimulatorDriver {
    private static final String SIMULATOR = "Simulator";
    private static final String WATCHES = "Watches";

    private SimulatorDriver() {
    }

    static SimulatorView view() {
        return (SimulatorView) Driver.page().findView(SimulatorView.ID);
    }

    /** Presses Run and waits until the run plays, or is refused. */
    static void run() throws Exception {
        Driver.press("Run");
        Driver.settle();
    }

    /** Runs, and goes back to the start. */
    static void runPaused() throws Exception {
        run();
        key(SWT.HOME, 0);
    }

    /** @param label as the list has it, such as "Stops (test)" */
    static void choose(String label) throws Exception {
        select(Driver.widgets(SIMULATOR, Combo.class).get(0), label);
        Driver.settle();
    }

    static void setSeed(String seed) throws Exception {
        Text field = Driver.widgets(SIMULATOR, Text.class).get(0);
        field.setText(seed);
        field.notifyListeners(SWT.DefaultSelection, new Event());
        Driver.settle();
    }

    /** @param speed such as "20×" */
    static void setSpeed(String speed) {
        select(Driver.widgets(SIMULATOR, Combo.class).get(1), speed);
    }

    /** Presses the Simulator's button whose tool tip starts so. */
    static void click(String tip) throws Exception {
        click(SIMULATOR, tip);
    }

    /** Plays at top speed, to the end or a breakpoint. */
    static void playUntilStopped() throws Exception {
        setSpeed("20×");
        click("Play");
        Driver.await("the playing to stop", () -> !Session.shared().playback().playing());
    }

    /** Clicks the slider, which is exact to a pixel, and steps to the tick. */
    static void seek(double seconds) {
        TimeSlider slider = view().slider();
        mouse(slider.canvas(), SWT.MouseDown, slider.xOf(seconds), slider.canvas().getSize().y - 6, 0);
        double half = Session.shared().replay().orElseThrow().periodMicros() / 2e6;
        for (double before = -1; Math.abs(time() - seconds) > half && time() != before;) {
            before = time();
            key(time() < seconds ? SWT.ARROW_RIGHT : SWT.ARROW_LEFT, 0);
        }
    }

    /** A key in the picture. */
    static void key(int code, int modifiers) {
        Driver.page().activate(view());
        Event event = new Event();
        event.keyCode = code;
        event.character = code < SWT.DEL ? (char) code : 0;
        event.stateMask = modifiers;
        view().stage().canvas().notifyListeners(SWT.KeyDown, event);
    }

    static double time() {
        return Playhead.current().time();
    }

    static Pose pose() {
        return Session.shared().replay().orElseThrow().poseAt(time());
    }

    /** At every level, as the diagram hears of them. */
    static List<String> activeStates() {
        return Playhead.current().active().stream().map(Playhead.Active::name).toList();
    }

    /** The line that names the active states or the breakpoint. */
    static String status() {
        List<Label> labels = Driver.widgets(SIMULATOR, Label.class);
        return labels.get(labels.size() - 1).getText();
    }

    static String outcome() {
        return Driver.widgets(SIMULATOR, StyledText.class).get(0).getText();
    }

    /** Clicks where this text first stands in the outcome. */
    static void followLink(String text) {
        StyledText outcome = Driver.widgets(SIMULATOR, StyledText.class).get(0);
        Rectangle link = outcome.getTextBounds(outcome().indexOf(text), outcome().indexOf(text) + 1);
        mouse(outcome, SWT.MouseUp, link.x + link.width / 2, link.y + link.height / 2, 0);
    }

    /** The value in the Watches view, with its mark if it has changed. */
    static String watch(String name) throws Exception {
        return row(name).getText(1);
    }

    static void plot(String name, boolean wanted) throws Exception {
        TreeItem row = row(name);
        row.setChecked(wanted);
        Event event = new Event();
        event.item = row;
        event.detail = SWT.CHECK;
        row.getParent().notifyListeners(SWT.Selection, event);
    }

    /** Clicks a number's cell in the Watches view, types and presses Enter. */
    static void setParam(String name, String value) throws Exception {
        Text cell = Driver.widgets(clickCell(name, 1, SWT.MouseDown), Text.class).get(0);
        cell.setText(value);
        cell.notifyListeners(SWT.DefaultSelection, new Event());
        Driver.settle();
    }

    /** Clicks a value's star, or uses the context menu while a pinned run leaves the stars no room. */
    static void favour(String name) throws Exception {
        TreeItem row = row(name);
        Tree tree = row.getParent();
        if (tree.getColumn(3).getWidth() > 0) {
            clickCell(name, 3, SWT.MouseUp);
        } else {
            tree.setSelection(row);
            tree.getMenu().notifyListeners(SWT.Show, new Event());
            tree.getMenu().getItem(0).notifyListeners(SWT.Selection, new Event());
        }
    }

    private static Tree clickCell(String name, int column, int type) throws Exception {
        TreeItem row = row(name);
        Tree tree = row.getParent();
        tree.setSelection(row);
        Driver.await("the row to show", () -> {
            tree.showItem(row);
            return row.equals(tree.getItem(new Point(row.getBounds(1).x + 5, row.getBounds(1).y + 5)));
        });
        mouse(tree, type, row.getBounds(column).x + 5, row.getBounds(column).y + 5, 0);
        return tree;
    }

    static void send(String event) throws Exception {
        Driver.page().showView(WatchesView.ID);
        select(Driver.widgets(WATCHES, Combo.class).get(0), event);
        Driver.widgets(WATCHES, Button.class).get(0).notifyListeners(SWT.Selection, new Event());
        Driver.settle();
    }

    /** Why the last intervention was refused. */
    static String objection() {
        return Driver.widgets(WATCHES, Label.class).get(0).getText();
    }

    /** Such as "1.01 s send start". */
    static List<String> interventions() {
        return Arrays.stream(Driver.widgets(WATCHES, Table.class).get(0).getItems())
                .map(item -> item.getText(0) + " " + item.getText(1)).toList();
    }

    static void removeInterventions() throws Exception {
        click(WATCHES, "Remove All");
    }

    static Chart chart() throws Exception {
        return ((PlotsView) Driver.page().showView(PlotsView.ID)).chart();
    }

    /** Puts the caret on the text and gives the command that Ctrl+Shift+B does. */
    static void toggleBreakpoint(ITextEditor editor, String text) throws Exception {
        Driver.page().activate(editor);
        editor.selectAndReveal(Driver.document(editor).get().indexOf(text), 0);
        editor.getSite().getService(IHandlerService.class)
                .executeCommand("org.throughline.ui.sim.toggleBreakpoint", null);
        Driver.settle();
    }

    /** The rows of the Breakpoints view. */
    static List<String> breakpoints() throws Exception {
        Driver.page().showView(BreakpointsView.ID);
        return Arrays.stream(Driver.widgets("Breakpoints", Table.class).get(0).getItems())
                .map(item -> item.getText(0) + " @ " + item.getText(1)).toList();
    }

    static void mouse(Control control, int type, int x, int y, int stateMask) {
        Event event = new Event();
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.count = 1;
        event.x = x;
        event.y = y;
        event.stateMask = stateMask;
        control.notifyListeners(type, event);
    }

    /** What a canvas paints. */
    static ImageData picture(Canvas canvas) {
        Image image = new Image(canvas.getDisplay(), canvas.getSize().x, canvas.getSize().y);
        Event paint = new Event();
        paint.gc = new GC(image);
        canvas.notifyListeners(SWT.Paint, paint);
        paint.gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels;
    }

    private static TreeItem row(String name) throws Exception {
        Driver.page().showView(WatchesView.ID);
        return Arrays.stream(Driver.widgets(WATCHES, Tree.class).get(0).getItems()).flatMap(group -> find(group, name))
                .findFirst()
                .orElseThrow();
    }

    /** @param path such as "pid.kp" */
    private static Stream<TreeItem> find(TreeItem parent, String path) {
        return Arrays.stream(parent.getItems()).flatMap(item -> item.getText().equals(path) ? Stream.of(item)
                : item.getExpanded() && path.startsWith(item.getText() + ".")
                        ? find(item, path.substring(item.getText().length() + 1))
                        : Stream.empty());
    }

    private static void select(Combo combo, String label) {
        assertTrue(combo.indexOf(label) >= 0, label + " is not among " + List.of(combo.getItems()));
        combo.select(combo.indexOf(label));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    private static void click(String view, String tip) throws Exception {
        ToolItem button = Driver.widgets(view, ToolBar.class).stream().flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getToolTipText().startsWith(tip)).findFirst().orElseThrow();
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
        Driver.settle();
    }
}
