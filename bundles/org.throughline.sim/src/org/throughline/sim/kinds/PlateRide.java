package org.throughline.sim.kinds;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.physics.Chassis;
import org.throughline.sim.physics.Site;
import org.throughline.sim.physics.Terrain;
import org.throughline.sim.physics.Wheel;

/** Takes a drive's wheels up to, onto and off plates. */
final class PlateRide {
    /** A step is cut into pieces in which no wheel goes further than this, in mm, so that none jumps an edge. */
    private static final double LONGEST_PIECE = 1;
    private static final int MOST_PIECES = 100_000;

    private final Terrain terrain;
    private final DrivenAxle axle;
    private final FrontWheel steering;
    private final Wheel left;
    private final Wheel right;
    private final Wheel front;
    private final double reach;
    private final double step;
    private final Frame probe = new Frame(Pose.ORIGIN);
    /** What the body really did in the last step: a motor that pushes against an edge has no run-up. */
    private double speed;
    private double spin;
    private boolean leftHeld;
    private boolean rightHeld;

    /** {@code steering} is null for two wheels. */
    PlateRide(Configuration drive, Site site, DrivenAxle axle, FrontWheel steering) {
        this.axle = axle;
        this.steering = steering;
        terrain = site.terrain();
        step = site.stepSeconds();
        double radius = drive.number(WheeledKind.WHEEL) / 2;
        double side = drive.number(WheeledKind.TREAD) / 2;
        double frontLoad = steering == null ? 0 : drive.number(TricycleKind.FRONT_LOAD);
        double wheelbase = steering == null ? 0 : drive.number(TricycleKind.WHEELBASE);
        left = terrain.addWheel(0, side, radius, (1 - frontLoad) / 2, drive.number(WheeledKind.CLIMB_POWER));
        right = terrain.addWheel(0, -side, radius, (1 - frontLoad) / 2, drive.number(WheeledKind.CLIMB_POWER));
        front = steering == null ? null : terrain.addWheel(wheelbase, 0, radius, frontLoad, Double.POSITIVE_INFINITY);
        reach = Math.max(side, wheelbase);
    }

    boolean isNear(Chassis chassis, Move move) {
        return terrain.isNear(chassis.frame(), wheelTravel(move));
    }

    /** Makes one step's move, which has been planned for these angles. */
    void roll(Chassis chassis, Move move, double leftTurn, double rightTurn) {
        left.prepare(chassis.frame(), speed, spin, axle.left.effort(), 0);
        right.prepare(chassis.frame(), speed, spin, axle.right.effort(), 0);
        if (front != null) {
            front.prepare(chassis.frame(), speed, spin, 0, steering.lift());
        }
        leftHeld = false;
        rightHeld = false;
        int pieces = (int) PortableMath.clamp(Math.ceil(wheelTravel(move) / LONGEST_PIECE), 1, MOST_PIECES);
        for (int piece = 0; piece < pieces; piece++) {
            if (!rollPiece(chassis, move, leftTurn / pieces, rightTurn / pieces)) {
                axle.stall();
                return;
            }
        }
    }

    void finishStep(Move move) {
        speed = move.distanceMade() / step;
        spin = move.turnMade() * PortableMath.RADIANS_PER_DEGREE / step;
    }

    double frontAboveRear() {
        return front.height() - (left.height() + right.height()) / 2;
    }

    private double wheelTravel(Move move) {
        return Math.abs(move.distance()) + Math.abs(move.turn()) * PortableMath.RADIANS_PER_DEGREE * reach;
    }

    /** Returns false if the robot is brought to a stand. Each round ends the piece, or holds one more wheel. */
    private boolean rollPiece(Chassis chassis, Move move, double leftTurn, double rightTurn) {
        double rest = 1;
        while (!leftHeld || !rightHeld) {
            if (leftHeld || rightHeld) {
                move.planPivot(leftHeld ? 0 : rest * leftTurn, rightHeld ? 0 : rest * rightTurn);
            } else {
                move.plan(leftTurn, rightTurn);
            }
            probe.copy(chassis.frame());
            probe.advance(move.distance(), move.turn());
            double leftFree = leftHeld ? 1 : left.freeFraction(probe);
            double rightFree = rightHeld ? 1 : right.freeFraction(probe);
            double frontFree = front == null ? 1 : front.freeFraction(probe);
            double part = Math.min(frontFree, Math.min(leftFree, rightFree));
            boolean clear = move.make(chassis, part);
            follow(chassis.frame());
            if (!clear || part == 1 || part == frontFree) {
                return clear && part == 1;
            }
            hold(part == leftFree, part == rightFree);
            rest *= 1 - part;
        }
        return false;
    }

    private void hold(boolean leftWheel, boolean rightWheel) {
        if (leftWheel) {
            leftHeld = true;
            axle.left.stall();
        }
        if (rightWheel) {
            rightHeld = true;
            axle.right.stall();
        }
    }

    private void follow(Frame body) {
        double kept = 1;
        if (front != null) {
            double before = front.height();
            kept = front.follow(body);
            steering.groundRose(front.height() - before);
        }
        axle.left.slow(kept * left.follow(body));
        axle.right.slow(kept * right.follow(body));
    }
}
