package org.throughline.ui.sim.chart;

import java.util.function.DoubleConsumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.throughline.sim.replay.Span;
import org.throughline.ui.Ui;

/**
 * Curves and bands over a shared axis, with a cursor. The wheel zooms, a click or drag asks for the cursor to move, and a drag
 * with Shift or another button pans. It knows nothing of runs.
 */
public final class Chart {
    private static final double ZOOM_STEP = 1.4;
    private static final double GREATEST_ZOOM = 1e6;

    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private ChartContent content = ChartContent.saying("");
    private Span span = content.whole();
    private double cursor;
    /** The picture without the cursor, which is all that changes from frame to frame; null when out of date. */
    private Image ground;
    private Color groundPaper;
    private int dragX;

    /** @param seeker hears where the user wants the cursor */
    public Chart(Composite parent, DoubleConsumer seeker) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> invalidate());
        scroller.addListener(SWT.Resize, event -> makeRoom());
        canvas.addListener(SWT.Dispose, event -> discardGround());
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), painter().valueAt(event.x));
        });
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            dragX = event.x;
            if (event.button == 1 && (event.stateMask & SWT.SHIFT) == 0 && span.contains(painter().valueAt(event.x))) {
                seeker.accept(painter().valueAt(event.x));
            }
        });
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON_MASK) == 0) {
                canvas.setToolTipText(painter().textAt(event.x, event.y).map(Ui::literal).orElse(null));
            } else if (event.stateMask == SWT.BUTTON1) {
                seeker.accept(Math.max(span.from(), Math.min(span.to(), painter().valueAt(event.x))));
            } else {
                show(span.shifted(painter().valueAt(dragX) - painter().valueAt(event.x)));
                dragX = event.x;
            }
        });
    }

    public Canvas canvas() {
        return canvas;
    }

    /** The part of the axis that is in view. */
    public Span span() {
        return span;
    }

    public ChartContent content() {
        return content;
    }

    /** The value on the horizontal axis at a pixel of the canvas. */
    public double valueAt(int x) {
        return painter().valueAt(x);
    }

    /** A zoom stays as it was. */
    public void setContent(ChartContent next) {
        boolean all = span.equals(content.whole());
        content = next;
        makeRoom();
        show(all ? next.whole() : span);
    }

    /** Turns the page if the cursor has left the view. */
    public void setCursor(double value) {
        if (value != cursor && !span.contains(value) && !span.equals(content.whole())) {
            show(span.shifted(value - span.at(value < span.from() ? 0.9 : 0.1)));
        }
        cursor = value;
        canvas.redraw();
    }

    /** @param steps positive to zoom in, around the cursor if that is in view */
    public void zoom(int steps) {
        zoom(Math.pow(2, steps), span.contains(cursor) ? cursor : span.at(0.5));
    }

    public void showAll() {
        show(content.whole());
    }

    private void zoom(double factor, double pivot) {
        if (span.length() / factor * GREATEST_ZOOM > content.whole().length()) {
            show(span.zoomed(factor, Math.max(span.from(), Math.min(span.to(), pivot))));
        }
    }

    private void show(Span wanted) {
        span = wanted.within(content.whole());
        invalidate();
    }

    private void makeRoom() {
        scroller.setMinHeight(painter().leastHeight());
    }

    private void invalidate() {
        discardGround();
        canvas.redraw();
    }

    private void discardGround() {
        if (ground != null) {
            ground.dispose();
            ground = null;
        }
    }

    private int lineHeight() {
        GC gc = new GC(canvas);
        int height = gc.stringExtent("0").y;
        gc.dispose();
        return height;
    }

    private ChartPainter painter() {
        return new ChartPainter(content, span, canvas.getSize(), lineHeight());
    }

    private void paint(GC gc) {
        ChartPainter painter = new ChartPainter(content, span, canvas.getSize(), gc.stringExtent("0").y);
        if (ground == null || !Palette.paper().equals(groundPaper)) {
            discardGround();
            groundPaper = Palette.paper();
            ground = new Image(canvas.getDisplay(), Math.max(1, canvas.getSize().x), Math.max(1, canvas.getSize().y));
            GC pen = new GC(ground);
            pen.setFont(canvas.getFont());
            painter.paintGround(pen);
            pen.dispose();
        }
        gc.drawImage(ground, 0, 0);
        painter.paintCursor(gc, cursor);
    }
}
