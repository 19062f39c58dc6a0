package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.physics.Noise;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Gauge;
import org.throughline.sim.scene.Shape;

/** A reflected-light sensor that faces the floor. */
public final class LightSensorKind extends Kind {
    private static final double SMALLEST_MARK = 3;
    private static final Property AT = Property.point("at", "Where it sits on the robot.").orElse(Value.Point.ORIGIN);
    private static final Property SPOT = Property.number("spot", Dimension.LENGTH, Range.NOT_NEGATIVE,
            "The diameter of the disc it sees; 0 is a point.").orElse(10);
    private static final Property NOISE = Property.number("noise", Dimension.NONE, Range.NOT_NEGATIVE,
            "The standard deviation of Gaussian noise added to each reading.").orElse(0);
    private static final Signal VALUE = Signal.output("value", Signal.Type.REAL, Dimension.NONE,
            "The floor's mean reflectance over the spot, from its `black` to its `white`, changed by any `Lighting`.");

    public LightSensorKind() {
        super("LightSensor", Role.ROBOT_PART, "Looks down at a disc of the floor.", List.of(AT, SPOT, NOISE), List.of(VALUE));
    }

    @Override
    public List<Shape> draw(Configuration sensor) {
        Value.Point at = sensor.point(AT);
        double radius = Math.max(SMALLEST_MARK, sensor.number(SPOT) / 2);
        return List.of(new Shape.Circle(Shape.Role.SENSOR, new Shape.Point(at.x(), at.y()), radius));
    }

    @Override
    public List<Gauge> gauges(Configuration sensor) {
        Value.Point at = sensor.point(AT);
        return List.of(new Gauge.Readout(sensor.name() + "." + VALUE.name(), new Shape.Point(at.x(), at.y())));
    }

    @Override
    public void install(Configuration sensor, Site site) {
        double x = sensor.point(AT).x();
        double y = sensor.point(AT).y();
        double radius = sensor.number(SPOT) / 2;
        double deviation = sensor.number(NOISE);
        Noise noise = site.noise(sensor.name());
        Port value = site.addPort(sensor.name(), VALUE);
        site.addSensor((robot, world) ->
                value.set(world.light(robot.worldX(x, y), robot.worldY(x, y), radius) + noise.gaussian(deviation)));
    }
}
