package org.throughline.ui.tests;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.actions.ActionFactory;
import org.throughline.diagram.live.Sort;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Tool;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Point;
import org.throughline.ui.diagram.DiagramCanvas;
import org.throughline.ui.diagram.DiagramView;
import org.throughline.ui.diagram.Messages;

/** Works the Diagram view with the events that a mouse and a keyboard send. Things are found by their captions. */
final class DiagramDriver {
    private DiagramDriver() {
    }

    /** Brings the view to the front, with the project's diagrams. */
    static void open(IProject project) throws Exception {
        ((DiagramView) Driver.page().showView(DiagramView.ID)).show(project);
        Driver.await("the project's diagrams", () -> view().drawing().filter(one -> one.project().equals(project)).isPresent());
        Driver.settle();
    }

    static DiagramView view() {
        return (DiagramView) Driver.page().findView(DiagramView.ID);
    }

    static DiagramCanvas canvas() {
        return view().canvas();
    }

    static List<String> titles() {
        return List.of(widgets(Combo.class).get(0).getItems());
    }

    static String title() {
        return canvas().picture().map(picture -> picture.scene().title()).orElse("");
    }

    static void choose(String title) throws Exception {
        Driver.await(title + " on offer", () -> titles().contains(title));
        Combo chooser = widgets(Combo.class).get(0);
        chooser.select(titles().indexOf(title));
        chooser.notifyListeners(SWT.Selection, new Event());
        awaitDiagram(title);
    }

    static void awaitDiagram(String title) throws Exception {
        Driver.await(title, () -> title().equals(title));
        Driver.settle();
    }

    /** Waits until it is drawn. A caption is a name, such text as "on start -> Following", or "Heir → Base". */
    static Thing thing(String caption) throws Exception {
        Driver.await(caption + " in the diagram", () -> find(caption).isPresent());
        return find(caption).orElseThrow();
    }

    static Optional<Thing> find(String caption) {
        return canvas().picture().stream().flatMap(picture -> picture.things().stream())
                .filter(thing -> thing.sort() != Sort.DEFAULT_INITIAL && !thing.isBackground())
                .filter(thing -> thing.caption().equals(caption) || thing.caption().startsWith(caption + " satisfies"))
                .findFirst();
    }

    static String selected() {
        return canvas().selection().map(Thing::caption).orElse("");
    }

    /** The active states and the transitions just taken, sorted. */
    static List<String> lit() {
        return canvas().marks().lit().stream().map(Thing::caption).sorted().toList();
    }

    static void pick(Tool tool) {
        widgets(ToolBar.class).stream().flatMap(bar -> Stream.of(bar.getItems())).filter(item -> item.getData() == tool)
                .findFirst().orElseThrow().notifyListeners(SWT.Selection, new Event());
    }

    /** One of the buttons beside the chooser. */
    static void press(String tip) {
        ToolItem item = widgets(ToolBar.class).stream().flatMap(bar -> Stream.of(bar.getItems()))
                .filter(one -> tip.equals(one.getToolTipText())).findFirst().orElseThrow();
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
    }

    /** @param parent a caption; empty for the background */
    static void add(Tool tool, String parent, String typed) throws Exception {
        pick(tool);
        click(parent);
        type(typed);
    }

    static void addFirstComponent(String name) throws Exception {
        Driver.click(canvas().getParent(), Messages.firstComponent);
        type(name);
    }

    /** @param typed the label or name; ignored by a tool that asks for none */
    static void connect(Tool tool, String from, String to, String typed) throws Exception {
        pick(tool);
        drag(from, to);
        if (tool.asks()) {
            type(typed);
        }
    }

    static void rename(String caption, String name) throws Exception {
        click(caption);
        key(SWT.F2);
        type(name);
    }

    static void delete(String caption) throws Exception {
        click(caption);
        key(SWT.DEL);
        Driver.settle();
    }

    static void retarget(String line, boolean head, String to) throws Exception {
        click(line);
        hold(thing(line).ends().stream().filter(end -> end.head() == head).findFirst().orElseThrow().place(), pointOn(to));
        release(pointOn(to));
    }

    static void click(String caption) throws Exception {
        Point at = pointOn(caption);
        mouse(SWT.MouseDown, at);
        mouse(SWT.MouseUp, at);
    }

    static void doubleClick(String caption) throws Exception {
        click(caption);
        Point at = pointOn(caption);
        for (int type : List.of(SWT.MouseDown, SWT.MouseDoubleClick, SWT.MouseUp)) {
            mouse(type, at);
        }
    }

    static void drag(String from, String to) throws Exception {
        hold(pointOn(from), pointOn(to));
        release(pointOn(to));
    }

    /** Points are the scene's. */
    static void hold(Point from, Point to) {
        mouse(SWT.MouseDown, from);
        mouse(SWT.MouseMove, to);
    }

    static void release(Point at) throws Exception {
        mouse(SWT.MouseUp, at);
        Driver.settle();
    }

    static Point pointOn(String caption) throws Exception {
        if (caption.isEmpty()) {
            return new Point(6, 6);
        }
        Thing thing = thing(caption);
        return thing.sort() == Sort.INHERITANCE ? thing.face().centre() : thing.figures().stream()
                .filter(Figure.Text.class::isInstance).findFirst().orElseThrow().bounds().centre();
    }

    static Optional<Text> field() {
        return Driver.widgets(canvas(), Text.class).stream().filter(Text::getVisible).findFirst();
    }

    /** Into the field that is open, followed by Enter. */
    static void type(String text) throws Exception {
        Text field = field().orElseThrow(() -> new AssertionError("no field is open: " + view().notice()));
        field.setText(text);
        key(field, SWT.CR);
        Driver.settle();
    }

    /** To the field if one is open, else to the canvas. */
    static void key(int code) {
        key(field().map(Control.class::cast).orElse(canvas()), code);
    }

    /** Chooses from the context menu of a thing, by the labels on the way. */
    static void menu(String caption, String... path) throws Exception {
        click(caption);
        Menu menu = canvas().getMenu();
        MenuItem item = null;
        for (String label : path) {
            menu.notifyListeners(SWT.Show, new Event());
            item = Stream.of(menu.getItems()).filter(one -> Driver.labelOf(one.getText()).equals(label)).findFirst()
                    .orElseThrow();
            menu = item.getMenu();
        }
        Objects.requireNonNull(item).notifyListeners(SWT.Selection, new Event());
        Driver.settle();
    }

    /** As Ctrl+Z does while the view has the focus. */
    static void undo() throws Exception {
        view().getViewSite().getActionBars().getGlobalActionHandler(ActionFactory.UNDO.getId()).run();
        Driver.settle();
    }

    private static void key(Control control, int code) {
        Event event = new Event();
        event.keyCode = code;
        event.character = code < 128 ? (char) code : 0;
        control.notifyListeners(SWT.KeyDown, event);
    }

    private static void mouse(int type, Point inScene) {
        Point at = canvas().viewport().toWindow(inScene);
        Event event = new Event();
        event.x = (int) Math.round(at.x());
        event.y = (int) Math.round(at.y());
        event.button = type == SWT.MouseMove ? 0 : 1;
        canvas().notifyListeners(type, event);
    }

    private static <T> List<T> widgets(Class<T> type) {
        return Driver.widgets(canvas().getParent(), type);
    }
}
