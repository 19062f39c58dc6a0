package org.throughline.sim.physics;

import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.PortableMath;

/** The point under one wheel's axle, which is on the floor or on one plate. */
public final class Wheel {
    /** In mm/s². */
    public static final double GRAVITY = 9810;

    private final Terrain terrain;
    private final double ahead;
    private final double left;
    private final double radius;
    private final double load;
    private final double liftEffort;
    private Plate plate;
    private double x;
    private double y;
    private double height;
    private double speedAhead;
    private double speedLeft;
    private double effort;
    private double lift;
    /** The climb that the move last looked at would make, if any. */
    private Plate climbing;
    private Plate.Edge climbingOver;
    private double speedKept;

    Wheel(Terrain terrain, double ahead, double left, double radius, double load, double liftEffort) {
        this.terrain = terrain;
        this.ahead = ahead;
        this.left = left;
        this.radius = radius;
        this.load = load;
        this.liftEffort = liftEffort;
    }

    /**
     * Sets what it would meet an edge with.
     *
     * @param speed the body's, in mm/s
     * @param spin the body's, in rad/s
     * @param motorEffort its motor's power times its strength, positive forwards
     * @param inTheAir how far it is off the ground
     */
    public void prepare(Frame body, double speed, double spin, double motorEffort, double inTheAir) {
        x = body.worldX(ahead, left);
        y = body.worldY(ahead, left);
        speedAhead = speed - spin * left;
        speedLeft = spin * ahead;
        effort = motorEffort;
        lift = inTheAir;
    }

    /** The part of a short move that it can make before an edge that it cannot climb; 1 if there is none. */
    public double freeFraction(Frame to) {
        climbing = null;
        double toX = to.worldX(ahead, left);
        double toY = to.worldY(ahead, left);
        Plate next = terrain.plateAt(toX, toY, 0, Double.POSITIVE_INFINITY);
        if (next == null || plate != null && next.height() <= plate.height()) {
            return 1;
        }
        Plate.Edge edge = next.edgeEntered(x, y, toX, toY);
        double gap = edge.outside(x, y);
        double closing = gap - edge.outside(toX, toY);
        if (closing <= 0) {
            return 1;
        }
        if (!climbs(edge, edge.ramp() ? 0 : next.height() - level() - lift, to)) {
            return PortableMath.clamp(gap / closing, 0, Math.nextDown(1.0));
        }
        climbing = next;
        climbingOver = edge;
        return 1;
    }

    /**
     * Follows the body through all or part of the move last looked at.
     *
     * @return the share of its speed that it keeps, which is less than 1 if it struck an edge and got up
     */
    public double follow(Frame body) {
        double fromX = x;
        double fromY = y;
        x = body.worldX(ahead, left);
        y = body.worldY(ahead, left);
        double kept = 1;
        if (climbing != null && climbing.outside(x, y) <= 0) {
            height += PortableMath.clamp(climbing.height() - height, 0, lift);
            moveTo(climbing, climbingOver);
            kept = speedKept;
        } else if (plate != null && plate.outside(x, y) > Plate.SEAM) {
            leavePlate();
        }
        climbing = null;
        if (height != level()) {
            double rolled = PortableMath.length(x - fromX, y - fromY);
            height = PortableMath.clamp(level(), height - rolled, height + rolled);
        }
        return kept;
    }

    /** How high it has risen. It rolls over an edge at a slope of 45 degrees. */
    public double height() {
        return height;
    }

    void place(Frame body) {
        prepare(body, 0, 0, 0, 0);
        moveTo(terrain.plateAt(x, y, 0, Double.POSITIVE_INFINITY), null);
        height = level();
    }

    private double level() {
        return plate == null ? 0 : plate.height();
    }

    /** The wheel pivots about the edge, which it touches at an angle from the vertical whose cosine is 1 - rise / radius. */
    private boolean climbs(Plate.Edge edge, double rise, Frame body) {
        speedKept = Math.min(1, 1 - rise / radius);
        if (rise <= 0 || rise >= radius) {
            return rise <= 0;
        }
        double inwardsAhead = -edge.normalX() * body.cos() - edge.normalY() * body.sin();
        double inwardsLeft = edge.normalX() * body.sin() - edge.normalY() * body.cos();
        double runUp = speedAhead * inwardsAhead + speedLeft * inwardsLeft;
        return runUp * speedKept >= Math.sqrt(2 * GRAVITY * load * rise)
                || effort * Math.signum(inwardsAhead) >= liftEffort * Math.sqrt(1 - speedKept * speedKept);
    }

    private void leavePlate() {
        Plate.Edge edge = plate.edgeNear(x, y);
        Plate next = terrain.plateAt(x, y, Plate.SEAM, plate.height());
        if (!edge.exit() && (next == null || next.height() < plate.height())) {
            plate.platform().fall();
        }
        moveTo(next, edge);
    }

    private void moveTo(Plate next, Plate.Edge over) {
        boolean samePlatform = plate != null && next != null && plate.platform() == next.platform();
        if (plate != null) {
            plate.countWheel(-1);
            if (!samePlatform) {
                plate.platform().leave(over);
            }
        }
        if (next != null) {
            next.countWheel(1);
            if (!samePlatform) {
                next.platform().arrive(over, terrain.wheelCount());
            }
        }
        plate = next;
    }
}
