package org.throughline.sim.physics;

import java.util.List;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Ray;
import org.throughline.sim.geometry.Segment;

/** Something that stops bodies and rays. */
public interface Obstacle {
    String name();

    Bounds bounds();

    /** The edges that a body cannot cross. */
    List<Segment> outline();

    /** How far its matter reaches beyond the outline. Only a disc has one, and its outline is its centre. */
    default double radius() {
        return 0;
    }

    /** Whether the point is in solid matter. */
    boolean contains(double x, double y);

    /** How far along the ray it is: 0 from within solid matter, infinite for a miss. */
    double distance(Ray ray);
}
