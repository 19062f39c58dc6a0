package org.throughline.report.plot;

import java.util.List;

import org.throughline.report.plot.Surface.Anchor;
import org.throughline.report.plot.Surface.Box;
import org.throughline.report.plot.Surface.Font;
import org.throughline.report.plot.Surface.Stroke;

/** The success rate over a grid of values. Both axes have levels, and the first row is at the bottom. */
public record RateMap(String title, Axis x, Axis y, List<Cell> cells) implements Plot {
    private static final double GAP = 5;

    /**
     * @param trial its place in the study's list of trials
     * @param rate from 0 to 1
     */
    public record Cell(int trial, int column, int row, double rate) {
        /** 100 and 0 are kept for all runs and none. */
        public int percent() {
            return (int) (rate > 0 && rate < 1 ? Math.max(1, Math.min(99, Math.round(100 * rate))) : 100 * rate);
        }

        /** How much ink it gets, from 0 to 1. Only a cell in which every run passed is dark, so the safe region stands out. */
        public double shade() {
            return rate == 1 ? 1 : 0.12 + 0.4 * rate;
        }
    }

    @Override
    public String description() {
        return title + " / " + x.title() + (y.title().isEmpty() ? "" : ", " + y.title());
    }

    @Override
    public void draw(Surface surface, Box box) {
        double line = surface.lineHeight();
        double margin = Math.min(box.width() / 3, Math.max(2.2 * line, widest(surface, y)) + 2 * GAP);
        Box area = new Box(box.x() + margin, box.y() + 1.3 * line, Math.max(1, box.width() - margin - 2 * GAP),
                Math.max(1, box.height() - 3.4 * line));
        double width = area.width() / x.levels().size();
        double height = area.height() / y.levels().size();
        String side = surface.fitted(y.title(), box.width() / 3);
        surface.text(Font.TICK, Anchor.START, box.x() + GAP, box.y() + 0.65 * line, side);
        double start = Math.max(area.x(), box.x() + surface.widthOf(side) + 4 * GAP);
        surface.text(Font.TITLE, Anchor.START, start, box.y() + 0.65 * line, surface.fitted(title, area.right() - start));
        surface.line(Stroke.FRAME, area.x(), area.y(), area.x(), area.bottom(), area.right(), area.bottom());
        boolean labelled = width >= surface.widthOf("100") + 2 && height >= 0.75 * line;
        for (Cell cell : cells) {
            surface.cell(cell, new Box(area.x() + cell.column() * width, area.bottom() - (cell.row() + 1) * height, width,
                    height), labelled ? Integer.toString(cell.percent()) : "");
        }
        for (int row = 0; row < y.levels().size(); row += (int) Math.ceil(0.75 * line / height)) {
            surface.text(Font.TICK, Anchor.END, area.x() - GAP, area.bottom() - (row + 0.5) * height,
                    surface.fitted(y.levels().get(row), margin - GAP));
        }
        int stride = (int) Math.ceil((Math.min(widest(surface, x), 4 * line) + GAP) / width);
        for (int column = 0; column < x.levels().size(); column += stride) {
            surface.text(Font.TICK, Anchor.MIDDLE, area.x() + (column + 0.5) * width, area.bottom() + 0.6 * line,
                    surface.fitted(x.levels().get(column), stride * width - GAP + 0.01));
        }
        surface.text(Font.TICK, Anchor.MIDDLE, area.x() + area.width() / 2, area.bottom() + 1.5 * line,
                surface.fitted(x.title(), area.width()));
    }

    private static double widest(Surface surface, Axis axis) {
        return axis.levels().stream().mapToDouble(surface::widthOf).max().orElse(0);
    }
}
