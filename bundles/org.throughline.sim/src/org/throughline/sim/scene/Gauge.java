package org.throughline.sim.scene;

import java.util.ArrayList;
import java.util.List;

import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Pose;

/** A picture of what a sensor reads, in the robot's frame. */
public sealed interface Gauge {
    /** The recorded series that it shows, such as "eye.value". */
    String signal();

    List<Shape> shapes(double reading);

    /** A line as long as the reading, with a dot at its end if that is short of the range. */
    record Ray(String signal, Pose mounting, double range) implements Gauge {
        @Override
        public List<Shape> shapes(double reading) {
            Frame frame = new Frame(mounting);
            Shape.Point end = new Shape.Point(frame.worldX(reading, 0), frame.worldY(reading, 0));
            Shape line = new Shape.Polyline(Shape.Role.SENSOR, List.of(new Shape.Point(frame.x(), frame.y()), end), 0);
            return reading < range ? List.of(line, new Shape.Circle(Shape.Role.SENSOR, end, 0)) : List.of(line);
        }
    }

    /** A sector that reaches as far as the reading, if that is short of the range. The beam is its whole angle. */
    record Cone(String signal, Pose mounting, double beam, double range) implements Gauge {
        private static final int CHORDS = 12;

        @Override
        public List<Shape> shapes(double reading) {
            return reading < range ? List.of(outline(reading)) : List.of();
        }

        public Shape outline(double reach) {
            List<Shape.Point> points = new ArrayList<>();
            points.add(new Shape.Point(mounting.x(), mounting.y()));
            for (int chord = 0; chord <= CHORDS; chord++) {
                Frame ray = new Frame(new Pose(mounting.x(), mounting.y(), mounting.heading()
                        + beam * chord / CHORDS - beam / 2));
                points.add(new Shape.Point(ray.worldX(reach, 0), ray.worldY(reach, 0)));
            }
            points.add(points.get(0));
            return new Shape.Polyline(Shape.Role.SENSOR, points, 0);
        }
    }

    /** A wheel seen from above, swivelled to the left by the reading. */
    record SteeredWheel(String signal, Shape.Point at, double diameter, double width) implements Gauge {
        @Override
        public List<Shape> shapes(double reading) {
            Frame hub = new Frame(new Pose(at.x(), at.y(), reading));
            return List.of(new Shape.Polygon(Shape.Role.WHEEL,
                    List.of(corner(hub, 1, 1), corner(hub, -1, 1), corner(hub, -1, -1), corner(hub, 1, -1))));
        }

        private Shape.Point corner(Frame hub, int ahead, int left) {
            return new Shape.Point(hub.worldX(ahead * diameter / 2, left * width / 2),
                    hub.worldY(ahead * diameter / 2, left * width / 2));
        }
    }

    /** The reading, to one decimal place, beside the spot where it is taken. */
    record Readout(String signal, Shape.Point at) implements Gauge {
        @Override
        public List<Shape> shapes(double reading) {
            return List.of(new Shape.Label(Shape.Role.SENSOR, at, Numbers.exact(Math.rint(reading * 10) / 10)));
        }
    }
}
