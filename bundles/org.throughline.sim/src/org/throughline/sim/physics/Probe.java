package org.throughline.sim.physics;

/** A truth signal that is worked out only when a check reads it, and is not recorded. It must not allocate. */
public interface Probe {
    double read(Chassis chassis, World world);
}
