package org.throughline.sim.kinds;

import java.util.List;
import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.physics.Actuator;
import org.throughline.sim.physics.Chassis;
import org.throughline.sim.physics.Noise;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Sensor;
import org.throughline.sim.physics.Site;
import org.throughline.sim.physics.World;
import org.throughline.sim.scene.Shape;

/** Measures how the body turns and pitches. */
public final class GyroSensorKind extends Kind {
    private static final Property NOISE = Property.number("noise", Dimension.ANGULAR_SPEED, Range.NOT_NEGATIVE,
            "The standard deviation of Gaussian noise added to each reading of a rate.").orElse(0);
    private static final Property DRIFT = Property.number("drift", Dimension.ANGULAR_SPEED, Range.ANY,
            "What both rates read while the robot stands still.").orElse(0);
    private static final Signal RATE = Signal.output("rate", Signal.Type.REAL, Dimension.ANGULAR_SPEED,
            "How fast the robot turns to the left.");
    private static final Signal ANGLE = Signal.output("angle", Signal.Type.REAL, Dimension.ANGLE,
            "The integral of `rate` since the start, with its noise and drift. It does not wrap at 360.");
    private static final Signal PITCH_RATE = Signal.output("pitchRate", Signal.Type.REAL, Dimension.ANGULAR_SPEED,
            "How fast the nose rises. Only a Tricycle pitches: at a Plate's edge, and in a sharp start.");

    public GyroSensorKind() {
        super("GyroSensor", Role.ROBOT_PART, "Measures how the body really turns, whether or not the wheels slip. Each rate is "
                + "the mean since the reading before.", List.of(NOISE, DRIFT), List.of(RATE, ANGLE, PITCH_RATE));
    }

    @Override
    public List<Shape> draw(Configuration sensor) {
        return List.of(Shape.Polygon.rectangle(Shape.Role.SENSOR, new Bounds(-5, -5, 5, 5)));
    }

    @Override
    public void install(Configuration sensor, Site site) {
        Gyro gyro = new Gyro(sensor, site);
        site.addActuator(gyro);
        site.addSensor(gyro);
    }

    private static final class Gyro implements Actuator, Sensor {
        private final Port rate;
        private final Port angle;
        private final Port pitchRate;
        private final Noise noise;
        private final double deviation;
        private final double drift;
        private final double step;
        private Chassis body;
        private long stepsSinceReading;
        private double turned;
        private double pitch;
        private double integral;

        Gyro(Configuration sensor, Site site) {
            rate = site.addPort(sensor.name(), RATE);
            angle = site.addPort(sensor.name(), ANGLE);
            pitchRate = site.addPort(sensor.name(), PITCH_RATE);
            noise = site.noise(sensor.name());
            deviation = sensor.number(NOISE);
            drift = sensor.number(DRIFT);
            step = site.stepSeconds();
            rate.set(drift);
            pitchRate.set(drift);
        }

        @Override
        public void latch() {
            // It has no inputs.
        }

        @Override
        public void step(Chassis chassis) {
            body = chassis;
            stepsSinceReading++;
        }

        @Override
        public void sample(Frame robot, World world) {
            if (stepsSinceReading == 0) {
                return;
            }
            double seconds = stepsSinceReading * step;
            rate.set((body.turned() - turned) / seconds + drift + noise.gaussian(deviation));
            pitchRate.set((body.pitch() - pitch) / seconds + drift + noise.gaussian(deviation));
            integral += rate.get() * seconds;
            angle.set(integral);
            turned = body.turned();
            pitch = body.pitch();
            stepsSinceReading = 0;
        }
    }
}
