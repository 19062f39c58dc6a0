package org.throughline.sim.scene;

import java.util.List;
import java.util.stream.IntStream;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.image.GreyImage;

/** Something to draw, in mm with y up. Its role chooses the colours, so a viewer needs to know no kind. */
public sealed interface Shape {
    /** In painting order, back to front. */
    enum Role { FLOOR, PLATE, RAMP, TAPE, MARK, ZONE, TRACK, OBSTACLE, MOVER, GATE, BODY, WHEEL, SENSOR }

    record Point(double x, double y) {
    }

    Role role();

    Bounds bounds();

    /** A stroke with flat ends and round joins; it is closed if it ends where it starts. Width 0 means a thin line. */
    record Polyline(Role role, List<Point> points, double width) implements Shape {
        public Polyline {
            points = List.copyOf(points);
        }

        @Override
        public Bounds bounds() {
            return boundsOf(points).grown(width / 2);
        }
    }

    /** A filled area. */
    record Polygon(Role role, List<Point> points) implements Shape {
        public Polygon {
            points = List.copyOf(points);
        }

        public static Polygon of(Role role, Hull area) {
            return new Polygon(role, IntStream.range(0, 4).mapToObj(i -> new Point(area.cornerX(i), area.cornerY(i))).toList());
        }

        public static Polygon rectangle(Role role, Bounds area) {
            return new Polygon(role, List.of(new Point(area.minX(), area.minY()), new Point(area.maxX(), area.minY()),
                    new Point(area.maxX(), area.maxY()), new Point(area.minX(), area.maxY())));
        }

        @Override
        public Bounds bounds() {
            return boundsOf(points);
        }
    }

    /** An area with a shade of its own: from 0, the colour of the floor, to 1, that of tape. */
    record Paint(Polygon area, double darkness) implements Shape {
        @Override
        public Role role() {
            return area.role();
        }

        @Override
        public Bounds bounds() {
            return area.bounds();
        }
    }

    /** An upright image, painted like tape: where it is white, what lies under it shows. */
    record Picture(GreyImage image, Bounds bounds) implements Shape {
        @Override
        public Role role() {
            return Role.TAPE;
        }
    }

    /** A filled disc. */
    record Circle(Role role, Point centre, double radius) implements Shape {
        @Override
        public Bounds bounds() {
            return Bounds.around(centre.x(), centre.y(), radius);
        }
    }

    /** The user's text, next to a point, at whatever size reads well. */
    record Label(Role role, Point at, String text) implements Shape {
        @Override
        public Bounds bounds() {
            return Bounds.around(at.x(), at.y(), 0);
        }
    }

    private static Bounds boundsOf(List<Point> points) {
        return points.stream().map(point -> Bounds.around(point.x(), point.y(), 0)).reduce(Bounds::union).orElseThrow();
    }
}
