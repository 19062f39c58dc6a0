package org.throughline.sim.kinds;

import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.physics.Tally;

/** A motor whose speed follows its power as a first-order lag. Angles are in degrees. */
final class Motor {
    static final double FULL_POWER = 100;

    /** Keeps an angle that rounding left at 359.9999999 from being cut to 359. */
    private static final double ROUNDING = 1e-6;

    private final double topSpeed;
    private final LaggingSpeed speed;
    private final Tally angle = new Tally();
    private double effort;

    Motor(double topSpeed, double lag, double step) {
        this.topSpeed = topSpeed;
        speed = new LaggingSpeed(lag, step);
    }

    static double limit(double power) {
        return Double.isNaN(power) ? 0 : PortableMath.clamp(power, -FULL_POWER, FULL_POWER);
    }

    /** {@code strength} is 1 for a motor that is as it should be, at its nominal voltage. */
    void setPower(double power, double strength) {
        effort = limit(power) * strength;
        speed.aimAt(effort * topSpeed / FULL_POWER);
    }

    /** The power that would give a nominal motor the same torque. */
    double effort() {
        return effort;
    }

    /** Runs for one step, and returns the angle that it turns through if nothing holds it. */
    double run() {
        return speed.run();
    }

    double speed() {
        return speed.now();
    }

    void turned(double degrees) {
        angle.add(degrees);
    }

    double angle() {
        return angle.sum();
    }

    void slow(double shareKept) {
        speed.slow(shareKept);
    }

    void stall() {
        speed.stall();
    }

    /** Whole degrees, cut towards zero; wraps at 32 bits like any int. */
    int encoder() {
        return (int) (long) (angle.sum() + Math.copySign(ROUNDING, angle.sum()));
    }
}
