package org.throughline.sim.physics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.geometry.Segment;

/** Finds how much of a move the body can make, by advancing in stretches that are each sure to be free. */
public final class Collider {
    /** How far beyond the body obstacles are looked for, in mm, and so how long one look can last. */
    private static final double LOOKOUT = 200;
    /** A stretch shorter than this, in mm, means contact. */
    static final double NO_PROGRESS = 1e-9;
    /** Only a body that scrapes along at the contact gap needs this many stretches; it counts as touching. */
    static final int MOST_STRETCHES = 10_000;

    private final List<Obstacle> obstacles;
    private final Edges edges;
    private final Mover[] movers;
    private final Hull hull;
    private final HullSweep hullSweep;
    /** Holds every name from the start, so that noting a hit allocates nothing. */
    private final Map<String, Boolean> hits = new HashMap<>();
    private final Approach approach;
    private final double radius;
    private final Frame probe = new Frame(Pose.ORIGIN);
    /** Every point of the body can travel this far without touching anything. */
    private double clearance;
    private String blocker;
    private String nearest;

    Collider(List<Obstacle> obstacles, List<Mover> movers, double length, double width) {
        this.obstacles = List.copyOf(obstacles);
        this.movers = movers.toArray(Mover[]::new);
        edges = new Edges(obstacles);
        hull = new Hull(new Frame(Pose.ORIGIN), length, width);
        hullSweep = new HullSweep(hull);
        approach = new Approach(length, width);
        radius = PortableMath.length(length, width) / 2;
        obstacles.forEach(obstacle -> hits.put(obstacle.name(), false));
        movers.forEach(mover -> hits.put(mover.name(), false));
    }

    /** Whether the robot and this obstacle have met so far. */
    public boolean hasHit(String obstacle) {
        return hits.getOrDefault(obstacle, false);
    }

    void noteHit(String obstacle) {
        hits.put(obstacle, true);
    }

    /** The body at this frame, until the next call. */
    Hull body(Frame frame) {
        hull.frame().copy(frame);
        return hull;
    }

    Edges edges() {
        return edges;
    }

    /** The part of the move that is free, from 0 to 1. The caller must then make exactly that part. */
    double freeFraction(Frame body, double distance, double turn) {
        double part = movers.length == 0 ? 1 : freeOfMovers(body, distance, turn);
        double travel = part * (Math.abs(distance) + Math.abs(turn) * PortableMath.RADIANS_PER_DEGREE * radius);
        clearance -= travel;
        if (clearance <= 0 && part > 0) {
            part *= sweep(body, part * distance, part * turn, travel);
        }
        if (part < 1) {
            noteHit(blocker);
        }
        return part;
    }

    private double freeOfMovers(Frame body, double distance, double turn) {
        double part = 1;
        for (Mover mover : movers) {
            double free = hullSweep.freeFraction(body, distance, turn, mover.hull());
            if (free < part) {
                part = free;
                blocker = mover.name();
            }
        }
        return part;
    }

    /** The obstacle that cut the last move short. */
    String blocker() {
        return blocker;
    }

    List<String> touching(Frame body) {
        Stream<String> standing = obstacles.stream().filter(obstacle -> obstacle.contains(body.x(), body.y())
                || obstacle.outline().stream().anyMatch(edge -> touches(body, edge, obstacle.radius()))).map(Obstacle::name);
        return Stream.concat(standing, Arrays.stream(movers).filter(mover -> mover.hull().gapTo(body(body)) <= Approach.CONTACT)
                .map(Mover::name)).toList();
    }

    private boolean touches(Frame body, Segment edge, double edgeRadius) {
        approach.measure(body, edge, edgeRadius);
        return approach.gap() <= Approach.CONTACT;
    }

    private double sweep(Frame body, double distance, double turn, double travel) {
        int count = edges.findNear(body.x(), body.y(), radius + Math.abs(distance) + LOOKOUT);
        // After one full turn the arc repeats itself.
        double horizon = Math.abs(turn) > 360 ? 360 / Math.abs(turn) : 1;
        approach.move(distance, turn * PortableMath.RADIANS_PER_DEGREE);
        probe.copy(body);
        double done = 0;
        for (int stretch = 0; stretch < MOST_STRETCHES; stretch++) {
            double time = safeTime(count);
            if (done + time >= horizon) {
                clearance -= travel;
                return 1;
            }
            if (time * travel < NO_PROGRESS) {
                break;
            }
            done += time;
            probe.copy(body);
            probe.advance(done * distance, done * turn);
        }
        clearance = 0;
        blocker = nearest;
        return done;
    }

    /** How long the probe is sure to stay free of the edges found. Also takes its clearance. */
    private double safeTime(int count) {
        double time = Double.POSITIVE_INFINITY;
        clearance = LOOKOUT;
        for (int i = 0; i < count; i++) {
            approach.measure(probe, edges.segment(i), edges.owner(i).radius());
            clearance = Math.min(clearance, approach.gap() - 2 * Approach.CONTACT);
            if (approach.safeTime() < time) {
                time = approach.safeTime();
                nearest = edges.owner(i).name();
            }
        }
        return time;
    }
}
