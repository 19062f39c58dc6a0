package org.throughline.sim.kinds;

import org.throughline.sim.geometry.Frame;
import org.throughline.sim.physics.Actuator;
import org.throughline.sim.physics.Chassis;
import org.throughline.sim.physics.Sensor;
import org.throughline.sim.physics.World;

/** Moves the chassis as its wheels turn. */
final class Drive implements Actuator, Sensor {
    private final DrivenAxle axle;
    private final FrontWheel front;
    private final PlateRide ride;
    private final Move move;
    private boolean started;

    /** {@code front} is null for two wheels, and {@code ride} in a world without plates. */
    Drive(DrivenAxle axle, FrontWheel front, PlateRide ride) {
        this.axle = axle;
        this.front = front;
        this.ride = ride;
        move = new Move(axle, front);
    }

    @Override
    public void latch() {
        axle.latch();
        if (front != null) {
            front.latch();
        }
    }

    @Override
    public void step(Chassis chassis) {
        double leftTurn = axle.left.run();
        double rightTurn = axle.right.run();
        if (front != null) {
            if (!started && ride != null) {
                started = true;
                front.startOn(ride.frontAboveRear());
            }
            front.steer();
        }
        move.beginStep();
        move.plan(leftTurn, rightTurn);
        if (ride != null && ride.isNear(chassis, move)) {
            ride.roll(chassis, move, leftTurn, rightTurn);
        } else {
            move.make(chassis, 1);
        }
        if (ride != null) {
            ride.finishStep(move);
        }
        if (front != null) {
            front.finishStep(chassis, move, ride == null ? 0 : ride.frontAboveRear());
        }
        axle.finishStep();
    }

    @Override
    public void sample(Frame robot, World world) {
        axle.sample();
        if (front != null) {
            front.sample();
        }
    }
}
