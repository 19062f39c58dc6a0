package org.throughline.sim.physics;

import java.util.List;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Ray;
import org.throughline.sim.geometry.Segment;

/** A solid disc. */
public record RoundObstacle(String name, double x, double y, double radius) implements Obstacle {
    @Override
    public Bounds bounds() {
        return Bounds.around(x, y, radius);
    }

    @Override
    public List<Segment> outline() {
        return List.of(new Segment(x, y, x, y, 0, 1, 0));
    }

    @Override
    public boolean contains(double pointX, double pointY) {
        return PortableMath.length(pointX - x, pointY - y) <= radius;
    }

    @Override
    public double distance(Ray ray) {
        if (contains(ray.x(), ray.y())) {
            return 0;
        }
        double along = (x - ray.x()) * ray.dx() + (y - ray.y()) * ray.dy();
        double aside = (y - ray.y()) * ray.dx() - (x - ray.x()) * ray.dy();
        return along < 0 || Math.abs(aside) > radius ? Double.POSITIVE_INFINITY
                : Math.max(0, along - Math.sqrt(radius * radius - aside * aside));
    }
}
