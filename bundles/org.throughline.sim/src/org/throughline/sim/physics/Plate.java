package org.throughline.sim.physics;

import java.util.List;

/** A raised rectangle that wheels can stand on. */
public final class Plate {
    /** A wheel stays on a plate until it is this far beyond it, in mm, so plates this close together form one platform. */
    public static final double SEAM = 1;

    /**
     * One side, as the line where {@link #outside} is 0. The normal is a unit vector that points away from the plate.
     *
     * @param exit whether leaving over it is no fall
     * @param ramp whether a wheel rolls up it without climbing
     */
    public record Edge(double normalX, double normalY, double offset, boolean exit, boolean ramp) {
        double outside(double x, double y) {
            return normalX * x + normalY * y - offset;
        }
    }

    private final Edge[] edges;
    private final double height;
    private Platform platform = new Platform();
    private int wheels;

    /** The edges go round the plate in order. */
    public Plate(List<Edge> edges, double height) {
        this.edges = edges.toArray(Edge[]::new);
        this.height = height;
    }

    public Platform platform() {
        return platform;
    }

    /** How many wheels stand on this very plate. */
    public int wheels() {
        return wheels;
    }

    double height() {
        return height;
    }

    void joinTo(Platform shared) {
        platform = shared;
    }

    void countWheel(int change) {
        wheels += change;
    }

    /** Negative on the plate; elsewhere no more than the distance to it. */
    double outside(double x, double y) {
        return edgeNear(x, y).outside(x, y);
    }

    /** The edge that a point is furthest beyond, or from within, nearest to. */
    Edge edgeNear(double x, double y) {
        Edge nearest = edges[0];
        for (Edge edge : edges) {
            if (edge.outside(x, y) > nearest.outside(x, y)) {
                nearest = edge;
            }
        }
        return nearest;
    }

    /** The edge over which a straight move that ends on the plate comes onto it. */
    Edge edgeEntered(double fromX, double fromY, double toX, double toY) {
        Edge entered = edgeNear(fromX, fromY);
        double latest = 0;
        for (Edge edge : edges) {
            double gap = edge.outside(fromX, fromY);
            double part = gap > 0 ? gap / (gap - edge.outside(toX, toY)) : 0;
            if (part > latest) {
                latest = part;
                entered = edge;
            }
        }
        return entered;
    }

    boolean abuts(Plate other) {
        return !keepsOut(other) && !other.keepsOut(this);
    }

    private boolean keepsOut(Plate other) {
        for (Edge edge : edges) {
            if (other.leastOutside(edge) > SEAM) {
                return true;
            }
        }
        return false;
    }

    /** Neighbouring edges are square to each other, so a corner is the sum of their normals times their offsets. */
    private double leastOutside(Edge line) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < edges.length; i++) {
            Edge a = edges[i];
            Edge b = edges[(i + 1) % edges.length];
            least = Math.min(least, line.outside(a.normalX * a.offset + b.normalX * b.offset,
                    a.normalY * a.offset + b.normalY * b.offset));
        }
        return least;
    }
}
