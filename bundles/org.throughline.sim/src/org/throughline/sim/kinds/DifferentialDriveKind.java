package org.throughline.sim.kinds;

import java.util.List;
import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.physics.Site;

/** Two driven wheels on one axle. */
public final class DifferentialDriveKind extends WheeledKind {
    public DifferentialDriveKind() {
        super("DifferentialDrive", "Two wheels, either side of the robot's origin. Each wheel's speed "
                + "approaches power/100 × `topSpeed` as a first-order lag. Wheels never slip: while an obstacle blocks the body, "
                + "both stall and their encoders stand still. A robot without a drive stays where it is.",
                List.of(WHEEL, TREAD, TOP_SPEED, LAG, NOISE, MISMATCH, CLIMB_POWER),
                List.of(LEFT, RIGHT, LEFT_ENCODER, RIGHT_ENCODER));
    }

    @Override
    public void install(Configuration configuration, Site site) {
        DrivenAxle axle = new DrivenAxle(configuration, site);
        Drive drive = new Drive(axle, null, site.terrain().isFlat() ? null : new PlateRide(configuration, site, axle, null));
        site.addActuator(drive);
        site.addSensor(drive);
    }
}
