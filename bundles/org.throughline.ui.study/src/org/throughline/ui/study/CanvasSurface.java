package org.throughline.ui.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.throughline.report.plot.Dot;
import org.throughline.report.plot.RateMap;
import org.throughline.report.plot.Surface;
import org.throughline.ui.Ui;
import org.throughline.ui.sim.chart.Palette;

/** Paints plots with SWT, and notes where each trial went. */
final class CanvasSurface implements Surface {
    private static final int RING = 9;

    private final GC gc;
    private final int selected;
    private final List<Spot> spots = new ArrayList<>();

    /** A trial's place on the canvas: a cell, or for a dot a box of no size. */
    record Spot(int trial, Box box) {
        double distance(int x, int y) {
            return Math.hypot(Math.max(0, Math.max(box.x() - x, x - box.right())),
                    Math.max(0, Math.max(box.y() - y, y - box.bottom())));
        }
    }

    /** @param selected the place of the trial to ring, or -1 */
    CanvasSurface(GC gc, int selected) {
        this.gc = gc;
        this.selected = selected;
    }

    static Color colour(Dot.Kind kind) {
        return switch (kind) {
            case SCORED -> Palette.series(0);
            case FAILED -> Ui.colour("failed");
            case BROKE_SPEC -> Palette.steered();
            case BEST -> Ui.colour("passed");
        };
    }

    List<Spot> spots() {
        return spots;
    }

    @Override
    public double lineHeight() {
        return gc.stringExtent("0").y;
    }

    @Override
    public double widthOf(String text) {
        return gc.stringExtent(text).x;
    }

    @Override
    public void line(Stroke stroke, double... corners) {
        pen(switch (stroke) {
            case GRID -> Palette.grid();
            case FRAME -> Palette.tint(Palette.ink(), 0.5);
            case TREND -> Ui.colour("passed");
        }, stroke == Stroke.TREND ? 2 : 1);
        gc.drawPolyline(Arrays.stream(corners).mapToInt(CanvasSurface::pixel).toArray());
    }

    @Override
    public void text(Font font, Anchor anchor, double x, double y, String text) {
        write(switch (font) {
            case TITLE -> Palette.ink();
            case TICK -> Palette.tint(Palette.ink(), 0.8);
            case FAILED -> Ui.colour("failed");
        }, x - switch (anchor) {
            case START -> 0;
            case MIDDLE -> widthOf(text) / 2;
            case END -> widthOf(text);
        }, y, text);
    }

    @Override
    public void dot(Dot dot, double x, double y) {
        symbol(dot.kind(), pixel(x), pixel(y));
        spots.add(new Spot(dot.trial(), new Box(x, y, 0, 0)));
    }

    @Override
    public void cell(RateMap.Cell cell, Box box, String label) {
        gc.setAntialias(SWT.OFF);
        gc.setBackground(Palette.tint(Ui.colour(cell.rate() == 0 ? "failed" : "passed"), cell.shade()));
        gc.fillRectangle(inside(box));
        write(cell.rate() == 1 ? Palette.paper() : Palette.ink(), box.x() + (box.width() - widthOf(label)) / 2,
                box.y() + box.height() / 2, label);
        spots.add(new Spot(cell.trial(), box));
    }

    void symbol(Dot.Kind kind, int x, int y) {
        pen(colour(kind), 1.6f);
        gc.setBackground(colour(kind));
        switch (kind) {
            case SCORED -> gc.fillOval(x - 3, y - 3, 6, 6);
            case BROKE_SPEC -> gc.drawPolygon(new int[] {x, y - 4, x + 4, y + 3, x - 4, y + 3});
            case BEST -> gc.fillPolygon(new int[] {x, y - 7, x + 7, y, x, y + 7, x - 7, y});
            default -> {
                gc.drawLine(x - 3, y - 3, x + 3, y + 3);
                gc.drawLine(x - 3, y + 3, x + 3, y - 3);
            }
        }
    }

    /** Comes last, so that no other trial covers it. */
    void ringSelected() {
        spots.stream().filter(spot -> spot.trial() == selected).map(Spot::box).forEach(box -> {
            if (box.width() == 0) {
                pen(Palette.ink(), 2);
                gc.drawOval(pixel(box.x()) - RING, pixel(box.y()) - RING, 2 * RING, 2 * RING);
            } else {
                pen(Palette.series(1), 3);
                gc.drawRectangle(inside(box));
            }
        });
    }

    private static Rectangle inside(Box box) {
        return new Rectangle(pixel(box.x()) + 1, pixel(box.y()), Math.max(1, pixel(box.right()) - pixel(box.x()) - 1),
                Math.max(1, pixel(box.bottom()) - pixel(box.y()) - 1));
    }

    private void write(Color colour, double left, double middle, String text) {
        gc.setForeground(colour);
        gc.drawString(text, pixel(left), pixel(middle - lineHeight() / 2), true);
    }

    private void pen(Color colour, float width) {
        gc.setAntialias(width == 1 ? SWT.OFF : SWT.ON);
        gc.setForeground(colour);
        gc.setLineAttributes(new LineAttributes(width));
    }

    private static int pixel(double value) {
        return (int) Math.round(value);
    }
}
