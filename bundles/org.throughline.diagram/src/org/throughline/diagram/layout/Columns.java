package org.throughline.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;

/**
 * Cuts a long, narrow layout where only lines cross, and sets the stretches side by side. ELK's own wrapping makes the columns
 * share their layers, which saves little length once states nest.
 */
final class Columns {
    /** @param lines where lines cross it */
    private record Cut(double y, List<Double> lines) {
        double room() {
            return lines.size() * LANE;
        }
    }

    private static final double SHORTEST = 900;
    /** The share of the length that may be left, for the cuts to be worth their detours. */
    private static final double WORTHWHILE = 0.75;
    private static final int MOST_LINES = 3;
    private static final double LANE = 12;
    private static final double CLEARANCE = 6;

    private final Rect whole;
    private final double top;
    private final List<Cut> cuts;

    private Columns(Rect whole, double top, List<Cut> cuts) {
        this.whole = whole;
        this.top = top;
        this.cuts = cuts;
    }

    /**
     * Empty if the layout is best left as it is.
     *
     * @param top the depth of the heading
     * @param solids the boxes and labels, which no cut may meet
     */
    static Optional<Columns> of(Rect whole, double top, List<Rect> solids, List<List<Point>> routes, double pageWidth) {
        long count = Math.min(Math.round(Math.sqrt(whole.height() / whole.width())), (long) (pageWidth / whole.width()));
        if (whole.height() <= SHORTEST || count < 2) {
            return Optional.empty();
        }
        List<Cut> possible = solids.stream().map(solid -> solid.bottom() + CLEARANCE)
                .filter(y -> solids.stream().noneMatch(one -> one.y() - 3 * CLEARANCE < y && y < one.bottom() + CLEARANCE))
                .filter(y -> solids.stream().anyMatch(one -> one.y() > y))
                .map(y -> new Cut(y, crossings(routes, y))).filter(cut -> cut.lines().size() <= MOST_LINES).toList();
        List<Cut> cuts = IntStream.range(1, (int) count).boxed().flatMap(n -> possible.stream()
                .min(Comparator.comparingDouble(cut -> Math.abs(cut.y() - whole.height() * n / count))).stream()).distinct()
                .toList();
        return Optional.of(new Columns(whole, top, cuts)).filter(cut -> cut.frame().height() <= WORTHWHILE * whole.height());
    }

    Rect frame() {
        double bottom = whole.height() + shift(cuts.size()).y();
        for (int i = 0; i < cuts.size(); i++) {
            bottom = Math.max(bottom, cuts.get(i).y() + shift(i).y() + cuts.get(i).room() + LANE);
        }
        return new Rect(0, 0, shift(cuts.size()).x() + whole.width(), bottom);
    }

    Rect moved(Rect box) {
        Point shift = shift(column(box.y()));
        return new Rect(box.x() + shift.x(), box.y() + shift.y(), box.width(), box.height());
    }

    List<Point> moved(List<Point> route) {
        List<Point> points = new ArrayList<>();
        int here = column(route.get(0).y());
        for (Point point : route) {
            int there = column(point.y());
            for (; here < there; here++) {
                points.addAll(detour(here, point.x()));
            }
            for (; here > there; here--) {
                List<Point> back = new ArrayList<>(detour(here - 1, point.x()));
                Collections.reverse(back);
                points.addAll(back);
            }
            points.add(point.plus(shift(here).x(), shift(here).y()));
        }
        return points;
    }

    /** From the foot of a column to the head of the next. Lines keep their order, so none cross. */
    private List<Point> detour(int column, double x) {
        Cut cut = cuts.get(column);
        double lane = LANE * cut.lines().stream().filter(other -> other > x + 0.5).count();
        double foot = cut.y() + shift(column).y() + LANE + lane;
        double between = shift(column).x() + whole.width() + lane;
        double head = top + LANE + lane;
        return List.of(new Point(x + shift(column).x(), foot), new Point(between, foot), new Point(between, head),
                new Point(x + shift(column + 1).x(), head));
    }

    private int column(double y) {
        return (int) cuts.stream().filter(cut -> cut.y() < y).count();
    }

    private Point shift(int column) {
        if (column == 0) {
            return new Point(0, 0);
        }
        Cut cut = cuts.get(column - 1);
        return new Point(shift(column - 1).x() + whole.width() + cut.room(), top + cut.room() + CLEARANCE - cut.y());
    }

    private static List<Double> crossings(List<List<Point>> routes, double y) {
        return routes.stream().flatMap(route -> IntStream.range(1, route.size())
                .filter(i -> y < route.get(i - 1).y() != y < route.get(i).y()).mapToObj(i -> route.get(i).x()))
                .toList();
    }
}
