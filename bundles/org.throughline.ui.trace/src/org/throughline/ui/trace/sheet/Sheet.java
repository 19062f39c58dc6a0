package org.throughline.ui.trace.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PlatformUI;
import org.throughline.trace.table.Folds;
import org.throughline.trace.table.Folds.Shown;
import org.throughline.trace.table.Nested;
import org.throughline.ui.Ui;

/** A foldable outline under a fixed header. It paints only what is on the screen, so its speed does not depend on its size. */
public abstract class Sheet<R extends Nested> extends Canvas {
    private final Folds folds = new Folds();
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), this);
    private final RowScroller scroller;
    private List<R> rows = List.of();
    private List<Shown<R>> shown = List.of();
    private Optional<String> selectedKey = Optional.empty();
    private int selected = -1;
    private int lineHeight;

    /**
     * It sends {@code SWT.DefaultSelection} to open a row, and {@code SWT.Selection} when the user selects one: with
     * {@code doit} false if the click was meant for something in the row.
     */
    protected Sheet(Composite parent, int style) {
        super(parent, style | SWT.V_SCROLL | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        scroller = new RowScroller(getVerticalBar(), row -> heightOf(shown.get(row)),
                () -> getClientArea().height - headerHeight());
        getVerticalBar().addListener(SWT.Selection, event -> {
            scroller.followBar();
            redraw();
        });
        addListener(SWT.Paint, event -> paint(new Pen(event.gc, images)));
        addListener(SWT.Resize, event -> remeasure());
        new SheetInput<>(this).install();
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(
                event -> event.result = selection().map(this::describe).orElse("")));
        IPropertyChangeListener restyle = event -> Ui.later(() -> {
            if (!isDisposed()) {
                redraw();
            }
        });
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(restyle);
        addDisposeListener(event -> PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(restyle));
    }

    protected abstract int headerHeight();

    protected abstract int heightOf(Shown<R> row);

    /** Comes last, and so covers a row that is partly scrolled away. */
    protected abstract void paintHeader(Pen pen);

    protected abstract void paintRow(Pen pen, Shown<R> row, Rectangle area, boolean isSelected);

    /** A press of the left button, which also selects the row there. Tells whether it did more than that. */
    protected abstract boolean press(Point at);

    /** Empty for none. */
    protected abstract String tipAt(Point at);

    protected abstract boolean isClickable(Point at);

    /** The row as one line of text, for screen readers and the clipboard. */
    public abstract String describe(R row);

    /** Tells whether the key was used. */
    protected boolean key(Event event) {
        return false;
    }

    /** Keeps the selection, the folds and the row at the top, as far as they are still there. */
    public final void setRows(List<R> newRows) {
        int oldTop = scroller.top();
        Optional<String> topKey = oldTop > 0 ? Optional.of(shown.get(oldTop).row().key()) : Optional.empty();
        rows = newRows;
        shown = folds.shown(rows);
        selected = selectedKey.map(this::indexOf).orElse(-1);
        scroller.reset(shown.size(), topKey.map(this::indexOf).filter(index -> index >= 0).orElse(oldTop));
        redraw();
    }

    /** Without those that are folded away. */
    public final List<R> shownRows() {
        return shown.stream().map(Shown::row).toList();
    }

    public final Optional<R> selection() {
        return selected < 0 ? Optional.empty() : Optional.of(shown.get(selected).row());
    }

    /** Unfolds and scrolls as needed, and sends no event. */
    public final void select(String key) {
        selectedKey = Optional.of(key);
        if (folds.reveal(rows, key)) {
            setRows(rows);
        }
        selected = indexOf(key);
        if (selected >= 0) {
            scroller.reveal(selected);
        }
        redraw();
    }

    /** Scrolls the row into view, and tells where it then is. */
    public final Rectangle reveal(String key) {
        int index = indexOf(key);
        scroller.reveal(index);
        redraw();
        return areaOf(index);
    }

    public final void revealSelectionOrTop() {
        if (!shown.isEmpty()) {
            reveal(shown.get(Math.max(0, selected)).row().key());
        }
    }

    public final void setAllFolded(boolean folded) {
        folds.unfoldAll();
        if (folded) {
            folds.foldAll(rows);
        }
        setRows(rows);
    }

    protected final void toggleFold(R row) {
        folds.toggle(row.key());
        setRows(rows);
    }

    protected final void remeasure() {
        scroller.reset(shown.size(), scroller.top());
        redraw();
    }

    protected final Optional<Shown<R>> rowAt(Point at) {
        int index = indexAt(at);
        return index < 0 ? Optional.empty() : Optional.of(shown.get(index));
    }

    protected final <T> T measure(Function<Pen, T> measurement) {
        GC gc = new GC(this);
        try {
            gc.setFont(Pen.font(true));
            return measurement.apply(new Pen(gc, images));
        } finally {
            gc.dispose();
        }
    }

    /** Of the widest of the texts, in bold. Only the longest few are measured. */
    public final int widthOf(Stream<String> texts) {
        List<String> longest = texts.sorted(Comparator.comparingInt((String text) -> -text.length()
                - (int) text.chars().filter(letter -> letter > 0xff).count())).limit(8).toList();
        return measure(pen -> longest.stream().mapToInt(text -> pen.gc().stringExtent(text).x).max().orElse(0));
    }

    /** Of a row with one line, in any script. */
    public final int lineHeight() {
        if (lineHeight == 0) {
            lineHeight = measure(pen -> Math.max(Pen.ICON, pen.gc().stringExtent("Ag").y) + 2 * Pen.PADDING);
        }
        return lineHeight;
    }

    int indexAt(Point at) {
        return scroller.rowAt(at.y - headerHeight());
    }

    Rectangle areaOf(int index) {
        return new Rectangle(0, headerHeight() + scroller.startOf(index), getClientArea().width, scroller.height(index));
    }

    List<Shown<R>> shown() {
        return shown;
    }

    int selectedIndex() {
        return selected;
    }

    void scrollBy(int pixels) {
        scroller.scrollBy(pixels);
        redraw();
    }

    /** As the user's act. */
    void choose(int index, boolean reveal, boolean forItself) {
        if (!shown.isEmpty()) {
            selected = Math.max(0, Math.min(index, shown.size() - 1));
            selectedKey = selection().map(Nested::key);
            if (reveal) {
                scroller.reveal(selected);
            }
            redraw();
            Event event = new Event();
            event.doit = forItself;
            notifyListeners(SWT.Selection, event);
            getAccessible().setFocus(ACC.CHILDID_SELF);
        }
    }

    private int indexOf(String key) {
        return IntStream.range(0, shown.size()).filter(index -> shown.get(index).row().key().equals(key)).findFirst().orElse(-1);
    }

    private void paint(Pen pen) {
        Rectangle client = getClientArea();
        pen.fill(Tint.PAPER, client);
        int y = headerHeight() + scroller.start();
        for (int index = scroller.top(); index < shown.size() && y < client.height; index++) {
            Rectangle area = new Rectangle(0, y, client.width, scroller.height(index));
            paintRow(pen, shown.get(index), area, index == selected);
            if (index == selected && isFocusControl()) {
                pen.frame(Tint.LINK, area);
            }
            y += area.height;
        }
        paintHeader(pen);
    }
}
