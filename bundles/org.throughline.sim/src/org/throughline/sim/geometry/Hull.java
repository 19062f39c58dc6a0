package org.throughline.sim.geometry;

/** A rectangle centred on a frame, which may move. One thread at a time. */
public final class Hull {
    private final Frame frame;
    private final double halfLength;
    private final double halfWidth;
    private final double radius;
    private final Bounds local;
    private final Ray localRay = new Ray();

    public Hull(Frame frame, double length, double width) {
        this.frame = frame;
        halfLength = length / 2;
        halfWidth = width / 2;
        radius = PortableMath.length(halfLength, halfWidth);
        local = new Bounds(-halfLength, -halfWidth, halfLength, halfWidth);
    }

    public Frame frame() {
        return frame;
    }

    public double length() {
        return 2 * halfLength;
    }

    public double width() {
        return 2 * halfWidth;
    }

    /** From the centre to a corner. */
    public double radius() {
        return radius;
    }

    /** Corners count counter-clockwise from the back right one, and repeat after four. */
    public double cornerX(int corner) {
        return frame.worldX(ahead(corner), left(corner));
    }

    public double cornerY(int corner) {
        return frame.worldY(ahead(corner), left(corner));
    }

    public boolean contains(double x, double y) {
        return Math.abs(frame.aheadOf(x, y)) <= halfLength && Math.abs(frame.leftOf(x, y)) <= halfWidth;
    }

    /** No more than the distance between the two; zero or less when they meet. */
    public double gapTo(Hull other) {
        return Math.max(gapAlongOwnAxes(other), other.gapAlongOwnAxes(this));
    }

    /** How far along the ray the rectangle is, or only its outline if it is not solid. Infinite for a miss. */
    public double distance(double x, double y, double dx, double dy, boolean solid) {
        localRay.aim(frame.aheadOf(x, y), frame.leftOf(x, y), dx * frame.cos() + dy * frame.sin(),
                dy * frame.cos() - dx * frame.sin());
        return localRay.distanceTo(local, solid);
    }

    private double gapAlongOwnAxes(Hull other) {
        double cos = Math.abs(frame.cos() * other.frame.cos() + frame.sin() * other.frame.sin());
        double sin = Math.abs(frame.cos() * other.frame.sin() - frame.sin() * other.frame.cos());
        double ahead = Math.abs(frame.aheadOf(other.frame.x(), other.frame.y()));
        double aside = Math.abs(frame.leftOf(other.frame.x(), other.frame.y()));
        return Math.max(ahead - halfLength - cos * other.halfLength - sin * other.halfWidth,
                aside - halfWidth - sin * other.halfLength - cos * other.halfWidth);
    }

    private double ahead(int corner) {
        return (corner + 1 & 2) == 0 ? -halfLength : halfLength;
    }

    private double left(int corner) {
        return (corner & 2) == 0 ? -halfWidth : halfWidth;
    }
}
