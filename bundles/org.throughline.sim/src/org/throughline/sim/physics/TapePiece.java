package org.throughline.sim.physics;

import org.throughline.sim.geometry.Bounds;

/** A stretch of black tape with flat ends. */
public interface TapePiece {
    /** Closes the hairline that rounding could leave at a joint, in mm. */
    double SEAM = 1e-9;

    Bounds bounds();

    /** How far it turns, in degrees; infinite if it bends so tightly that it overlaps its neighbours. */
    double bend();

    boolean contains(double x, double y);

    /** From a point to the nearest point of its centre line. */
    double offset(double x, double y);

    /** The area it shares with a disc. */
    double areaWithin(double x, double y, double radius);

    /** Adds the stretches of the scan line that it covers. */
    void cover(ScanLine line);
}
