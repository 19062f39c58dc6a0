package org.throughline.sim.kinds;

import java.util.ArrayList;
import java.util.List;
import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Gauge;
import org.throughline.sim.scene.Shape;

/** Two driven rear wheels and a steered front wheel. */
public final class TricycleKind extends WheeledKind {
    static final Property WHEELBASE = Property.number("wheelbase", Dimension.LENGTH, SIZE,
            "How far the front wheel is ahead of the rear axle.");
    static final Property STEER_SPEED = Property.number("steerSpeed", Dimension.ANGULAR_SPEED, MOTOR_SPEED,
            "How fast the front wheel swivels at power 100.").orElse(360);
    static final Property STEER_LAG = Property.number("steerLag", Dimension.TIME, Range.NOT_NEGATIVE,
            "The steering motor's time constant.").orElse(0);
    static final Property STEER_LIMIT = Property.number("steerLimit", Dimension.ANGLE, Range.between(0, 180),
            "How far the front wheel can swivel to either side.").orElse(90);
    static final Property GRIP = Property.number("grip", Dimension.NONE, Range.NOT_NEGATIVE,
            "How hard the front wheel resists slipping, compared with a rear wheel; with 0 it is a caster.").orElse(0.25);
    static final Property FRONT_LOAD = Property.number("frontLoad", Dimension.NONE, Range.between(0.01, 0.99),
            "The share of the robot's weight that the front wheel bears.").orElse(0.2);
    static final Property MASS_HEIGHT = Property.number("massHeight", Dimension.LENGTH, Range.NOT_NEGATIVE,
            "The height of the centre of mass. The higher it is, the more a sharp start lifts the front wheel.").orElse(60);
    static final Signal STEER = Signal.input("steer", Signal.Type.REAL, Dimension.NONE,
            "The steering motor's power, clamped to ±100; positive swivels the wheel to the left.");
    static final Signal STEER_ENCODER = Signal.output("steerEncoder", Signal.Type.INT, Dimension.ANGLE,
            "Whole degrees that the front wheel points to the left, cut towards zero. It starts straight.");
    static final Signal SLIP = Signal.truth("slip", Signal.Type.REAL, Dimension.SPEED,
            "How fast the front wheel slides sideways; never negative.");

    public TricycleKind() {
        super("Tricycle", "Two rear wheels that work as a DifferentialDrive's do, and an undriven front wheel that a third motor "
                + "steers. On a circle, nothing slips when the front wheel is at atan(`wheelbase` / radius). At any other angle "
                + "the wheels slip, and the body does not move as the encoders say.",
                List.of(WHEEL, TREAD, WHEELBASE, TOP_SPEED, LAG, NOISE, MISMATCH, CLIMB_POWER, STEER_SPEED, STEER_LAG,
                        STEER_LIMIT, GRIP, FRONT_LOAD, MASS_HEIGHT),
                List.of(LEFT, RIGHT, LEFT_ENCODER, RIGHT_ENCODER, STEER, STEER_ENCODER, SLIP));
    }

    /** The front wheel itself is a gauge, since it turns; here are the beam and the pivot that hold it. */
    @Override
    public List<Shape> draw(Configuration drive) {
        List<Shape> shapes = new ArrayList<>(super.draw(drive));
        double halfBeam = halfTyre(drive) / 3;
        shapes.add(Shape.Polygon.rectangle(Shape.Role.WHEEL, new Bounds(0, -halfBeam, drive.number(WHEELBASE), halfBeam)));
        shapes.add(new Shape.Circle(Shape.Role.WHEEL, new Shape.Point(drive.number(WHEELBASE), 0), 1.5 * halfTyre(drive)));
        return shapes;
    }

    @Override
    public List<Gauge> gauges(Configuration drive) {
        return List.of(new Gauge.SteeredWheel(drive.name() + "." + STEER_ENCODER.name(),
                new Shape.Point(drive.number(WHEELBASE), 0), drive.number(WHEEL), 2 * halfTyre(drive)));
    }

    @Override
    public void install(Configuration configuration, Site site) {
        DrivenAxle axle = new DrivenAxle(configuration, site);
        FrontWheel front = new FrontWheel(configuration, site);
        Drive drive = new Drive(axle, front, site.terrain().isFlat() ? null : new PlateRide(configuration, site, axle, front));
        site.addActuator(drive);
        site.addSensor(drive);
    }
}
