package org.throughline.sim.physics;

import java.util.List;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Ray;
import org.throughline.sim.geometry.Segment;

/** An axis-aligned rectangle: solid, or only its four walls. */
public record RectangleObstacle(String name, Bounds bounds, boolean solid) implements Obstacle {
    @Override
    public List<Segment> outline() {
        return List.of(
                Segment.of(bounds.minX(), bounds.minY(), bounds.maxX(), bounds.minY()),
                Segment.of(bounds.maxX(), bounds.minY(), bounds.maxX(), bounds.maxY()),
                Segment.of(bounds.maxX(), bounds.maxY(), bounds.minX(), bounds.maxY()),
                Segment.of(bounds.minX(), bounds.maxY(), bounds.minX(), bounds.minY()));
    }

    @Override
    public boolean contains(double x, double y) {
        return solid && x >= bounds.minX() && x <= bounds.maxX() && y >= bounds.minY() && y <= bounds.maxY();
    }

    @Override
    public double distance(Ray ray) {
        return ray.distanceTo(bounds, solid);
    }
}
