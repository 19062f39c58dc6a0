package org.throughline.sim.kinds;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.physics.Wheel;

/** How far a sharp forward start lifts a tricycle's front wheel: the body pitches about the rear axle, by a small angle. */
final class Wheelie {
    private final double step;
    private final double highest;
    /** The wheel's upward speed for each mm/s that the body gains. */
    private final double kick;
    /** The wheel's downward acceleration under the robot's weight. */
    private final double sink;
    private double bodySpeed;
    private double rising;
    private double lift;

    Wheelie(Configuration drive, double step) {
        this.step = step;
        double wheelbase = drive.number(TricycleKind.WHEELBASE);
        double massHeight = drive.number(TricycleKind.MASS_HEIGHT);
        double massAhead = drive.number(TricycleKind.FRONT_LOAD) * wheelbase;
        double inertia = massHeight * massHeight + massAhead * wheelbase;
        highest = drive.number(WheeledKind.WHEEL) / 2;
        kick = wheelbase * massHeight / inertia;
        sink = wheelbase * massAhead * Wheel.GRAVITY / inertia;
    }

    void step(double newBodySpeed) {
        rising += kick * (newBodySpeed - bodySpeed) - sink * step;
        bodySpeed = newBodySpeed;
        lift += rising * step;
        if (lift <= 0 || lift > highest) {
            lift = lift <= 0 ? 0 : highest;
            rising = 0;
        }
    }

    void groundRose(double rise) {
        if (rise > 0) {
            lift = Math.max(0, lift - rise);
        }
    }

    double lift() {
        return lift;
    }
}
