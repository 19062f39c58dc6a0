package org.throughline.sim.physics;

import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Segment;

/**
 * Bounds how long a rectangular body can follow an arc before it might touch an edge. A rectangle and a segment are apart
 * exactly when one of three axes separates them: the body's two, or the edge's normal. Along an axis every vertex has a known
 * gap, closing speed and greatest acceleration, which give a time for which that axis is sure to keep separating.
 */
final class Approach {
    /** The gap in mm at which a body stops. Being above zero, it tells even a point which side of a wall it is on. */
    static final double CONTACT = 1e-7;

    private final double halfLength;
    private final double halfWidth;
    private double speed;
    private double spin;
    private double gap;
    private double safeTime;

    Approach(double length, double width) {
        halfLength = length / 2;
        halfWidth = width / 2;
    }

    /** Sets the motion per unit of time, in mm and radians. */
    void move(double distance, double radians) {
        speed = distance;
        spin = radians;
    }

    /** Works out {@link #gap} and {@link #safeTime} for the body at this frame. */
    void measure(Frame body, Segment edge, double radius) {
        if (radius > 0) {
            measureDisc(body.aheadOf(edge.x1(), edge.y1()), body.leftOf(edge.x1(), edge.y1()), radius);
        } else {
            measureEdge(body, edge.x1(), edge.y1(), edge.x2(), edge.y2(), edge.dx(), edge.dy());
        }
    }

    /** Likewise for the side of a rectangle that starts at this corner. */
    void measure(Frame body, Hull other, int corner) {
        Frame frame = other.frame();
        boolean lengthwise = corner % 2 == 0;
        measureEdge(body, other.cornerX(corner), other.cornerY(corner), other.cornerX(corner + 1), other.cornerY(corner + 1),
                lengthwise ? frame.cos() : -frame.sin(), lengthwise ? frame.sin() : frame.cos());
    }

    private void measureEdge(Frame body, double fromX, double fromY, double toX, double toY, double dx, double dy) {
        double x1 = body.aheadOf(fromX, fromY);
        double y1 = body.leftOf(fromX, fromY);
        double x2 = body.aheadOf(toX, toY);
        double y2 = body.leftOf(toX, toY);
        gap = 0;
        safeTime = 0;
        bodyAxis(Math.copySign(1, x1), 0, halfLength, x1, y1, x2, y2);
        bodyAxis(0, Math.copySign(1, y1), halfWidth, x1, y1, x2, y2);
        double across = (body.y() - fromY) * dx - (body.x() - fromX) * dy;
        double side = Math.copySign(1, across);
        edgeAxis(side * (dx * body.sin() - dy * body.cos()), side * (dx * body.cos() + dy * body.sin()), Math.abs(across));
    }

    /** The axis that separates a disc runs from the body's nearest point to its centre. */
    private void measureDisc(double x, double y, double radius) {
        double outX = x - PortableMath.clamp(x, -halfLength, halfLength);
        double outY = y - PortableMath.clamp(y, -halfWidth, halfWidth);
        double out = PortableMath.length(outX, outY);
        gap = 0;
        safeTime = 0;
        if (separates(out - radius)) {
            safeTime = timeToClose(out - radius, -outX / out, -outY / out, x, y);
        }
    }

    /** No more than the distance between body and edge; 0 when they meet. */
    double gap() {
        return gap;
    }

    double safeTime() {
        return safeTime;
    }

    /** An axis that is fixed to the body, past which the edge's two ends move. */
    private void bodyAxis(double nx, double ny, double extent, double x1, double y1, double x2, double y2) {
        double gap1 = nx * x1 + ny * y1 - extent;
        double gap2 = nx * x2 + ny * y2 - extent;
        if (separates(Math.min(gap1, gap2))) {
            safeTime = Math.max(safeTime, Math.min(timeToClose(gap1, -nx, -ny, x1, y1), timeToClose(gap2, -nx, -ny, x2, y2)));
        }
    }

    /** The edge's normal towards the body, along which the body's four corners move. */
    private void edgeAxis(double nx, double ny, double distance) {
        if (separates(distance - Math.abs(nx) * halfLength - Math.abs(ny) * halfWidth)) {
            double time = Double.POSITIVE_INFINITY;
            for (int corner = 0; corner < 4; corner++) {
                double x = (corner & 1) == 0 ? halfLength : -halfLength;
                double y = (corner & 2) == 0 ? halfWidth : -halfWidth;
                time = Math.min(time, timeToClose(distance + nx * x + ny * y, nx, ny, x, y));
            }
            safeTime = Math.max(safeTime, time);
        }
    }

    private boolean separates(double axisGap) {
        gap = Math.max(gap, axisGap);
        return axisGap > CONTACT / 2;
    }

    /** The first root of slack + opening * t - acceleration * t * t / 2, for the point (x, y) carried by the body. */
    private double timeToClose(double vertexGap, double nx, double ny, double x, double y) {
        double vx = speed - spin * y;
        double vy = spin * x;
        double opening = nx * vx + ny * vy;
        double acceleration = Math.abs(spin) * PortableMath.length(vx, vy);
        double slack = Math.max(0, vertexGap - CONTACT);
        double root = Math.sqrt(opening * opening + 2 * acceleration * slack);
        if (opening < 0) {
            return 2 * slack / (root - opening);
        }
        return acceleration == 0 ? Double.POSITIVE_INFINITY : (opening + root) / acceleration;
    }
}
