package org.throughline.ui.sim.course;

import static org.throughline.ui.sim.course.WorldPainter.INK;
import static org.throughline.ui.sim.course.WorldPainter.colourOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.throughline.engine.replay.Replay;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.replay.Camera;
import org.throughline.sim.run.Recording;
import org.throughline.sim.scene.Gauge;
import org.throughline.sim.scene.Scene;
import org.throughline.sim.scene.Shape;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.Texts;

/** Draws one moment of a run. The floor is white and the tape black in every theme, as the sensors see them. */
final class CoursePainter {
    static final int MARGIN = 10;
    private static final int MOST_TRAIL_POINTS = 1500;
    /** Pixels that the robot must reach for its readings to have room. */
    private static final int REACH_FOR_READINGS = 36;
    private static final int OPAQUE = 255;
    private static final int TRANSLUCENT = 150;
    private static final float RING_RADIUS = 9;
    private static final Color PAPER = new Color(250, 250, 247);
    private static final Color TRAIL = new Color(240, 130, 30);
    private static final Color REFERENCE = new Color(0, 150, 136);
    private static final Color FAILURE = new Color(214, 40, 40);

    private final GC gc;
    private final Rectangle area;
    private final Camera camera;
    private final Pen world;
    private final double time;

    CoursePainter(GC gc, Rectangle area, Camera camera, double time) {
        this.gc = gc;
        this.area = area;
        this.camera = camera;
        this.time = time;
        world = new Pen(gc, area, camera, Pose.ORIGIN);
    }

    /** Needs: both runs have a course. */
    void paint(Replay replay, Optional<Replay> overlay, FloorTexture texture) {
        gc.setAntialias(SWT.ON);
        gc.setBackground(PAPER);
        gc.fillRectangle(area);
        new WorldPainter(gc, world, texture).paint(sceneOf(replay), replay.recording(), time);
        overlay.ifPresent(this::paintReference);
        gc.setForeground(TRAIL);
        gc.setLineAttributes(new LineAttributes(2, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        paintTrail(replay);
        paintRobot(replay);
        gc.setForeground(FAILURE);
        gc.setLineAttributes(new LineAttributes(2.5f));
        replay.failures().stream().map(failure -> failure.timeMicros() / 1e6).filter(when -> when <= time)
                .forEach(when -> world.ring(placeOf(replay.poseAt(when)), RING_RADIUS));
        paintCaption(replay.poseAt(time));
    }

    /** The body and the sensors let the floor show through. */
    private void paintRobot(Replay replay) {
        Scene scene = sceneOf(replay);
        Pen robot = world.at(replay.poseAt(time));
        for (Shape shape : scene.robot()) {
            gc.setAlpha(shape.role() == Shape.Role.WHEEL ? OPAQUE : TRANSLUCENT);
            robot.draw(shape, colourOf(shape));
            gc.setAlpha(OPAQUE);
            gc.setLineAttributes(new LineAttributes(1.5f));
            robot.outline(shape);
        }
        boolean roomy = scene.reach() * camera.scale() >= REACH_FOR_READINGS;
        int row = replay.recording().rowAt(time);
        for (Gauge gauge : scene.gauges()) {
            replay.recording().series().stream()
                    .filter(series -> series.source() == Recording.Source.DEVICE && series.name().equals(gauge.signal()))
                    .flatMap(series -> gauge.shapes(series.values().get(row)).stream())
                    .filter(shape -> roomy || !(shape instanceof Shape.Label)).forEach(shape -> paintReading(robot, shape));
        }
    }

    private void paintReading(Pen robot, Shape shape) {
        if (shape instanceof Shape.Label label) {
            robot.tag(label, colourOf(shape), PAPER);
        } else {
            robot.draw(shape, colourOf(shape));
        }
    }

    private void paintReference(Replay reference) {
        gc.setForeground(REFERENCE);
        gc.setLineAttributes(new LineAttributes(2, SWT.CAP_FLAT, SWT.JOIN_ROUND, SWT.LINE_CUSTOM, new float[] {5, 3}, 0, 10));
        paintTrail(reference);
        sceneOf(reference).robot().forEach(world.at(reference.poseAt(time))::outline);
        int middle = 4 + gc.getFontMetrics().getHeight() / 2;
        gc.drawLine(MARGIN, middle, MARGIN + 21, middle);
        gc.setForeground(INK);
        gc.setBackground(PAPER);
        gc.drawString(Texts.fitted(gc, NLS.bind(Messages.referenceIs, Texts.describe(reference)), area.width - 4 * MARGIN),
                MARGIN + 26, 4);
    }

    /** The latest stretch has every row, as a close view follows the robot. */
    private void paintTrail(Replay replay) {
        Recording recording = replay.recording();
        List<Shape.Point> points = new ArrayList<>();
        int last = recording.rowAt(time);
        int stride = 1 + recording.rows() / MOST_TRAIL_POINTS;
        for (int row = 0; row <= last; row += row + stride < last - MOST_TRAIL_POINTS / 4 ? stride : 1) {
            points.add(placeOf(recording.pose(row)));
        }
        world.line(points);
    }

    /** The pose on the left, and on the right a scale bar of a round length. */
    private void paintCaption(Pose pose) {
        int top = area.height - gc.stringExtent(Messages.pose).y - 2;
        String text = NLS.bind(Messages.pose,
                new Object[] {Math.round(pose.x()), Math.round(pose.y()), Math.round(pose.heading())});
        gc.setBackground(PAPER);
        gc.fillRectangle(0, top, area.width, area.height - top);
        gc.setForeground(INK);
        gc.drawString(text, MARGIN, top, true);
        long length = Math.max(1, Math.round(Math.pow(10, Math.floor(Math.log10(area.width / 4.0 / camera.scale())))));
        String label = length < 1000 ? NLS.bind(Messages.millimetres, length) : NLS.bind(Messages.metres, length / 1000);
        int right = area.width - MARGIN;
        int left = right - (int) Math.round(length * camera.scale());
        int labelLeft = left - gc.stringExtent(label).x - 5;
        if (labelLeft > 2 * MARGIN + gc.stringExtent(text).x) {
            int base = top + gc.getFontMetrics().getAscent();
            gc.setLineAttributes(new LineAttributes(1));
            gc.drawPolyline(new int[] {left, base - 5, left, base, right, base, right, base - 5});
            gc.drawString(label, labelLeft, top, true);
        }
    }

    private static Scene sceneOf(Replay replay) {
        return replay.course().orElseThrow().scene();
    }

    private static Shape.Point placeOf(Pose pose) {
        return new Shape.Point(pose.x(), pose.y());
    }
}
