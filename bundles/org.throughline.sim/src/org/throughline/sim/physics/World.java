package org.throughline.sim.physics;

import java.util.List;

import org.throughline.sim.geometry.BoxTree;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.Ray;
import org.throughline.sim.geometry.Segment;

/** What sensors can see. */
public final class World {
    private final Floor floor;
    private final Surface[] surfaces;
    private final BoxTree tree;
    private final BoxTree.RayTarget target;
    private final Ray ray = new Ray();
    private final Beam beam = new Beam();
    private final Lighting lighting;
    private final Collider collider;
    private final Hull[] movers;
    private final long stepMicros;
    private long micros;

    World(Floor floor, Lighting lighting, List<Obstacle> obstacles, List<Mover> movers, List<Surface> surfaces, Collider collider,
            long stepMicros) {
        Obstacle[] all = obstacles.toArray(Obstacle[]::new);
        this.floor = floor;
        this.lighting = lighting;
        this.collider = collider;
        this.movers = movers.stream().map(Mover::hull).toArray(Hull[]::new);
        this.stepMicros = stepMicros;
        this.surfaces = surfaces.toArray(Surface[]::new);
        tree = new BoxTree(obstacles.stream().map(Obstacle::bounds).toList());
        target = (item, cast) -> all[item].distance(cast);
    }

    /** The time of the sample that is being taken. */
    public long micros() {
        return micros;
    }

    void setSteps(long steps) {
        micros = steps * stepMicros;
    }

    /** The robot's body at this frame, until the next call. */
    public Hull body(Frame robot) {
        return collider.body(robot);
    }

    /** What a light sensor without noise reads over a disc. */
    public double light(double x, double y, double radius) {
        return lighting.reading(floor.reflectance(x, y, radius), x, y);
    }

    public Floor floor() {
        return floor;
    }

    /** The force of all surfaces, in N, against the heading of a tip that moves along that heading at this speed. */
    public double resistance(Frame tip, double speed) {
        double sum = 0;
        for (Surface surface : surfaces) {
            sum += surface.resistance(tip, speed);
        }
        return sum;
    }

    /** From a point along a unit direction to the nearest obstacle, or {@code range} if that is less. */
    public double distanceToObstacle(double x, double y, double dx, double dy, double range) {
        ray.aim(x, y, dx, dy);
        double nearest = tree.cast(ray, range, target);
        for (Hull mover : movers) {
            nearest = Math.min(nearest, mover.distance(x, y, dx, dy, true));
        }
        return nearest;
    }

    /** As {@link #distanceToObstacle}, over a cone that opens to each side by an angle of at most 90 degrees. */
    public double distanceInCone(double x, double y, double dx, double dy, double halfCos, double halfSin, double range) {
        double left = distanceToObstacle(x, y, dx * halfCos - dy * halfSin, dy * halfCos + dx * halfSin, range);
        double sides = distanceToObstacle(x, y, dx * halfCos + dy * halfSin, dy * halfCos - dx * halfSin, left);
        beam.aim(x, y, dx, dy, halfCos, sides);
        Edges edges = collider.edges();
        for (int i = edges.findNear(x, y, sides) - 1; i >= 0; i--) {
            Segment edge = edges.segment(i);
            beam.show(edge.x1(), edge.y1(), edge.x2(), edge.y2(), edges.owner(i).radius());
        }
        for (Hull mover : movers) {
            for (int corner = 0; corner < 4; corner++) {
                beam.show(mover.cornerX(corner), mover.cornerY(corner), mover.cornerX(corner + 1), mover.cornerY(corner + 1), 0);
            }
        }
        return beam.nearest();
    }
}
