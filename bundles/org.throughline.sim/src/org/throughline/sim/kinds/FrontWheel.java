package org.throughline.sim.kinds;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.physics.Chassis;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Site;
import org.throughline.sim.physics.Supply;

/** A tricycle's undriven wheel, and the motor that steers it. */
final class FrontWheel {
    private final Motor motor;
    private final Wheelie wheelie;
    private final Supply supply;
    private final Port power;
    private final Port encoder;
    private final Port slip;
    private final double wheelbase;
    private final double limit;
    private final double grip;
    private final double step;
    /** In the middle of the step, in degrees. */
    private double angle;
    private double sine;
    private double lever;
    private double slipSpeed;
    private double startingSlope;

    FrontWheel(Configuration drive, Site site) {
        step = site.stepSeconds();
        motor = new Motor(drive.number(TricycleKind.STEER_SPEED), drive.number(TricycleKind.STEER_LAG), step);
        wheelie = new Wheelie(drive, step);
        supply = site.supply();
        power = site.addPort(drive.name(), TricycleKind.STEER);
        encoder = site.addPort(drive.name(), TricycleKind.STEER_ENCODER);
        slip = site.addPort(drive.name(), TricycleKind.SLIP);
        wheelbase = drive.number(TricycleKind.WHEELBASE);
        limit = drive.number(TricycleKind.STEER_LIMIT);
        grip = drive.number(TricycleKind.GRIP);
        lever = wheelbase;
    }

    void startOn(double slope) {
        startingSlope = slope;
    }

    void latch() {
        power.set(Motor.limit(power.get()));
        motor.setPower(power.get(), supply.strength());
    }

    void steer() {
        double from = motor.angle();
        double unhindered = from + motor.run();
        double to = PortableMath.clamp(unhindered, -limit, limit);
        motor.turned(to - from);
        if (to != unhindered) {
            motor.stall();
        }
        if ((from + to) / 2 != angle) {
            angle = (from + to) / 2;
            sine = PortableMath.sinDegrees(angle);
            lever = wheelbase * PortableMath.cosDegrees(angle);
        }
    }

    /** How far it slides to its left while the body goes this far and turns this many degrees. */
    double sideways(double distance, double turn) {
        return turn * PortableMath.RADIANS_PER_DEGREE * lever - distance * sine;
    }

    double sine() {
        return sine;
    }

    /** The arm about the origin of a force across the wheel. */
    double lever() {
        return lever;
    }

    double grip() {
        return lift() > 0 ? 0 : grip;
    }

    double lift() {
        return wheelie.lift();
    }

    void groundRose(double rise) {
        wheelie.groundRose(rise);
    }

    /** {@code slope} is how much higher its ground is than that of the rear wheels. */
    void finishStep(Chassis chassis, Move move, double slope) {
        slipSpeed = lift() > 0 ? 0 : Math.abs(sideways(move.distanceMade(), move.turnMade())) / step;
        wheelie.step(move.distanceMade() / step);
        chassis.setPitch(pitch(slope + lift()) - pitch(startingSlope));
    }

    private double pitch(double rise) {
        return rise == 0 ? 0 : PortableMath.atan2(rise, wheelbase) * PortableMath.DEGREES_PER_RADIAN;
    }

    void sample() {
        encoder.set(motor.encoder());
        slip.set(slipSpeed);
    }
}
