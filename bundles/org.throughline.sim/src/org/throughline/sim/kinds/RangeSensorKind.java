package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.physics.Noise;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Gauge;
import org.throughline.sim.scene.Shape;

/** A distance sensor with one ray. */
public final class RangeSensorKind extends Kind {
    private static final double MARK_RADIUS = 4;
    private static final double MARK_LENGTH = 30;
    private static final Property AT = Property.point("at", "Where it sits on the robot.").orElse(Value.Point.ORIGIN);
    private static final Property HEADING = Property.number("heading", Dimension.ANGLE, Range.ANY,
            "Where it looks, counter-clockwise from the robot's forward direction.").orElse(0);
    private static final Property RANGE =
            Property.number("range", Dimension.LENGTH, Range.POSITIVE, "How far it can see.").orElse(2000);
    private static final Property NOISE = Property.number("noise", Dimension.LENGTH, Range.NOT_NEGATIVE,
            "The standard deviation of Gaussian noise added when it sees something. Readings stay within 0 and `range`.")
            .orElse(0);
    private static final Signal VALUE = Signal.output("value", Signal.Type.REAL, Dimension.LENGTH,
            "The distance to the nearest obstacle, or `range` if there is none. 0 from inside a box.");

    public RangeSensorKind() {
        super("RangeSensor", Role.ROBOT_PART, "Measures along one ray. It does not see the robot's own body.",
                List.of(AT, HEADING, RANGE, NOISE), List.of(VALUE));
    }

    @Override
    public List<Shape> draw(Configuration sensor) {
        Frame frame = mounting(sensor);
        Shape.Point at = new Shape.Point(frame.x(), frame.y());
        Shape.Point tip = new Shape.Point(frame.worldX(MARK_LENGTH, 0), frame.worldY(MARK_LENGTH, 0));
        return List.of(new Shape.Circle(Shape.Role.SENSOR, at, MARK_RADIUS),
                new Shape.Polyline(Shape.Role.SENSOR, List.of(at, tip), 0));
    }

    @Override
    public List<Gauge> gauges(Configuration sensor) {
        return List.of(new Gauge.Ray(sensor.name() + "." + VALUE.name(), mounting(sensor).pose(), sensor.number(RANGE)));
    }

    @Override
    public void install(Configuration sensor, Site site) {
        Frame own = mounting(sensor);
        double range = sensor.number(RANGE);
        double deviation = sensor.number(NOISE);
        Noise noise = site.noise(sensor.name());
        Port value = site.addPort(sensor.name(), VALUE);
        site.addSensor((robot, world) -> {
            double dx = robot.cos() * own.cos() - robot.sin() * own.sin();
            double dy = robot.sin() * own.cos() + robot.cos() * own.sin();
            double x = robot.worldX(own.x(), own.y());
            double y = robot.worldY(own.x(), own.y());
            double distance = world.distanceToObstacle(x, y, dx, dy, range);
            double error = noise.gaussian(deviation);
            value.set(distance < range ? PortableMath.clamp(distance + error, 0, range) : range);
        });
    }

    private static Frame mounting(Configuration sensor) {
        return new Frame(new Pose(sensor.point(AT).x(), sensor.point(AT).y(), sensor.number(HEADING)));
    }
}
