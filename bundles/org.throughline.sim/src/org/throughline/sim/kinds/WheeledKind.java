package org.throughline.sim.kinds;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.scene.Shape;

/** A drive with a motor for each of two wheels, either side of the robot's origin. */
abstract class WheeledKind extends Kind {
    static final Range SIZE = Range.between(0.1, Range.LARGEST);
    static final Range MOTOR_SPEED = new Range(0, false, 1e9);
    static final Property WHEEL = Property.number("wheel", Dimension.LENGTH, SIZE, "The diameter of each wheel.");
    static final Property TREAD = Property.number("tread", Dimension.LENGTH, SIZE, "The distance between the driven wheels.");
    static final Property TOP_SPEED = Property.number("topSpeed", Dimension.ANGULAR_SPEED, MOTOR_SPEED,
            "How fast a wheel turns at power 100.").orElse(1000);
    static final Property LAG = Property.number("lag", Dimension.TIME, Range.NOT_NEGATIVE,
            "The motors' time constant; with 0 they respond at once.").orElse(0);
    static final Property NOISE = Property.number("noise", Dimension.NONE, Range.NOT_NEGATIVE,
            "The standard deviation of Gaussian noise added to each power at each tick. Power 0 stays 0.").orElse(0);
    static final Property MISMATCH = Property.number("mismatch", Dimension.NONE, Range.between(-1, 1),
            "The right motor is faster and stronger than the left by this fraction.").orElse(0);
    static final Property CLIMB_POWER = Property.number("climbPower", Dimension.NONE, Range.POSITIVE,
            "The power that a driven wheel needs for a Plate's edge almost as high as its axle; a lower edge takes less.")
            .orElse(70);
    static final Signal LEFT = Signal.input("left", Signal.Type.REAL, Dimension.NONE, "The left motor's power, clamped to ±100.");
    static final Signal RIGHT =
            Signal.input("right", Signal.Type.REAL, Dimension.NONE, "The right motor's power, clamped to ±100.");
    static final Signal LEFT_ENCODER = Signal.output("leftEncoder", Signal.Type.INT, Dimension.ANGLE,
            "Whole degrees the left wheel has turned, cut towards zero.");
    static final Signal RIGHT_ENCODER = Signal.output("rightEncoder", Signal.Type.INT, Dimension.ANGLE,
            "Whole degrees the right wheel has turned, cut towards zero.");

    WheeledKind(String name, String description, List<Property> properties, List<Signal> signals) {
        super(name, Role.ROBOT_PART, description, properties, signals);
    }

    @Override
    public final Optional<String> exclusiveAs() {
        return Optional.of("drive");
    }

    @Override
    public List<Shape> draw(Configuration drive) {
        double radius = drive.number(WHEEL) / 2;
        double halfTyre = halfTyre(drive);
        return Stream.of(drive.number(TREAD) / 2, -drive.number(TREAD) / 2).<Shape>map(
                y -> Shape.Polygon.rectangle(Shape.Role.WHEEL, new Bounds(-radius, y - halfTyre, radius, y + halfTyre))).toList();
    }

    static double halfTyre(Configuration drive) {
        return Math.min(drive.number(WHEEL) / 10, drive.number(TREAD) / 8);
    }
}
