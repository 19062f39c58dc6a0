package org.throughline.sim.physics;

/** What feeds the drive's motors. Until a battery is fitted, it holds their nominal voltage for ever. */
public final class Supply {
    private double charged = 1;
    private double nominal = 1;
    private double sag;
    private double drain;
    private double load;
    private double fullLoadSeconds;

    Supply() {
    }

    /** In volts; {@code drain} is for each second at full load. */
    public void fit(double voltage, double nominalVoltage, double fullLoadSag, double fullLoadDrain) {
        charged = voltage;
        nominal = nominalVoltage;
        sag = fullLoadSag;
        drain = fullLoadDrain;
    }

    /** From 0 to 1. */
    public void setLoad(double newLoad) {
        load = newLoad;
    }

    public void run(double seconds) {
        fullLoadSeconds += load * seconds;
    }

    public double voltage() {
        return Math.max(0, charged - drain * fullLoadSeconds - sag * load);
    }

    /** What a motor's speed and torque are multiplied by. */
    public double strength() {
        return voltage() / nominal;
    }
}
