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
import org.throughline.sim.physics.Sensor;
import org.throughline.sim.physics.Site;
import org.throughline.sim.physics.World;
import org.throughline.sim.scene.Gauge;
import org.throughline.sim.scene.Shape;

/** A distance sensor with a wide beam. */
public final class SonarKind extends Kind {
    private static final double MARK_RADIUS = 6;
    private static final double MARK_LENGTH = 40;
    private static final Property AT = Property.point("at", "Where it sits on the robot.").orElse(Value.Point.ORIGIN);
    private static final Property HEADING = Property.number("heading", Dimension.ANGLE, Range.ANY,
            "Where it looks, counter-clockwise from the robot's forward direction.").orElse(0);
    private static final Property RANGE =
            Property.number("range", Dimension.LENGTH, Range.POSITIVE, "How far it can see.").orElse(2550);
    private static final Property BEAM =
            Property.number("beam", Dimension.ANGLE, Range.between(0, 180), "The whole angle of its cone.").orElse(30);
    private static final Property NOISE = Property.number("noise", Dimension.LENGTH, Range.NOT_NEGATIVE,
            "The standard deviation of Gaussian noise added when it sees something. Readings stay within 0 and `range`.")
            .orElse(0);
    private static final Property PERIOD = Property.number("period", Dimension.TIME, Range.NOT_NEGATIVE,
            "It measures at the first tick of each period, and holds the reading between; with 0, at every tick.").orElse(0);
    private static final Signal DISTANCE = Signal.output("distance", Signal.Type.REAL, Dimension.LENGTH,
            "To the nearest point of any obstacle within the cone, or `range` if there is none.");

    private static final class Echo implements Sensor {
        private final Frame own;
        private final double range;
        private final double halfCos;
        private final double halfSin;
        private final double deviation;
        private final long periodMicros;
        private final Noise noise;
        private final Port distance;
        private long dueMicros;

        Echo(Configuration sonar, Site site) {
            own = mounting(sonar);
            range = sonar.number(RANGE);
            halfCos = PortableMath.cosDegrees(sonar.number(BEAM) / 2);
            halfSin = PortableMath.sinDegrees(sonar.number(BEAM) / 2);
            deviation = sonar.number(NOISE);
            periodMicros = Math.max(1, Math.round(sonar.number(PERIOD) * 1e6));
            noise = site.noise(sonar.name());
            distance = site.addPort(sonar.name(), DISTANCE);
        }

        @Override
        public void sample(Frame robot, World world) {
            if (world.micros() < dueMicros) {
                return;
            }
            dueMicros = (world.micros() / periodMicros + 1) * periodMicros;
            double dx = robot.cos() * own.cos() - robot.sin() * own.sin();
            double dy = robot.sin() * own.cos() + robot.cos() * own.sin();
            double nearest = world.distanceInCone(robot.worldX(own.x(), own.y()), robot.worldY(own.x(), own.y()), dx, dy,
                    halfCos, halfSin, range);
            double error = noise.gaussian(deviation);
            distance.set(nearest < range ? PortableMath.clamp(nearest + error, 0, range) : range);
        }
    }

    public SonarKind() {
        super("Sonar", Role.ROBOT_PART, "An ultrasonic sensor. It sees standing and moving obstacles, but neither plates nor "
                + "the robot's own body.", List.of(AT, HEADING, RANGE, BEAM, NOISE, PERIOD), List.of(DISTANCE));
    }

    @Override
    public List<Shape> draw(Configuration sonar) {
        Frame frame = mounting(sonar);
        return List.of(new Shape.Circle(Shape.Role.SENSOR, new Shape.Point(frame.x(), frame.y()), MARK_RADIUS),
                cone(sonar).outline(MARK_LENGTH));
    }

    @Override
    public List<Gauge> gauges(Configuration sonar) {
        return List.of(cone(sonar));
    }

    @Override
    public void install(Configuration sonar, Site site) {
        site.addSensor(new Echo(sonar, site));
    }

    private static Gauge.Cone cone(Configuration sonar) {
        return new Gauge.Cone(sonar.name() + "." + DISTANCE.name(), mounting(sonar).pose(), sonar.number(BEAM),
                sonar.number(RANGE));
    }

    private static Frame mounting(Configuration sonar) {
        return new Frame(new Pose(sonar.point(AT).x(), sonar.point(AT).y(), sonar.number(HEADING)));
    }
}
