package org.throughline.sim.geometry;

/** A half-line that is aimed again for each use, so that casting allocates nothing. */
public final class Ray {
    private double x;
    private double y;
    private double dx;
    private double dy;
    private double perX;
    private double perY;
    private double entry;
    private double exit;

    /** The direction must have length 1. */
    public void aim(double fromX, double fromY, double towardsX, double towardsY) {
        x = fromX;
        y = fromY;
        dx = towardsX;
        dy = towardsY;
        perX = 1 / dx;
        perY = 1 / dy;
    }

    /** Whether the ray meets the rectangle; if so, {@link #entry} and {@link #exit} say where. */
    public boolean meets(Bounds box) {
        double entryX = ((perX > 0 ? box.minX() : box.maxX()) - x) * perX;
        double exitX = ((perX > 0 ? box.maxX() : box.minX()) - x) * perX;
        double entryY = ((perY > 0 ? box.minY() : box.maxY()) - y) * perY;
        double exitY = ((perY > 0 ? box.maxY() : box.minY()) - y) * perY;
        // A ray that runs along a side gives NaN on that axis, and then the other axis alone decides.
        entry = entryX > entryY || Double.isNaN(entryY) ? entryX : entryY;
        exit = exitX < exitY || Double.isNaN(exitY) ? exitX : exitY;
        return entry <= exit && exit >= 0;
    }

    /** Negative when the ray starts inside the rectangle. */
    public double entry() {
        return entry;
    }

    public double exit() {
        return exit;
    }

    /** How far along the ray the rectangle is, or only its outline if it is not solid. Infinite for a miss. */
    public double distanceTo(Bounds box, boolean solid) {
        if (!meets(box)) {
            return Double.POSITIVE_INFINITY;
        }
        if (entry > 0) {
            return entry;
        }
        return solid || entry == 0 ? 0 : Math.abs(exit);
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double dx() {
        return dx;
    }

    public double dy() {
        return dy;
    }
}
