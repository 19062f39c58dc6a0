package org.throughline.sim.physics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.PortableMath;

/** The world's plates, and the robot's wheels among them. */
public final class Terrain {
    private final List<Wheel> wheels = new ArrayList<>();
    private Plate[] plates = {};
    /** How far from the robot's origin a wheel can be on a plate. */
    private double reach;
    /** The origin can travel this far before any wheel is at a plate. */
    private double clearance;

    Terrain() {
    }

    public void add(Plate plate) {
        for (Plate other : plates) {
            if (other.platform() != plate.platform() && other.abuts(plate)) {
                Platform absorbed = other.platform();
                Arrays.stream(plates).filter(each -> each.platform() == absorbed).forEach(each -> each.joinTo(plate.platform()));
            }
        }
        plates = Arrays.copyOf(plates, plates.length + 1);
        plates[plates.length - 1] = plate;
    }

    /**
     * @param load the share of the robot's weight that it bears
     * @param liftEffort the effort with which its motor could lift that load straight up; infinite if it has none
     */
    public Wheel addWheel(double ahead, double left, double radius, double load, double liftEffort) {
        Wheel wheel = new Wheel(this, ahead, left, radius, load, liftEffort);
        wheels.add(wheel);
        reach = Math.max(reach, PortableMath.length(ahead, left) + 2 * Plate.SEAM + 2 * radius);
        return wheel;
    }

    public boolean isFlat() {
        return plates.length == 0;
    }

    /** Whether a wheel may have to do with a plate while the origin travels this far. Every move must be announced here. */
    public boolean isNear(Frame body, double travel) {
        clearance -= travel;
        if (clearance > 0) {
            return false;
        }
        clearance = Double.POSITIVE_INFINITY;
        for (Plate plate : plates) {
            clearance = Math.min(clearance, plate.outside(body.x(), body.y()) - reach - travel);
        }
        return clearance <= 0;
    }

    void place(Frame start) {
        wheels.forEach(wheel -> wheel.place(start));
    }

    int wheelCount() {
        return wheels.size();
    }

    /** The highest plate that is within {@code margin} of the point and no higher than {@code ceiling}, or null. */
    Plate plateAt(double x, double y, double margin, double ceiling) {
        Plate highest = null;
        for (Plate plate : plates) {
            if (plate.height() <= ceiling && (highest == null || plate.height() > highest.height())
                    && plate.outside(x, y) <= margin) {
                highest = plate;
            }
        }
        return highest;
    }
}
