package org.throughline.report.chart;

import static org.throughline.report.chart.Labels.distance;
import static org.throughline.report.markup.Tag.tag;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.throughline.report.markup.Tag;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.replay.FigurePoses;
import org.throughline.sim.run.Recording;
import org.throughline.sim.scene.Figure;
import org.throughline.sim.scene.Scene;
import org.throughline.sim.scene.Shape;

/** The course to scale, with the path driven. */
final class CourseMap {
    private static final double FOOTER = 22;
    private static final double LEAST_STEP = 2;
    private static final double MOST_PATH_POINTS = 8000;
    private static final int MOST_SYMBOLS = 40;
    private static final double LEAST_TIME_DOT_GAP = 60;

    private final Scene scene;
    private final Recording recording;
    private final boolean large;
    private final Viewport view;
    private final Labels labels;
    private final Set<Integer> statesOnPath = new TreeSet<>();
    private final Tag picture;

    CourseMap(Scene scene, Recording recording, List<Mark> marks, boolean large) {
        this.scene = scene;
        this.recording = recording;
        this.large = large;
        view = new Viewport(bounds(), large ? Viewport.LARGE_HEIGHT : Viewport.USUAL_HEIGHT);
        labels = new Labels(Viewport.WIDTH, view.height());
        int last = recording.rows() - 1;
        ShapeDrawing drawing = new ShapeDrawing(view, labels);
        picture = Svg.canvas("course", Viewport.WIDTH, view.height() + FOOTER, "The course and the path driven")
                .add(drawing.group("world", scene.world(), Pose.ORIGIN)).add(figures(drawing))
                .add(drawing.group("robot start", robot(0), scene.start()),
                        drawing.group("robot finish", robot(last), recording.pose(last)), path(), scaleBar());
        annotate(marks);
    }

    Tag picture() {
        return picture;
    }

    /** The leaf states whose colours the path has, in document order. */
    Set<Integer> statesOnPath() {
        return statesOnPath;
    }

    /** A robot may drive out of its world. */
    private Bounds bounds() {
        Pose end = recording.pose(recording.rows() - 1);
        Bounds bounds = scene.bounds().union(Bounds.around(end.x(), end.y(), robotReach()));
        for (int row = 0; row < recording.rows(); row++) {
            bounds = bounds.union(Bounds.around(recording.x().get(row), recording.y().get(row), 0));
        }
        return bounds;
    }

    private double robotReach() {
        return scene.robot().stream().map(Shape::bounds).mapToDouble(box -> StrictMath.hypot(
                Math.max(-box.minX(), box.maxX()), Math.max(-box.minY(), box.maxY()))).max().orElse(0);
    }

    /** Each where the run ends, and as an outline where it began. */
    private List<Tag> figures(ShapeDrawing drawing) {
        List<Tag> groups = new ArrayList<>();
        for (Figure figure : scene.figures()) {
            groups.add(drawing.group("figure start", figure.shapes(), figure.start())
                    .add(Svg.tooltip(figure.name() + ", start")));
            groups.add(drawing.group("figure finish", figure.shapes(), finishOf(figure))
                    .add(Svg.tooltip(figure.name() + ", end")));
        }
        return groups;
    }

    private Pose finishOf(Figure figure) {
        return FigurePoses.at(figure, recording, recording.rows() - 1);
    }

    /** With its steered wheels as they stand in this row. */
    private List<Shape> robot(int row) {
        Stream<Shape> wheels = scene.gauges().stream().flatMap(gauge -> recording.series(gauge.signal()).stream()
                .flatMap(series -> gauge.shapes(series.values().get(row)).stream()));
        return Stream.concat(scene.robot().stream(), wheels.filter(shape -> shape.role() == Shape.Role.WHEEL)).toList();
    }

    private Shape.Point at(int row) {
        return view.at(recording.x().get(row), recording.y().get(row));
    }

    private Tag path() {
        StateColours colours = new StateColours(recording);
        int[] leaves = colours.leafByRow();
        double length = IntStream.range(1, leaves.length).mapToDouble(row -> distance(at(row - 1), at(row))).sum();
        double step = Math.max(LEAST_STEP, length / MOST_PATH_POINTS);
        Map<Integer, Pen> pens = new TreeMap<>();
        Pen current = null;
        Shape.Point from = at(0);
        for (int row = 1; row < leaves.length; row++) {
            Shape.Point to = at(row);
            double moved = distance(from, to);
            if (moved >= step || moved > 0 && row == leaves.length - 1) {
                Pen pen = pens.computeIfAbsent(leaves[row - 1], state -> new Pen());
                if (pen != current) {
                    current = pen.move(from.x(), from.y());
                }
                pen.line(to.x(), to.y());
                labels.avoid(from, to);
                from = to;
            }
        }
        Tag group = tag("g");
        pens.forEach((state, pen) -> {
            Tag driven = pen.path("driven " + colours.classOf(state));
            if (state != StateColours.NO_STATE) {
                statesOnPath.add(state);
                driven.add(Svg.tooltip(recording.states().get(state).name()));
            }
            group.add(driven);
        });
        return group;
    }

    private void annotate(List<Mark> marks) {
        List<Mark> bad = marks.stream().filter(mark -> mark.kind() != Mark.Kind.GATE).sorted(Comparator.comparing(Mark::kind))
                .limit(MOST_SYMBOLS).toList();
        bad.forEach(mark -> labels.reserve(at(mark), 7));
        Set<String> named = new HashSet<>();
        bad.stream().filter(mark -> named.add(mark.label()))
                .forEachOrdered(mark -> labels.place(mark.classes(), at(mark), mark.label()));
        for (Shape shape : scene.world()) {
            if (shape instanceof Shape.Label label) {
                Shape.Point at = view.at(Pose.ORIGIN, label.at());
                String colour = label.role() == Shape.Role.ZONE ? "at-zone" : "at-gate";
                boolean coloured = label.role() == Shape.Role.ZONE || label.role() == Shape.Role.GATE;
                if (labels.place(coloured ? colour : "", at, label.text()).isEmpty()) {
                    picture.add(Svg.circle("symbol " + colour, at.x(), at.y(), 3).add(Svg.tooltip(label.text())));
                }
            }
        }
        for (Figure figure : scene.figures()) {
            labels.place("at-mover", view.at(finishOf(figure).x(), finishOf(figure).y()), figure.name());
        }
        Shape.Point end = at(recording.rows() - 1);
        double reach = view.length(robotReach());
        if (distance(at(0), end) < LEAST_STEP) {
            labels.placeBeside(end, reach, end, "start, end");
        } else {
            labels.placeBeside(at(0), reach, end, "start");
            labels.placeBeside(end, reach, at(0), "end");
        }
        if (large) {
            nameStretches();
        }
        picture.add(timeDots(), labels.drawing());
        // Failures go on top, since one often happens where a collision does.
        for (int index = bad.size() - 1; index >= 0; index--) {
            picture.add(bad.get(index).symbol(at(bad.get(index)).x(), at(bad.get(index)).y()));
        }
    }

    /** Each state that the path passes through just once is named halfway along its stretch. */
    private void nameStretches() {
        StateColours colours = new StateColours(recording);
        List<Recording.Interval> stays = colours.leading().stays();
        for (int state : statesOnPath) {
            List<Recording.Interval> own = stays.stream().filter(stay -> stay.state() == state).limit(2).toList();
            if (own.size() == 1) {
                String name = recording.states().get(state).name();
                labels.place("at-state " + colours.classOf(state), at(recording.rowAt((own.get(0).from() + own.get(0).to()) / 2)),
                        name.substring(name.lastIndexOf('.') + 1));
            }
        }
    }

    /** The ticks of the time axis, on the path, so that a reader can find a moment of a plot on the course. */
    private Tag timeDots() {
        Tag dots = tag("g");
        List<Shape.Point> used = new ArrayList<>(List.of(at(0), at(recording.rows() - 1)));
        for (Scale.Tick tick : new TimeAxis(recording, List.of()).ticks()) {
            Shape.Point dot = at(recording.rowAt(tick.value()));
            if (used.stream().allMatch(other -> distance(dot, other) >= LEAST_TIME_DOT_GAP)
                    && labels.placeIfClose("soft small", dot, tick.label() + " s")) {
                labels.reserve(dot, 4);
                used.add(dot);
                dots.add(Svg.circle("time-dot", dot.x(), dot.y(), 3));
            }
        }
        return dots;
    }

    private Shape.Point at(Mark mark) {
        return at(recording.rowAt(mark.time()));
    }

    private Tag scaleBar() {
        BigDecimal millimetres = Scale.roundBelow(Viewport.WIDTH / 5 / view.length(1));
        String text = millimetres.doubleValue() >= 1000 ? Scale.label(millimetres.movePointLeft(3)) + " m"
                : Scale.label(millimetres) + " mm";
        double left = 16;
        double right = left + view.length(millimetres.doubleValue());
        double y = view.height() + FOOTER - 13;
        return tag("g", "scale-bar").add(new Pen().move(left, y - 5).upOrDown(y).across(right).upOrDown(y - 5).path(""),
                Svg.text("soft", right + 8, y + 1, text));
    }
}
