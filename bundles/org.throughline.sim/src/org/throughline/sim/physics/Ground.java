package org.throughline.sim.physics;

/** What lies under tape and patches. Darkness runs from 0, as bare floor, to 1, as tape. It must not allocate. */
public interface Ground {
    double darknessAt(double x, double y);

    /** The mean over a disc. */
    double darknessWithin(double x, double y, double radius);
}
