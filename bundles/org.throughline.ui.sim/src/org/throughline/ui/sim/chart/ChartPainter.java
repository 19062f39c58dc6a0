package org.throughline.ui.sim.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.replay.Span;
import org.throughline.ui.sim.Texts;
import org.throughline.ui.sim.chart.ChartContent.Band;
import org.throughline.ui.sim.chart.ChartContent.Curve;
import org.throughline.ui.sim.chart.ChartContent.Lane;
import org.throughline.ui.sim.chart.ChartContent.Panel;

/** Lays a chart out for one size and span: the panels, each under its legend, then the lanes and the axis. */
final class ChartPainter {
    private static final int GAP = 6;

    private final ChartContent content;
    private final Span span;
    private final Point size;
    private final int line;
    /** Between the vertical axes and the legend, from the top of the first panel to the horizontal axis. */
    private final Rectangle plot;

    /** @param line the height of a line of text */
    ChartPainter(ChartContent content, Span span, Point size, int line) {
        this.content = content;
        this.span = span;
        this.size = size;
        this.line = line;
        int left = 7 * line / 2;
        plot = new Rectangle(left, GAP / 2, Math.max(1, size.x - left - line), Math.max(1, size.y - line - GAP));
    }

    /** With less, a legend or an axis would be cut. */
    int leastHeight() {
        return content.panels().stream().mapToInt(panel -> legend(panel, 0).height() + 2 * line).sum()
                + content.lanes().size() * (line + 2) + line + 2 * GAP;
    }

    double valueAt(int x) {
        return span.at((x - plot.x) / (double) plot.width);
    }

    /** All that does not depend on the cursor. */
    void paintGround(GC gc) {
        gc.setBackground(Palette.paper());
        gc.fillRectangle(0, 0, size.x, size.y);
        if (content.panels().isEmpty()) {
            Palette.say(gc, new Rectangle(0, 0, size.x, content.lanes().isEmpty() ? size.y : lanesTop()), content.empty());
        }
        if (content.panels().isEmpty() && content.lanes().isEmpty()) {
            return;
        }
        paintAxis(gc);
        for (int index = 0; index < content.panels().size(); index++) {
            paintPanel(gc, content.panels().get(index), index);
        }
        for (int index = 0; index < content.lanes().size(); index++) {
            paintLane(gc, content.lanes().get(index), lanesTop() + index * (line + 2));
        }
        gc.setAntialias(SWT.ON);
        content.marks().stream().filter(mark -> span.contains(mark.at())).forEach(mark -> mark.paint(gc, x(mark.at()), marksY()));
    }

    void paintCursor(GC gc, double cursor) {
        gc.setBackground(Palette.ink());
        if (span.contains(cursor)) {
            strips().forEach(strip -> gc.fillRectangle(x(cursor), strip.y, 1, strip.height));
        }
        for (int index = 0; index < content.panels().size(); index++) {
            legend(index).paint(gc, cursor);
        }
    }

    /** What a mark or a band at this pixel stands for. */
    Optional<String> textAt(int x, int y) {
        int lane = Math.floorDiv(y - lanesTop(), line + 2);
        double at = valueAt(x);
        if (lane >= 0 && lane < content.lanes().size() && span.contains(at)) {
            return content.lanes().get(lane).bands().stream().filter(band -> band.from() <= at && at < band.to())
                    .map(Band::label).findFirst();
        }
        return content.marks().stream().filter(mark -> Math.abs(x(mark.at()) - x) <= GAP && Math.abs(y - marksY()) <= 2 * GAP)
                .map(Mark::text)
                .findFirst();
    }

    private void paintAxis(GC gc) {
        List<Rectangle> strips = strips();
        gc.setBackground(Palette.grid());
        gc.setForeground(Palette.ink());
        for (double tick : span.ticks(plot.width / (3 * line))) {
            String label = (Numbers.exact(tick) + " " + content.unit()).strip();
            int width = gc.stringExtent(label).x;
            strips.forEach(strip -> gc.fillRectangle(x(tick), strip.y, 1, strip.height));
            gc.drawString(label, Math.min(x(tick) - width / 2, size.x - width), plot.y + plot.height + 1, true);
        }
    }

    private void paintPanel(GC gc, Panel panel, int index) {
        Rectangle area = panelArea(index);
        boolean named = !panel.levels().isEmpty();
        Span range = (named ? new Span(0, panel.levels().size() - 1) : panel.curves().stream()
                .flatMap(curve -> curve.history().range(span).stream()).reduce(Span::union).orElse(new Span(0, 1)))
                .padded(named ? 0.25 : 0.08);
        gc.setAntialias(SWT.OFF);
        int above = Integer.MAX_VALUE;
        for (double tick : named ? IntStream.range(0, panel.levels().size()).mapToObj(Double::valueOf).toList()
                : range.ticks(Math.max(3, area.height / (2 * line)))) {
            int y = Math.round(y(tick, range, area));
            gc.setBackground(Palette.grid());
            gc.fillRectangle(area.x, y, area.width, 1);
            if (y <= above - line * 3 / 4) {
                String label = Texts.fitted(gc, named ? panel.levels().get((int) tick) : Numbers.exact(tick), area.x - GAP);
                gc.setForeground(Palette.ink());
                gc.drawString(label, area.x - 4 - gc.stringExtent(label).x, y - line / 2, true);
                above = y;
            }
        }
        gc.setForeground(Palette.tint(Palette.ink(), 0.5));
        gc.setLineAttributes(new LineAttributes(1));
        gc.drawRectangle(area);
        gc.setAntialias(SWT.ON);
        panel.curves().stream().sorted(Comparator.comparing(curve -> !curve.dashed()))
                .forEach(curve -> paintCurve(gc, curve, range, area));
    }

    private void paintCurve(GC gc, Curve curve, Span range, Rectangle area) {
        Span drawn = new Span(span.from(), Math.min(span.to(), curve.end()));
        if (drawn.length() < 0) {
            return;
        }
        double[] corners = curve.history().outline(drawn, Math.max(1, x(drawn.to()) - plot.x));
        // Dashes on a dense line cannot be seen, and are slow to draw.
        Legend.dress(gc, curve, corners.length < 2 * plot.width);
        Path path = new Path(gc.getDevice());
        boolean joined = false;
        for (int index = 0; index < corners.length; index += 2) {
            float x = (float) (plot.x + span.share(corners[index]) * plot.width);
            float y = y(corners[index + 1], range, area);
            if (!Float.isNaN(y) && joined) {
                path.lineTo(x, y);
            } else if (!Float.isNaN(y)) {
                path.moveTo(x, y);
            }
            joined = !Float.isNaN(y);
        }
        gc.drawPath(path);
        path.dispose();
    }

    private void paintLane(GC gc, Lane lane, int top) {
        gc.setAntialias(SWT.OFF);
        gc.setForeground(Palette.ink());
        gc.drawString(Texts.fitted(gc, lane.label(), plot.x - 4), 2, top, true);
        int painted = Integer.MIN_VALUE;
        for (Band band : lane.bands()) {
            int left = x(Math.max(span.from(), band.from()));
            int right = Math.max(left + 1, x(Math.min(span.to(), band.to())));
            if (band.to() >= span.from() && band.from() <= span.to() && right > painted) {
                gc.setBackground(Palette.tint(Palette.series(band.colour()), 0.3));
                gc.fillRectangle(left, top, right - left, line);
                gc.setBackground(Palette.series(band.colour()));
                gc.fillRectangle(left, top, 1, line);
                if (right - left > line) {
                    gc.drawString(Texts.fitted(gc, band.label(), right - left - GAP), left + 4, top, true);
                }
                painted = right;
            }
        }
    }

    private int lanesTop() {
        return plot.y + plot.height - content.lanes().size() * (line + 2);
    }

    private int marksY() {
        return content.panels().isEmpty() ? lanesTop() : panelArea(0).y;
    }

    /** The panels and the lanes, without the legends between them. */
    private List<Rectangle> strips() {
        return Stream.concat(IntStream.range(0, content.panels().size()).mapToObj(this::panelArea),
                Stream.of(new Rectangle(plot.x, lanesTop(), plot.width, content.lanes().size() * (line + 2)))).toList();
    }

    private Legend legend(Panel panel, int top) {
        return new Legend(panel.curves(), new Point(plot.x, top), size.x - plot.x, line);
    }

    private Legend legend(int index) {
        return legend(content.panels().get(index), plot.y + legendsBefore(index) + index * panelHeight());
    }

    private int legendsBefore(int index) {
        return content.panels().stream().limit(index).mapToInt(panel -> legend(panel, 0).height()).sum();
    }

    private int panelHeight() {
        return (lanesTop() - plot.y - legendsBefore(content.panels().size())) / content.panels().size();
    }

    private Rectangle panelArea(int index) {
        int height = panelHeight();
        return new Rectangle(plot.x, plot.y + legendsBefore(index + 1) + index * height, plot.width, Math.max(1, height - 4));
    }

    private int x(double value) {
        return plot.x + (int) Math.round(span.share(value) * plot.width);
    }

    private static float y(double value, Span range, Rectangle area) {
        return (float) (area.y + area.height * (1 - range.share(value)));
    }
}
