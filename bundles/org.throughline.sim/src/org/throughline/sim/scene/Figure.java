package org.throughline.sim.scene;

import java.util.List;

import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;

/**
 * Something of the world that moves. A run records its pose as the series NAME.x, NAME.y and NAME.heading.
 *
 * @param shapes in its own frame
 */
public record Figure(String name, List<Shape> shapes, Pose start) {
    public Figure {
        shapes = List.copyOf(shapes);
    }

    /** How far it reaches from its origin. */
    public double reach() {
        return shapes.stream().map(Shape::bounds).mapToDouble(box -> PortableMath.length(Math.max(-box.minX(), box.maxX()),
                Math.max(-box.minY(), box.maxY()))).max().orElse(0);
    }
}
