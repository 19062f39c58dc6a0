package org.throughline.sim.kinds;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.physics.ForwardSpeed;
import org.throughline.sim.physics.Noise;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Site;
import org.throughline.sim.physics.Supply;

/** The two motors of a wheeled drive, with their ports and their supply. */
final class DrivenAxle {
    final Motor left;
    final Motor right;
    /** What one degree of one wheel adds to the origin's path, in mm, and to the heading, in degrees. */
    final double distancePerDegree;
    final double turnPerDegree;

    private final Port leftPower;
    private final Port rightPower;
    private final Port leftEncoder;
    private final Port rightEncoder;
    private final ForwardSpeed forwardSpeed;
    private final Supply supply;
    private final Noise noise;
    private final double deviation;
    private final double rightStrength;
    private final double step;

    DrivenAxle(Configuration drive, Site site) {
        step = site.stepSeconds();
        left = new Motor(drive.number(WheeledKind.TOP_SPEED), drive.number(WheeledKind.LAG), step);
        right = new Motor(drive.number(WheeledKind.TOP_SPEED), drive.number(WheeledKind.LAG), step);
        leftPower = site.addPort(drive.name(), WheeledKind.LEFT);
        rightPower = site.addPort(drive.name(), WheeledKind.RIGHT);
        leftEncoder = site.addPort(drive.name(), WheeledKind.LEFT_ENCODER);
        rightEncoder = site.addPort(drive.name(), WheeledKind.RIGHT_ENCODER);
        forwardSpeed = site.forwardSpeed();
        supply = site.supply();
        noise = site.noise(drive.name());
        deviation = drive.number(WheeledKind.NOISE);
        rightStrength = 1 + drive.number(WheeledKind.MISMATCH);
        distancePerDegree = Math.PI * drive.number(WheeledKind.WHEEL) / 720;
        turnPerDegree = drive.number(WheeledKind.WHEEL) / (2 * drive.number(WheeledKind.TREAD));
    }

    void latch() {
        leftPower.set(Motor.limit(leftPower.get()));
        rightPower.set(Motor.limit(rightPower.get()));
        supply.setLoad((Math.abs(leftPower.get()) + Math.abs(rightPower.get())) / (2 * Motor.FULL_POWER));
        double strength = supply.strength();
        left.setPower(withNoise(leftPower.get()), strength);
        right.setPower(withNoise(rightPower.get()), strength * rightStrength);
    }

    void stall() {
        left.stall();
        right.stall();
    }

    void finishStep() {
        supply.run(step);
        forwardSpeed.set((left.speed() + right.speed()) * distancePerDegree);
    }

    void sample() {
        leftEncoder.set(left.encoder());
        rightEncoder.set(right.encoder());
    }

    private double withNoise(double power) {
        double error = noise.gaussian(deviation);
        return power == 0 ? 0 : power + error;
    }
}
