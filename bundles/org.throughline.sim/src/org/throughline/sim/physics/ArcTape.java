package org.throughline.sim.physics;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.DiscClip;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;

/** A sector of a ring of tape, of at most a quarter turn. */
public final class ArcTape implements TapePiece {
    public static final double LARGEST_SWEEP = 90;

    /** At the ring's centre, facing the end from which the sector runs counter-clockwise. */
    private final Frame hub;
    private final double sweep;
    private final double endCos;
    private final double endSin;
    private final double middle;
    private final double inner;
    private final double outer;
    private final boolean pinched;

    /** The turn is in degrees, positive to the left. */
    public ArcTape(Pose start, double radius, double turn, double width) {
        Frame from = new Frame(start);
        double toCentre = Math.copySign(radius, turn);
        double facing = turn > 0 ? start.heading() - 90 : start.heading() + 90 + turn;
        hub = new Frame(new Pose(from.worldX(0, toCentre), from.worldY(0, toCentre), facing));
        sweep = Math.abs(turn);
        endCos = PortableMath.cosDegrees(sweep);
        endSin = PortableMath.sinDegrees(sweep);
        middle = radius;
        pinched = radius < width / 2;
        inner = pinched ? 0 : radius - width / 2;
        outer = radius + width / 2;
    }

    @Override
    public Bounds bounds() {
        // The outer edge stays within its end points and the point where their tangents meet.
        return corner(inner, 0).union(corner(outer, 0)).union(corner(outer, outer * endSin / (1 + endCos)))
                .union(corner(inner * endCos, inner * endSin)).union(corner(outer * endCos, outer * endSin));
    }

    @Override
    public double bend() {
        return pinched ? Double.POSITIVE_INFINITY : sweep;
    }

    @Override
    public boolean contains(double x, double y) {
        double u = hub.aheadOf(x, y);
        double v = hub.leftOf(x, y);
        double distance = PortableMath.length(u, v);
        return distance >= inner - SEAM && distance <= outer + SEAM && u >= -SEAM && v >= -SEAM
                && u * endSin - v * endCos >= -SEAM;
    }

    @Override
    public double offset(double x, double y) {
        double u = hub.aheadOf(x, y);
        double v = hub.leftOf(x, y);
        if (u >= 0 && v >= 0 && u * endSin - v * endCos >= 0) {
            return Math.abs(PortableMath.length(u, v) - middle);
        }
        return Math.min(PortableMath.length(u - middle, v), PortableMath.length(u - middle * endCos, v - middle * endSin));
    }

    @Override
    public double areaWithin(double x, double y, double radius) {
        double u = hub.aheadOf(x, y);
        double v = hub.leftOf(x, y);
        double distance = PortableMath.length(u, v);
        double beforeEnd = u * endSin - v * endCos;
        if (distance >= outer + radius || distance <= inner - radius || v <= -radius || beforeEnd <= -radius) {
            return 0;
        }
        double alongEnd = u * endCos + v * endSin;
        return DiscClip.arc(outer, sweep, u, v, radius) - DiscClip.arc(inner, sweep, u, v, radius)
                + DiscClip.edge(v, inner - u, outer - u, radius)
                + DiscClip.edge(beforeEnd, inner - alongEnd, outer - alongEnd, radius);
    }

    @Override
    public void cover(ScanLine line) {
        double cos = hub.cos();
        double sin = hub.sin();
        line.begin();
        line.keepSide(hub.x(), hub.y(), -sin, cos, 0);
        line.keepSide(hub.x(), hub.y(), sin * endCos + cos * endSin, sin * endSin - cos * endCos, 0);
        line.addWithinRing(hub.x(), hub.y(), inner, outer);
    }

    private Bounds corner(double u, double v) {
        return Bounds.around(hub.worldX(u, v), hub.worldY(u, v), SEAM);
    }
}
