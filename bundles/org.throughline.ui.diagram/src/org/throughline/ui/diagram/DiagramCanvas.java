package org.throughline.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Sort;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Viewport;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Theme;

/** Shows a picture, zoomed and scrolled, with its selection and marks. */
public final class DiagramCanvas extends Canvas {
    private static final int STALE_VEIL = 110;
    private static final int SCROLL_STEP = 24;

    private final ScenePainter painter = new ScenePainter(getDisplay());
    private final List<Runnable> viewListeners = new ArrayList<>();
    private Optional<Picture> picture = Optional.empty();
    private Optional<Thing> selection = Optional.empty();
    private Viewport viewport = new Viewport();
    private Marks marks = Marks.NONE;
    private Feedback feedback = Feedback.NONE;
    private boolean stale;

    DiagramCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL | SWT.V_SCROLL);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> viewChanged());
        addDisposeListener(event -> painter.dispose());
        for (ScrollBar bar : List.of(getHorizontalBar(), getVerticalBar())) {
            bar.addListener(SWT.Selection, event -> changeView(
                    view -> view.scrollTo(getHorizontalBar().getSelection(), getVerticalBar().getSelection())));
        }
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = selection
                .map(Thing::caption).or(() -> picture.map(shown -> shown.scene().title())).orElse("")));
    }

    /** The selection stays if the new picture has that thing. */
    void show(Optional<Picture> next, Viewport view, boolean outOfDate) {
        picture = next;
        viewport = view;
        stale = outOfDate;
        selection = selection.flatMap(old -> next.flatMap(shown -> shown.thing(old.key())));
        viewChanged();
    }

    public Optional<Picture> picture() {
        return picture;
    }

    public Optional<Thing> selection() {
        return selection;
    }

    void select(Optional<Thing> thing) {
        selection = thing.filter(one -> !one.isBackground());
        redraw();
    }

    void reveal(Thing thing) {
        changeView(view -> view.reveal(thing.sort() == Sort.TRANSITION ? thing.face() : thing.lettering().grown(12)));
    }

    public Marks marks() {
        return marks;
    }

    void mark(Marks next) {
        marks = next;
        redraw();
    }

    /** For marks that differ only in what is lit. Paints no more than what changes, which in most frames is nothing. */
    void light(Marks next) {
        Set<Thing> before = marks.lit();
        marks = next;
        Stream.concat(before.stream(), next.lit().stream()).filter(thing -> before.contains(thing) != next.lit().contains(thing))
                .map(thing -> Overlay.pixels(viewport.toWindow(thing.bounds().grown(3)).grown(2)))
                .forEach(area -> redraw(area.x, area.y, area.width, area.height, false));
    }

    public Feedback feedback() {
        return feedback;
    }

    void feedback(Feedback next) {
        if (!next.equals(feedback)) {
            feedback = next;
            redraw();
        }
    }

    /** To read. {@link #changeView} changes it. */
    public Viewport viewport() {
        return viewport;
    }

    void changeView(Consumer<Viewport> change) {
        change.accept(viewport);
        viewChanged();
    }

    void onViewChange(Runnable listener) {
        viewListeners.add(listener);
    }

    void zoom(boolean in) {
        changeView(view -> view.step(in, middle()));
    }

    void actualSize() {
        changeView(view -> view.zoomTo(1, middle()));
    }

    void scroll(int across, int down) {
        changeView(view -> view.scrollTo(view.scrolled().x() + across * SCROLL_STEP, view.scrolled().y() + down * SCROLL_STEP));
    }

    Point middle() {
        return new Point(getClientArea().width / 2.0, getClientArea().height / 2.0);
    }

    ScenePainter painter() {
        return painter;
    }

    Theme theme() {
        return getParent().getBackground().getRGB().getHSB()[2] < 0.5 ? Theme.DARK : Theme.LIGHT;
    }

    private void viewChanged() {
        Rectangle area = getClientArea();
        viewport.update(picture.map(shown -> shown.scene().width()).orElse(1.0),
                picture.map(shown -> shown.scene().height()).orElse(1.0), area.width, area.height);
        adjust(getHorizontalBar(), viewport.scrolled().x(), viewport.contentWidth(), area.width);
        adjust(getVerticalBar(), viewport.scrolled().y(), viewport.contentHeight(), area.height);
        viewListeners.forEach(Runnable::run);
        redraw();
    }

    private static void adjust(ScrollBar bar, double at, double content, int window) {
        int thumb = Math.max(1, window);
        bar.setValues((int) at, 0, Math.max(thumb, (int) content), thumb, SCROLL_STEP, thumb);
    }

    private void paint(GC gc) {
        Theme theme = theme();
        gc.setBackground(ScenePainter.colour(theme.paper()));
        gc.fillRectangle(getClientArea());
        if (picture.isEmpty()) {
            return;
        }
        Picture shown = picture.get();
        painter.paint(gc, shown.scene(), viewport.origin(), viewport.zoom(), figure -> {
            Thing owner = shown.owner(figure);
            return theme.look(figure.role(), marks.highlight(owner, owner == selection.orElse(null)));
        });
        if (stale) {
            gc.setBackground(ScenePainter.colour(theme.paper()));
            gc.setAlpha(STALE_VEIL);
            gc.fillRectangle(getClientArea());
            gc.setAlpha(255);
        }
        Overlay overlay = new Overlay(gc, viewport, theme);
        shown.things().forEach(overlay::problem);
        marks.breakpoints().forEach(overlay::breakpoint);
        selection.ifPresent(overlay::selection);
        overlay.feedback(feedback);
    }
}
