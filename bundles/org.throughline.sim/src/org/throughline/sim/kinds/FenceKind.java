package org.throughline.sim.kinds;

import java.util.ArrayList;
import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** The walls of a rectangle. */
public final class FenceKind extends RectangleKind {
    public FenceKind() {
        super("Fence", "The four walls of a rectangle, with no thickness. They stop bodies and rays from either side.");
    }

    @Override
    public List<Shape> draw(Configuration fence) {
        List<Shape.Point> corners = new ArrayList<>(corners(fence));
        corners.add(corners.get(0));
        return Obstacles.ifPresent(fence, new Shape.Polyline(Shape.Role.OBSTACLE, corners, 0));
    }

    @Override
    public void install(Configuration fence, Site site) {
        Obstacles.install(fence, site, obstacle(fence, false));
    }
}
