package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.physics.RoundObstacle;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** A solid disc. */
public final class PostKind extends Kind {
    private static final Property AT = Property.point("at", "Its centre.");
    private static final Property DIAMETER = Property.number("diameter", Dimension.LENGTH, Range.POSITIVE, "From side to side.");

    public PostKind() {
        super("Post", Role.WORLD_FEATURE, "A solid cylinder, such as a bottle, that stops bodies and rays.",
                List.of(AT, DIAMETER, Obstacles.PRESENT), List.of(Obstacles.HIT));
    }

    @Override
    public List<Shape> draw(Configuration post) {
        Shape.Point centre = new Shape.Point(post.point(AT).x(), post.point(AT).y());
        return Obstacles.ifPresent(post, new Shape.Circle(Shape.Role.OBSTACLE, centre, post.number(DIAMETER) / 2));
    }

    @Override
    public void install(Configuration post, Site site) {
        Obstacles.install(post, site,
                new RoundObstacle(post.name(), post.point(AT).x(), post.point(AT).y(), post.number(DIAMETER) / 2));
    }
}
