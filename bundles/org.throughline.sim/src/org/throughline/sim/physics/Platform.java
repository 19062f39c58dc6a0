package org.throughline.sim.physics;

/** Plates that touch each other, and what the robot has done on them. */
public final class Platform {
    /** The cosine above which two edges face the same way. */
    private static final double PARALLEL = 0.999;

    private int wheels;
    private boolean carries;
    private boolean fell;
    private boolean crossed;
    /** Where the present visit began; null if the robot started on the platform. */
    private Plate.Edge entrance;
    private boolean carriedThisVisit;
    private boolean fellThisVisit;

    Platform() {
    }

    public boolean carries() {
        return carries;
    }

    public boolean fell() {
        return fell;
    }

    public boolean crossed() {
        return crossed;
    }

    void arrive(Plate.Edge over, int wheelsOfRobot) {
        if (wheels++ == 0) {
            entrance = over;
            carriedThisVisit = false;
            fellThisVisit = false;
        }
        carries = wheels == wheelsOfRobot;
        carriedThisVisit |= carries;
    }

    void fall() {
        fell = true;
        fellThisVisit = true;
    }

    void leave(Plate.Edge over) {
        carries = false;
        crossed |= --wheels == 0 && carriedThisVisit && !fellThisVisit && !isEntrance(over);
    }

    /** The edges of plates that lie side by side count as one. */
    private boolean isEntrance(Plate.Edge edge) {
        return entrance != null && edge.normalX() * entrance.normalX() + edge.normalY() * entrance.normalY() > PARALLEL
                && Math.abs(edge.offset() - entrance.offset()) <= Plate.SEAM;
    }
}
