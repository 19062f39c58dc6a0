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
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.physics.Actuator;
import org.throughline.sim.physics.Chassis;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Sensor;
import org.throughline.sim.physics.Site;
import org.throughline.sim.physics.World;
import org.throughline.sim.scene.Shape;

/** A bumper, or a button for the operator. */
public final class TouchSensorKind extends Kind {
    private static final double DRAWN_RADIUS = 4;
    private static final Property AT = Property.point("at", "Where it sits on the robot; for a bumper, on the Body's outline.")
            .orElse(Value.Point.ORIGIN);
    private static final Property HEADING = Property.number("heading", Dimension.ANGLE, Range.ANY,
            "The way it faces, to the left of straight ahead.").orElse(0);
    private static final Property REACH = Property.number("reach", Dimension.LENGTH, Range.POSITIVE,
            "How far its plunger sticks out.").orElse(5);
    private static final Property PUSH_AT = Property.number("pushAt", Dimension.TIME, Range.NOT_NEGATIVE,
            "When the operator first pushes it.").orElse(0);
    private static final Property PUSH_FOR = Property.number("pushFor", Dimension.TIME, Range.NOT_NEGATIVE,
            "How long each push lasts; with 0 nobody pushes it.").orElse(0);
    private static final Property PUSH_EVERY = Property.number("pushEvery", Dimension.TIME, Range.NOT_NEGATIVE,
            "From the start of one push to the next; with 0 there is only one.").orElse(0);
    private static final Signal PRESSED = Signal.output("pressed", Signal.Type.BOOL, Dimension.NONE,
            "Whether an obstacle is within `reach`, or the operator is pushing it.");

    public TouchSensorKind() {
        super("TouchSensor", Role.ROBOT_PART, "A switch that an obstacle presses, or the operator, as a start button. "
                + "It stops nothing, and passes over Plates.", List.of(AT, HEADING, REACH, PUSH_AT, PUSH_FOR, PUSH_EVERY),
                List.of(PRESSED));
    }

    @Override
    public List<Shape> draw(Configuration sensor) {
        return List.of(new Shape.Circle(Shape.Role.SENSOR, new Shape.Point(sensor.point(AT).x(), sensor.point(AT).y()),
                DRAWN_RADIUS));
    }

    @Override
    public void install(Configuration sensor, Site site) {
        Switch device = new Switch(sensor, site);
        site.addActuator(device);
        site.addSensor(device);
    }

    private static final class Switch implements Actuator, Sensor {
        private final Port pressed;
        private final Frame mounting;
        private final double reach;
        private final long stepMicros;
        private final long pushMicros;
        private final long repeatMicros;
        private long sinceFirstPush;

        Switch(Configuration sensor, Site site) {
            pressed = site.addPort(sensor.name(), PRESSED);
            mounting = new Frame(new Pose(sensor.point(AT).x(), sensor.point(AT).y(), sensor.number(HEADING)));
            reach = sensor.number(REACH);
            stepMicros = site.stepMicros();
            pushMicros = Math.round(sensor.number(PUSH_FOR) * 1e6);
            repeatMicros = Math.round(sensor.number(PUSH_EVERY) * 1e6);
            sinceFirstPush = -Math.round(sensor.number(PUSH_AT) * 1e6);
        }

        @Override
        public void latch() {
            // It has no inputs.
        }

        @Override
        public void step(Chassis chassis) {
            sinceFirstPush += stepMicros;
        }

        @Override
        public void sample(Frame robot, World world) {
            boolean pushed = sinceFirstPush >= 0
                    && (repeatMicros == 0 ? sinceFirstPush : sinceFirstPush % repeatMicros) < pushMicros;
            double gap = world.distanceToObstacle(robot.worldX(mounting.x(), mounting.y()),
                    robot.worldY(mounting.x(), mounting.y()), robot.cos() * mounting.cos() - robot.sin() * mounting.sin(),
                    robot.sin() * mounting.cos() + robot.cos() * mounting.sin(), reach);
            pressed.set(pushed || gap < reach ? 1 : 0);
        }
    }
}
