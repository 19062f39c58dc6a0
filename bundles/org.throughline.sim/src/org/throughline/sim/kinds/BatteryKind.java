package org.throughline.sim.kinds;

import java.util.List;
import java.util.Optional;
import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.physics.Noise;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Site;
import org.throughline.sim.physics.Supply;
import org.throughline.sim.scene.Shape;

/** Feeds a wheeled drive. */
public final class BatteryKind extends Kind {
    private static final Property VOLTAGE = Property.number("voltage", Dimension.NONE, Range.between(0, 1000),
            "In volts, at the start and with no load.");
    private static final Property NOMINAL = Property.number("nominal", Dimension.NONE, Range.between(0.1, 1000),
            "The volts at which the motors reach their `topSpeed`.").orElse(9);
    private static final Property SAG = Property.number("sag", Dimension.NONE, Range.NOT_NEGATIVE,
            "The volts that it drops while under full load.").orElse(0);
    private static final Property DRAIN = Property.number("drain", Dimension.NONE, Range.NOT_NEGATIVE,
            "The volts that it loses for good in each second of full load.").orElse(0);
    private static final Property NOISE = Property.number("noise", Dimension.NONE, Range.NOT_NEGATIVE,
            "The standard deviation of Gaussian noise added to each reading, in volts.").orElse(0);
    private static final Signal READING = Signal.output("voltage", Signal.Type.REAL, Dimension.NONE,
            "In volts, under the present load.");

    public BatteryKind() {
        super("Battery", Role.ROBOT_PART, "Scales the speed and strength of a DifferentialDrive's or a Tricycle's motors by its "
                + "voltage / `nominal`. The load is full when both driven wheels have power ±100. Without a battery, motors "
                + "always have their nominal voltage.", List.of(VOLTAGE, NOMINAL, SAG, DRAIN, NOISE), List.of(READING));
    }

    @Override
    public Optional<String> exclusiveAs() {
        return Optional.of("battery");
    }

    @Override
    public List<Shape> draw(Configuration battery) {
        return List.of();
    }

    @Override
    public void install(Configuration battery, Site site) {
        Supply supply = site.supply();
        supply.fit(battery.number(VOLTAGE), battery.number(NOMINAL), battery.number(SAG), battery.number(DRAIN));
        double deviation = battery.number(NOISE);
        Noise noise = site.noise(battery.name());
        Port reading = site.addPort(battery.name(), READING);
        site.addSensor((robot, world) -> reading.set(supply.voltage() + noise.gaussian(deviation)));
    }
}
