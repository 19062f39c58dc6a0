package org.throughline.sim.physics;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.DiscClip;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;

/** A rectangle of tape running ahead from a pose. */
public final class StraightTape implements TapePiece {
    private final Frame start;
    private final double length;
    private final double halfWidth;

    public StraightTape(Pose start, double length, double width) {
        this.start = new Frame(start);
        this.length = length;
        this.halfWidth = width / 2;
    }

    @Override
    public Bounds bounds() {
        return Bounds.of(start.x(), start.y(), start.worldX(length, 0), start.worldY(length, 0)).grown(halfWidth + SEAM);
    }

    @Override
    public double bend() {
        return 0;
    }

    @Override
    public boolean contains(double x, double y) {
        double ahead = start.aheadOf(x, y);
        return ahead >= -SEAM && ahead <= length + SEAM && Math.abs(start.leftOf(x, y)) <= halfWidth + SEAM;
    }

    @Override
    public double offset(double x, double y) {
        double ahead = start.aheadOf(x, y);
        return PortableMath.length(ahead - PortableMath.clamp(ahead, 0, length), start.leftOf(x, y));
    }

    @Override
    public double areaWithin(double x, double y, double radius) {
        double back = -start.aheadOf(x, y);
        double front = back + length;
        double right = -halfWidth - start.leftOf(x, y);
        double left = right + 2 * halfWidth;
        if (back >= radius || front <= -radius || right >= radius || left <= -radius) {
            return 0;
        }
        return DiscClip.edge(front, right, left, radius) + DiscClip.edge(-back, right, left, radius)
                + DiscClip.edge(left, back, front, radius) + DiscClip.edge(-right, back, front, radius);
    }

    @Override
    public void cover(ScanLine line) {
        line.begin();
        line.keepSide(start.x(), start.y(), start.cos(), start.sin(), 0);
        line.keepSide(start.x(), start.y(), -start.cos(), -start.sin(), -length);
        line.keepSide(start.x(), start.y(), -start.sin(), start.cos(), -halfWidth);
        line.keepSide(start.x(), start.y(), start.sin(), -start.cos(), -halfWidth);
        line.add();
    }
}
