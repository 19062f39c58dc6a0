package org.throughline.sim.physics;

import java.util.List;
import java.util.stream.IntStream;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.Ray;
import org.throughline.sim.geometry.Segment;

/** A rectangle at any heading: solid, or only its four walls. */
public record TurnedObstacle(String name, Hull hull, boolean solid) implements Obstacle {
    @Override
    public Bounds bounds() {
        return outline().stream().map(Segment::bounds).reduce(Bounds::union).orElseThrow();
    }

    @Override
    public List<Segment> outline() {
        return IntStream.range(0, 4)
                .mapToObj(i -> Segment.of(hull.cornerX(i), hull.cornerY(i), hull.cornerX(i + 1), hull.cornerY(i + 1))).toList();
    }

    @Override
    public boolean contains(double x, double y) {
        return solid && hull.contains(x, y);
    }

    @Override
    public double distance(Ray ray) {
        return hull.distance(ray.x(), ray.y(), ray.dx(), ray.dy(), solid);
    }
}
