package org.throughline.sim.physics;

import org.throughline.sim.geometry.PortableMath;

/** A cone that is aimed again for each use, and keeps the distance to the nearest thing that it is shown. */
final class Beam {
    private double x;
    private double y;
    private double dx;
    private double dy;
    private double halfCos;
    private double nearest;

    void aim(double fromX, double fromY, double towardsX, double towardsY, double cosOfHalfAngle, double limit) {
        x = fromX;
        y = fromY;
        dx = towardsX;
        dy = towardsY;
        halfCos = cosOfHalfAngle;
        nearest = limit;
    }

    /** Considers only the edge's nearest point: if that is outside the cone, the nearest one inside is on the cone's side. */
    void show(double x1, double y1, double x2, double y2, double radius) {
        double squared = (x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1);
        double part = squared == 0 ? 0 : PortableMath.clamp(((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / squared, 0, 1);
        double toX = x1 + part * (x2 - x1) - x;
        double toY = y1 + part * (y2 - y1) - y;
        double distance = PortableMath.length(toX, toY);
        if (toX * dx + toY * dy >= distance * halfCos) {
            nearest = Math.min(nearest, Math.max(0, distance - radius));
        }
    }

    double nearest() {
        return nearest;
    }
}
