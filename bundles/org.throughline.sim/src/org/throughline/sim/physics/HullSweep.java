package org.throughline.sim.physics;

import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;

/** Finds how much of a move a rectangle can make before it meets another, which stands still meanwhile. */
final class HullSweep {
    private final Approach approach;
    private final Hull moving;
    private final Frame probe = new Frame(Pose.ORIGIN);

    HullSweep(Hull moving) {
        this.moving = moving;
        approach = new Approach(moving.length(), moving.width());
    }

    /** The part of the move that is free, from 0 to 1. */
    double freeFraction(Frame from, double distance, double turn, Hull other) {
        double reach = Math.abs(distance) + moving.radius() + other.radius() + 1;
        if (Math.abs(from.x() - other.frame().x()) > reach || Math.abs(from.y() - other.frame().y()) > reach) {
            return 1;
        }
        double travel = Math.abs(distance) + Math.abs(turn) * PortableMath.RADIANS_PER_DEGREE * moving.radius();
        double horizon = Math.abs(turn) > 360 ? 360 / Math.abs(turn) : 1;
        approach.move(distance, turn * PortableMath.RADIANS_PER_DEGREE);
        probe.copy(from);
        double done = 0;
        for (int stretch = 0; stretch < Collider.MOST_STRETCHES; stretch++) {
            double time = Double.POSITIVE_INFINITY;
            for (int side = 0; side < 4; side++) {
                approach.measure(probe, other, side);
                time = Math.min(time, approach.safeTime());
            }
            if (done + time >= horizon) {
                return 1;
            }
            if (time * travel < Collider.NO_PROGRESS) {
                break;
            }
            done += time;
            probe.copy(from);
            probe.advance(done * distance, done * turn);
        }
        return done;
    }
}
