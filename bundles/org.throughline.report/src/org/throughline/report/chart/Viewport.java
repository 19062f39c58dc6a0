package org.throughline.report.chart;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.scene.Shape;

/** Maps the world, in mm with y up, onto a picture, at one scale for both directions. */
final class Viewport {
    static final double WIDTH = 760;
    static final double USUAL_HEIGHT = 470;
    static final double LARGE_HEIGHT = 820;
    private static final double SHORTEST = 150;
    private static final double MARGIN = 20;

    private final Bounds world;
    private final double scale;
    private final double height;

    Viewport(Bounds world, double tallest) {
        this.world = world;
        scale = Math.min((WIDTH - 2 * MARGIN) / world.width(), (tallest - 2 * MARGIN) / world.height());
        height = Math.max(SHORTEST, world.height() * scale + 2 * MARGIN);
    }

    double height() {
        return height;
    }

    double length(double millimetres) {
        return millimetres * scale;
    }

    Shape.Point at(double x, double y) {
        return new Shape.Point(WIDTH / 2 + length(x - world.minX() - world.width() / 2),
                height / 2 - length(y - world.minY() - world.height() / 2));
    }

    /** A point given relative to a pose. */
    Shape.Point at(Pose frame, Shape.Point local) {
        double cos = StrictMath.cos(Math.toRadians(frame.heading()));
        double sin = StrictMath.sin(Math.toRadians(frame.heading()));
        return at(frame.x() + local.x() * cos - local.y() * sin, frame.y() + local.x() * sin + local.y() * cos);
    }
}
