package org.throughline.ui.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.throughline.report.plot.Dot;
import org.throughline.report.plot.Plot;
import org.throughline.report.plot.StudyPlots;
import org.throughline.report.plot.Surface.Anchor;
import org.throughline.report.plot.Surface.Box;
import org.throughline.report.plot.Surface.Font;
import org.throughline.report.plot.Surface.Stroke;
import org.throughline.study.StudyResult;
import org.throughline.ui.Ui;
import org.throughline.ui.sim.chart.Palette;
import org.throughline.ui.study.CanvasSurface.Spot;

/** A study's plots on one canvas that scrolls: the overview with its key, and below it the others in pairs. */
public final class PlotSheet {
    /** How far from a dot a click may fall, in pixels. */
    private static final int REACH = 8;
    private static final int LEAST_LINES = 8;

    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private Optional<StudyResult> result = Optional.empty();
    private StudyPlots plots;
    private Plot overview;
    private List<Plot> details = List.of();
    private String hint = "";
    private int selected = -1;
    /** Null when out of date. */
    private List<Spot> spots;

    /** @param chooser hears the place, in the study's list, of a trial that was clicked */
    PlotSheet(Composite parent, IntConsumer chooser) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(30);
        scroller.addListener(SWT.Resize, event -> rearrange());
        canvas.addListener(SWT.Resize, event -> spots = null);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            if (event.button == 1) {
                trialAt(event.x, event.y).ifPresent(chooser::accept);
            }
        });
        canvas.addListener(SWT.MouseMove, event -> hover(trialAt(event.x, event.y)));
    }

    public Canvas canvas() {
        return canvas;
    }

    /** The middle of the trial's dot or cell in the overview. */
    public Point pointOf(int trial) {
        Box box = spots().stream().filter(spot -> spot.trial() == trial).findFirst().orElseThrow().box();
        return new Point((int) Math.round(box.x() + box.width() / 2), (int) Math.round(box.y() + box.height() / 2));
    }

    /** @param otherwise shown when there is no result */
    void show(Optional<StudyResult> shown, String otherwise) {
        result = shown;
        hint = otherwise;
        plots = shown.map(one -> new StudyPlots(one, Wording.PLOTS)).orElse(null);
        overview = plots == null ? null : plots.overview();
        details = plots == null ? List.of() : plots.details();
        rearrange();
    }

    void select(int trial) {
        selected = trial;
        canvas.redraw();
    }

    private void rearrange() {
        int line = lineHeight();
        scroller.setMinHeight(result.isEmpty() ? 0 : overviewHeight(line) + rows() * LEAST_LINES * line);
        spots = null;
        canvas.redraw();
    }

    private int lineHeight() {
        GC gc = new GC(canvas);
        int height = gc.stringExtent("0").y;
        gc.dispose();
        return height;
    }

    private int rows() {
        return (details.size() + 1) / 2;
    }

    /** Where there is room, the next row peeps in and shows that there is more. */
    private int overviewHeight(int line) {
        int visible = scroller.getClientArea().height;
        int fair = Math.max(visible * 3 / (3 + 2 * rows()), Math.min(12 * line, visible - line));
        return Math.max(7 * line, details.isEmpty() ? visible : fair);
    }

    private void paint(GC gc) {
        gc.setBackground(Palette.paper());
        gc.fillRectangle(canvas.getClientArea());
        if (result.isEmpty()) {
            Palette.say(gc, canvas.getClientArea(), hint);
            spots = List.of();
            return;
        }
        CanvasSurface surface = new CanvasSurface(gc, selected);
        int line = (int) surface.lineHeight();
        double width = canvas.getSize().x;
        int top = overviewHeight(line);
        boolean keyed = !result.get().plan().isSweep();
        overview.draw(surface, new Box(0, 0, width, top - (keyed ? line : 0)));
        if (keyed) {
            paintKey(surface, top - 0.6 * line, width);
        }
        double height = (canvas.getSize().y - top) / (double) Math.max(1, rows());
        double across = width / Math.min(2, details.size());
        for (int index = 0; index < details.size(); index++) {
            details.get(index).draw(surface, new Box(index % 2 * across, top + index / 2 * height, across, height));
        }
        surface.ringSelected();
        spots = surface.spots();
    }

    private void paintKey(CanvasSurface surface, double y, double width) {
        Map<Dot.Kind, String> meanings = new LinkedHashMap<>();
        meanings.put(Dot.Kind.SCORED, Messages.passed);
        meanings.put(Dot.Kind.FAILED, Messages.failed);
        if (!result.orElseThrow().plan().kept().isEmpty()) {
            meanings.put(Dot.Kind.BROKE_SPEC, Messages.brokeSpec);
        }
        meanings.put(Dot.Kind.BEST, Messages.bestTrial);
        double gap = surface.lineHeight() * 1.6;
        double x = Math.max(gap, width + gap - Stream.concat(meanings.values().stream(), Stream.of(Messages.bestSoFar))
                .mapToDouble(text -> surface.widthOf(text) + gap).sum()) / 2;
        for (Map.Entry<Dot.Kind, String> entry : meanings.entrySet()) {
            surface.symbol(entry.getKey(), (int) x, (int) y);
            surface.text(Font.TICK, Anchor.START, x + gap / 3, y, entry.getValue());
            x += surface.widthOf(entry.getValue()) + gap;
        }
        surface.line(Stroke.TREND, x - gap / 4, y, x + gap / 5, y);
        surface.text(Font.TICK, Anchor.START, x + gap / 3, y, Messages.bestSoFar);
    }

    /** The pointer may come before the next painting does. */
    private List<Spot> spots() {
        if (spots == null) {
            Image scratch = new Image(canvas.getDisplay(), 1, 1);
            GC gc = new GC(scratch);
            gc.setFont(canvas.getFont());
            paint(gc);
            gc.dispose();
            scratch.dispose();
        }
        return spots;
    }

    private Optional<Integer> trialAt(int x, int y) {
        return spots().stream().filter(spot -> spot.distance(x, y) <= (spot.box().width() == 0 ? REACH : 0))
                .min(Comparator.comparingDouble(spot -> spot.distance(x, y))).map(Spot::trial);
    }

    private void hover(Optional<Integer> place) {
        String tip = place.map(result.map(StudyResult::trials).orElse(List.of())::get)
                .map(trial -> Ui.literal(Wording.tooltip(result.orElseThrow().plan(), trial, plots.kindOf(trial)))).orElse(null);
        if (!Objects.equals(tip, canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
        canvas.setCursor(place.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    }
}
