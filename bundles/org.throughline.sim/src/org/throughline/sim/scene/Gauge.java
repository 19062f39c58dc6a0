package org.throughline.sim.scene;

import java.util.List;

import org.throughline.sim.geometry.Frame;
import org.throughline.sim.catalogue.Numbers;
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

    /** The reading, to one decimal place, beside the spot where it is taken. */
    record Readout(String signal, Shape.Point at) implements Gauge {
        @Override
        public List<Shape> shapes(double reading) {
            return List.of(new Shape.Label(Shape.Role.SENSOR, at, Numbers.exact(Math.rint(reading * 10) / 10)));
        }
    }
}
