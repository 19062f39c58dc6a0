package org.throughline.sim.geometry;

/** A straight, or a part of an arc. The turn is in degrees, positive to the left; with no length it is a sharp corner. */
public record Stretch(Pose start, double length, double radius, double turn) {
    public Frame at(double part) {
        Frame frame = new Frame(start);
        frame.advance(part * length, part * turn);
        return frame;
    }
}
