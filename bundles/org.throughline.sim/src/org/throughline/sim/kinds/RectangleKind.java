package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Problem;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.physics.Obstacle;
import org.throughline.sim.physics.RectangleObstacle;
import org.throughline.sim.physics.TurnedObstacle;
import org.throughline.sim.scene.Shape;

/** An obstacle given by two opposite corners. */
abstract class RectangleKind extends Kind {
    /** In mm; anything thinner is a slip of the pen. */
    static final double THINNEST = 1e-6;

    private static final Property FROM = Property.point("from", "One corner.");
    private static final Property TO = Property.point("to", "The opposite corner.");
    private static final Property HEADING = Property.number("heading", Dimension.ANGLE, Range.ANY,
            "How far it is then turned about its centre.").orElse(0);

    RectangleKind(String name, String description) {
        super(name, Role.WORLD_FEATURE, description, List.of(FROM, TO, HEADING, Obstacles.PRESENT), List.of(Obstacles.HIT));
    }

    @Override
    public final List<Problem> check(Configuration rectangle) {
        Bounds area = area(rectangle);
        if (area.width() >= THINNEST && area.height() >= THINNEST) {
            return List.of();
        }
        return List.of(Problem.of(Problem.BAD_SHAPE, rectangle.name(), TO.name(), name() + " '" + rectangle.name()
                + "' has no area: 'from' and 'to' have the same " + (area.width() < THINNEST ? "x" : "y")
                + ". Give two opposite corners."));
    }

    static Obstacle obstacle(Configuration rectangle, boolean solid) {
        Bounds area = area(rectangle);
        if (rectangle.number(HEADING) == 0) {
            return new RectangleObstacle(rectangle.name(), area, solid);
        }
        Pose centre = new Pose(area.minX() + area.width() / 2, area.minY() + area.height() / 2, rectangle.number(HEADING));
        return new TurnedObstacle(rectangle.name(), new Hull(new Frame(centre), area.width(), area.height()), solid);
    }

    static List<Shape.Point> corners(Configuration rectangle) {
        return obstacle(rectangle, true).outline().stream().map(edge -> new Shape.Point(edge.x1(), edge.y1())).toList();
    }

    private static Bounds area(Configuration rectangle) {
        return Bounds.of(rectangle.point(FROM).x(), rectangle.point(FROM).y(), rectangle.point(TO).x(), rectangle.point(TO).y());
    }
}
