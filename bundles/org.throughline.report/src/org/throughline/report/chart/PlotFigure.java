package org.throughline.report.chart;

import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.throughline.report.markup.Tag;
import org.throughline.report.markup.TextWidth;
import org.throughline.report.plot.Dot;
import org.throughline.report.plot.Plot;
import org.throughline.report.plot.RateMap;
import org.throughline.report.plot.Surface;
import org.throughline.sim.catalogue.Numbers;

/** A {@link Plot} as SVG. */
public final class PlotFigure implements Surface {
    private static final double LINE = 17;

    private final Tag svg;
    private final IntFunction<String> tooltips;

    private PlotFigure(Tag svg, IntFunction<String> tooltips) {
        this.svg = svg;
        this.tooltips = tooltips;
    }

    /** @param tooltips describes the trial at a place in the study's list */
    public static Tag of(Plot plot, double width, double height, IntFunction<String> tooltips) {
        Tag svg = Svg.canvas("trials", width, height, plot.description());
        plot.draw(new PlotFigure(svg, tooltips), new Box(0, 0, width, height));
        return svg;
    }

    /** For a key. */
    public static Tag icon(Dot.Kind kind) {
        return Svg.canvas("icon", 16, 16, "").add(symbol(kind, 8, 8));
    }

    @Override
    public double lineHeight() {
        return LINE;
    }

    @Override
    public double widthOf(String text) {
        return TextWidth.of(text, Svg.FONT_SIZE);
    }

    @Override
    public void line(Stroke stroke, double... corners) {
        svg.add(Tag.tag("path", switch (stroke) {
            case GRID -> "grid";
            case FRAME -> "rule";
            case TREND -> "trend";
        }).with("d", IntStream.range(0, corners.length / 2).mapToObj(index -> point(corners[2 * index], corners[2 * index + 1]))
                .collect(Collectors.joining("L", "M", ""))));
    }

    @Override
    public void text(Font font, Anchor anchor, double x, double y, String text) {
        String look = switch (font) {
            case TITLE -> "strong";
            case TICK -> "soft";
            case FAILED -> "failed-trials";
        };
        svg.add(Svg.text(look + " " + anchor.name().toLowerCase(Locale.ROOT), x, y + Svg.FONT_SIZE / 3, text));
    }

    @Override
    public void dot(Dot dot, double x, double y) {
        svg.add(symbol(dot.kind(), x, y).add(Svg.tooltip(tooltips.apply(dot.trial()))));
    }

    @Override
    public void cell(RateMap.Cell cell, Box box, String label) {
        svg.add(Tag.tag("rect", cell.rate() == 0 ? "cell none" : "cell").with("x", box.x()).with("y", box.y())
                .with("width", box.width()).with("height", box.height()).with("fill-opacity", Numbers.rounded(cell.shade()))
                .add(Svg.tooltip(tooltips.apply(cell.trial()))));
        if (!label.isEmpty()) {
            svg.add(Svg.text(cell.rate() == 1 ? "percent middle in-bar" : "percent middle", box.x() + box.width() / 2,
                    box.y() + box.height() / 2 + Svg.FONT_SIZE / 3, label));
        }
    }

    private static Tag symbol(Dot.Kind kind, double x, double y) {
        String from = "M" + point(x, y);
        return switch (kind) {
            case SCORED -> Svg.circle("trial scored", x, y, 3);
            case FAILED -> Tag.tag("path", "trial failed").with("d", from + "m-3-3l6 6m0-6l-6 6");
            case BROKE_SPEC -> Tag.tag("path", "trial broke").with("d", from + "m0-4l4 7h-8z");
            case BEST -> Tag.tag("path", "trial best").with("d", from + "m0-7l7 7l-7 7l-7-7z");
        };
    }

    private static String point(double x, double y) {
        return Tag.number(x) + " " + Tag.number(y);
    }
}
