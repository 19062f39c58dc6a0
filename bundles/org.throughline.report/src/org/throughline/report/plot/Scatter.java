package org.throughline.report.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.throughline.report.plot.Axis.Tick;
import org.throughline.report.plot.Surface.Anchor;
import org.throughline.report.plot.Surface.Box;
import org.throughline.report.plot.Surface.Font;
import org.throughline.report.plot.Surface.Stroke;

/**
 * A dot for each trial. Those without a score lie in a strip of their own, where their penalty cannot squeeze the others flat.
 *
 * @param trend the corners of a line under the dots
 */
public record Scatter(Axis x, Axis y, List<Dot> dots, List<Corner> trend, Optional<Strip> strip) implements Plot {
    private static final double GAP = 5;

    public record Corner(double x, double y) {
    }

    /** It lies on the side of the worse values. */
    public record Strip(String label, boolean above) {
    }

    @Override
    public String description() {
        return y.title() + " / " + x.title();
    }

    @Override
    public void draw(Surface surface, Box box) {
        double line = surface.lineHeight();
        double stripHeight = strip.isPresent() ? line : 0;
        double height = Math.max(1, box.height() - 3.4 * line - stripHeight);
        List<Tick> rows = y.ticks((int) (height / (1.6 * line)));
        double widest = Stream.concat(rows.stream().map(Tick::label), strip.map(Strip::label).stream())
                .mapToDouble(surface::widthOf).max().orElse(0);
        double margin = Math.min(box.width() / 3, Math.max(2.2 * line, widest) + 2 * GAP);
        Box frame = new Box(box.x() + margin, box.y() + 1.3 * line, Math.max(1, box.width() - margin - 2 * GAP),
                height + stripHeight);
        boolean above = strip.filter(Strip::above).isPresent();
        Box area = new Box(frame.x(), frame.y() + (above ? stripHeight : 0), frame.width(), height);
        double stripMiddle = (above ? frame.y() : area.bottom()) + stripHeight / 2;

        surface.text(Font.TITLE, Anchor.START, frame.x(), box.y() + 0.65 * line, surface.fitted(y.title(), frame.width()));
        drawRows(surface, area, rows, margin - GAP);
        drawColumns(surface, frame);
        strip.ifPresent(shown -> {
            double edge = above ? area.y() : area.bottom();
            surface.line(Stroke.FRAME, frame.x(), edge, frame.right(), edge);
            surface.text(Font.FAILED, Anchor.END, frame.x() - GAP, stripMiddle + (above ? -2 : 2),
                    surface.fitted(shown.label(), margin - GAP));
        });
        surface.line(Stroke.FRAME, frame.x(), frame.y(), frame.right(), frame.y(), frame.right(), frame.bottom(), frame.x(),
                frame.bottom(), frame.x(), frame.y());
        if (trend.size() > 1) {
            surface.line(Stroke.TREND, trend.stream()
                    .flatMapToDouble(corner -> DoubleStream.of(across(area, corner.x()), up(area, corner.y()))).toArray());
        }
        // The rarer kinds go on top.
        dots.stream().sorted(Comparator.comparing((Dot dot) -> dot.kind() != Dot.Kind.SCORED).thenComparing(Dot::kind))
                .forEach(dot -> surface.dot(dot, across(area, dot.x()), Double.isNaN(dot.y()) ? stripMiddle : up(area, dot.y())));
    }

    private void drawRows(Surface surface, Box area, List<Tick> rows, double room) {
        double free = Double.POSITIVE_INFINITY;
        for (Tick tick : rows) {
            double at = up(area, tick.value());
            surface.line(Stroke.GRID, area.x(), at, area.right(), at);
            if (at <= free) {
                surface.text(Font.TICK, Anchor.END, area.x() - GAP, at, surface.fitted(tick.label(), room));
                free = at - 0.75 * surface.lineHeight();
            }
        }
    }

    private void drawColumns(Surface surface, Box frame) {
        double line = surface.lineHeight();
        List<Tick> columns = x.ticks((int) (frame.width() / (2.5 * line)));
        double room = Math.max(x.levels().isEmpty() ? frame.width() : 3 * line, frame.width() / Math.max(1, columns.size()));
        double free = Double.NEGATIVE_INFINITY;
        for (Tick tick : columns) {
            double at = across(frame, tick.value());
            String label = surface.fitted(tick.label(), room - GAP);
            double half = surface.widthOf(label) / 2;
            double middle = Math.min(at, frame.right() + 2 * GAP - half);
            surface.line(Stroke.GRID, at, frame.y(), at, frame.bottom());
            if (middle - half >= free) {
                surface.text(Font.TICK, Anchor.MIDDLE, middle, frame.bottom() + 0.6 * line, label);
                free = middle + half + GAP;
            }
        }
        surface.text(Font.TICK, Anchor.MIDDLE, frame.x() + frame.width() / 2, frame.bottom() + 1.5 * line,
                surface.fitted(x.title(), frame.width()));
    }

    private double across(Box area, double value) {
        return area.x() + area.width() * x.range().share(value);
    }

    private double up(Box area, double value) {
        return area.bottom() - area.height() * y.range().share(value);
    }
}
