package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** A solid rectangle. */
public final class BoxKind extends RectangleKind {
    public BoxKind() {
        super("Box", "A solid rectangle that stops bodies and rays.");
    }

    @Override
    public List<Shape> draw(Configuration box) {
        return Obstacles.ifPresent(box, new Shape.Polygon(Shape.Role.OBSTACLE, corners(box)));
    }

    @Override
    public void install(Configuration box, Site site) {
        Obstacles.install(box, site, obstacle(box, true));
    }
}
