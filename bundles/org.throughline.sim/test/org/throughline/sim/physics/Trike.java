package org.throughline.sim.physics;

import static org.throughline.sim.run.Fixtures.element;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Element;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.run.Fixtures;

/** A LEGO-sized robot, driven by hand. */
final class Trike {
    static final double RADIUS = 40.8;
    static final double TREAD = 160;
    static final double WHEELBASE = 114;
    /** In mm/s for each unit of power. */
    static final double SPEED = Math.toRadians(9) * RADIUS;

    private static final int TICK_MICROS = 4_000;

    final Simulation simulation;
    final Frame frame;
    private final int stepMicros;

    Trike(Assembly world, Pose start, int stepMicros, Element... parts) {
        this.stepMicros = stepMicros;
        simulation = Catalogue.standard().assemble(Fixtures.robot(parts), world, start, 1, stepMicros);
        frame = simulation.chassis().frame();
        simulation.sample();
    }

    Trike(Assembly world, Element... parts) {
        this(world, Pose.ORIGIN, 1_000, parts);
    }

    static Element tricycle(Object... more) {
        return element("drive", "Tricycle", with(more, "wheel", 2 * RADIUS, "tread", TREAD, "topSpeed", 900,
                "wheelbase", WHEELBASE));
    }

    static Element twoWheels(Object... more) {
        return element("drive", "DifferentialDrive", with(more, "wheel", 2 * RADIUS, "tread", TREAD, "topSpeed", 900));
    }

    static Element plate(String name, double x, double y, double length, double width, Object... more) {
        return element(name, "Plate", with(more, "at", Fixtures.point(x, y), "length", length, "width", width));
    }

    Trike drive(double left, double right, double seconds) {
        Fixtures.power(simulation, left, right, (int) Math.round(seconds * 1e6 / stepMicros));
        return this;
    }

    /** Takes one second at the default steering speed. */
    Trike steerTo(double degrees) {
        simulation.port("drive", "steer").set(degrees / 3.6);
        drive(0, 0, 1);
        simulation.port("drive", "steer").set(0);
        return this;
    }

    void driveUntil(double power, BooleanSupplier done) {
        for (int tick = 0; tick < 10_000; tick++) {
            drive(power, power, TICK_MICROS / 1e6);
            if (done.getAsBoolean()) {
                return;
            }
        }
        throw new AssertionError("Still driving at " + frame.pose());
    }

    /** By the encoders. */
    void driveFor(double power, double distance) {
        double start = rolled();
        driveUntil(power, () -> Math.abs(rolled() - start) >= distance);
    }

    /** Until neither encoder has changed for 0.2 s. */
    void driveUntilStalled(double power) {
        double before;
        do {
            before = rolled();
            drive(power, power, 0.2);
        } while (rolled() != before && simulation.chassis().travelled() < 5_000);
    }

    double read(String device, String signal) {
        return simulation.port(device, signal).get();
    }

    boolean is(String device, String signal) {
        return read(device, signal) != 0;
    }

    private double rolled() {
        return Math.toRadians(read("drive", "leftEncoder") + read("drive", "rightEncoder")) / 2 * RADIUS;
    }

    private static Object[] with(Object[] more, Object... properties) {
        return Stream.concat(Arrays.stream(properties), Arrays.stream(more)).toArray();
    }
}
