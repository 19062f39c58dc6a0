package org.throughline.sim.kinds;

import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.physics.Chassis;

/**
 * The arc that the body follows when the driven wheels turn. Where a front wheel disagrees with them, it is the arc with the
 * least sum of squared slips, each weighted by its wheel's grip. Distances are in mm and turns in degrees.
 */
final class Move {
    private final DrivenAxle axle;
    private final FrontWheel front;
    private final double tread;
    private double leftTurn;
    private double rightTurn;
    private double distance;
    private double turn;
    private double distanceMade;
    private double turnMade;

    Move(DrivenAxle axle, FrontWheel front) {
        this.axle = axle;
        this.front = front;
        tread = axle.distancePerDegree * 2 / (axle.turnPerDegree * PortableMath.RADIANS_PER_DEGREE);
    }

    void beginStep() {
        distanceMade = 0;
        turnMade = 0;
    }

    /** Both wheels are free to turn by these angles. */
    void plan(double left, double right) {
        roll(left, right);
        if (front != null) {
            double grip = front.grip();
            double sine = front.sine();
            double lever = front.lever() / tread;
            double slip = front.sideways(distance, turn) / (1 + grip * (sine * sine / 2 + 2 * lever * lever));
            distance += grip * slip * sine / 2;
            turn -= grip * slip * 2 * lever / tread * PortableMath.DEGREES_PER_RADIAN;
        }
    }

    /** An edge holds the wheel whose angle is given as 0, so the body pivots about it. */
    void planPivot(double left, double right) {
        roll(left, right);
        if (front != null && distance != 0) {
            double drag = front.sideways(distance, turn) / (2 * distance);
            double share = 1 / (1 + front.grip() * drag * drag);
            distance *= share;
            turn *= share;
        }
    }

    /** Makes a part of the planned move. If an obstacle stops the body, it stalls both motors and returns false. */
    boolean make(Chassis chassis, double part) {
        double free = chassis.move(part * distance, part * turn);
        double made = part * free;
        axle.left.turned(made * leftTurn);
        axle.right.turned(made * rightTurn);
        distanceMade += made * distance;
        turnMade += made * turn;
        if (free < 1) {
            axle.stall();
        }
        return free == 1;
    }

    double distance() {
        return distance;
    }

    double turn() {
        return turn;
    }

    /** In this step so far. */
    double distanceMade() {
        return distanceMade;
    }

    double turnMade() {
        return turnMade;
    }

    private void roll(double left, double right) {
        leftTurn = left;
        rightTurn = right;
        distance = (left + right) * axle.distancePerDegree;
        turn = (right - left) * axle.turnPerDegree;
    }
}
