package org.throughline.sim.physics;

import java.util.List;

import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Pose;

/** The robot as a rigid body, which a drive moves through the world. */
public final class Chassis {
    private final Frame frame;
    private final Collider collider;
    private final Gates gates;
    private final Tally travelled = new Tally();
    private Incidents incidents = new Incidents() { };
    private double turned;
    private double pitch;
    private boolean collided;
    private boolean blocked;

    Chassis(Pose start, Collider collider, Gates gates) {
        this.frame = new Frame(start);
        this.collider = collider;
        this.gates = gates;
    }

    /**
     * Moves {@code distance} mm along an arc that turns {@code turn} degrees, stopping at the first contact.
     *
     * @return the part of the move that was made; less than 1 only on contact
     */
    public double move(double distance, double turn) {
        if (distance == 0 && turn == 0) {
            return 1;
        }
        double part = collider.freeFraction(frame, distance, turn);
        gates.follow(frame, part * distance, part * turn, incidents);
        frame.advance(part * distance, part * turn);
        travelled.add(Math.abs(part * distance));
        turned += part * turn;
        if (part < 1 && !blocked) {
            collided = true;
            incidents.collided(collider.blocker(), frame.x(), frame.y());
        }
        blocked = part < 1;
        return part;
    }

    /** Something that moves has run into the body. */
    void struckBy(String obstacle) {
        collided = true;
        incidents.collided(obstacle, frame.x(), frame.y());
    }

    public Collider collider() {
        return collider;
    }

    public void reportTo(Incidents listener) {
        incidents = listener;
    }

    /** Where the robot is. Only {@link #move} may change it. */
    public Frame frame() {
        return frame;
    }

    /** The length of the origin's path, in mm. */
    public double travelled() {
        return travelled.sum();
    }

    /** The degrees turned to the left since the start, without wrapping. */
    public double turned() {
        return turned;
    }

    /** The degrees that the nose has risen since the start. */
    public double pitch() {
        return pitch;
    }

    public void setPitch(double degrees) {
        pitch = degrees;
    }

    /** Whether the body has run into anything so far. */
    public boolean collided() {
        return collided;
    }

    /** The names of the obstacles that the body overlaps or touches now. */
    public List<String> obstaclesTouched() {
        return collider.touching(frame);
    }
}
