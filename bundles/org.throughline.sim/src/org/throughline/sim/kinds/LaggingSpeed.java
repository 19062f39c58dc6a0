package org.throughline.sim.kinds;

/** A speed that follows its target as a first-order lag, solved exactly over each step. */
final class LaggingSpeed {
    /** Ending the lag's tail here lets a drive come to rest, and keeps slow subnormal numbers out of the loop. */
    private static final double SETTLED = 1e-9;

    private final double step;
    /** The part of the gap to the target that is left after a step. */
    private final double decay;
    /** The integral of that part over a step. */
    private final double carry;
    private double target;
    private double speed;

    LaggingSpeed(double lag, double step) {
        this.step = step;
        decay = lag == 0 ? 0 : StrictMath.exp(-step / lag);
        carry = lag == 0 ? 0 : -lag * StrictMath.expm1(-step / lag);
    }

    void aimAt(double newTarget) {
        target = newTarget;
    }

    /** Runs for one step, and returns how far that goes if nothing holds it. */
    double run() {
        double gap = speed - target;
        speed = Math.abs(gap) < SETTLED ? target : target + gap * decay;
        return target * step + gap * carry;
    }

    double now() {
        return speed;
    }

    void slow(double shareKept) {
        speed *= shareKept;
    }

    void stall() {
        speed = 0;
    }
}
