package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.physics.ForwardSpeed;
import org.throughline.sim.physics.Noise;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Gauge;
import org.throughline.sim.scene.Shape;

/** Feels the surfaces that the robot's origin presses. */
public final class ForceSensorKind extends Kind {
    private static final Property OFFSET = Property.number("offset", Dimension.NONE, Range.ANY,
            "What it reads with no load, in newtons.").orElse(0);
    private static final Property NOISE = Property.number("noise", Dimension.NONE, Range.NOT_NEGATIVE,
            "The standard deviation of Gaussian noise added to each reading, in newtons.").orElse(0);
    private static final Signal VALUE = Signal.output("value", Signal.Type.REAL, Dimension.NONE,
            "The force in newtons; positive when the tip is pushed backwards.");

    public ForceSensorKind() {
        super("ForceSensor", Role.ROBOT_PART, "Sits at the robot's origin, which is a Manipulator's tip. It measures the force "
                + "of all Surfaces along the robot's heading.", List.of(OFFSET, NOISE), List.of(VALUE));
    }

    @Override
    public List<Shape> draw(Configuration sensor) {
        return List.of(Shape.Polygon.rectangle(Shape.Role.SENSOR, new Bounds(-12, -4, -9, 4)));
    }

    @Override
    public List<Gauge> gauges(Configuration sensor) {
        return List.of(new Gauge.Readout(sensor.name() + "." + VALUE.name(), new Shape.Point(0, 0)));
    }

    @Override
    public void install(Configuration sensor, Site site) {
        double offset = sensor.number(OFFSET);
        double deviation = sensor.number(NOISE);
        Noise noise = site.noise(sensor.name());
        ForwardSpeed speed = site.forwardSpeed();
        Port value = site.addPort(sensor.name(), VALUE);
        site.addSensor((robot, world) -> value.set(world.resistance(robot, speed.get()) + offset + noise.gaussian(deviation)));
    }
}
