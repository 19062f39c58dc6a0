package org.throughline.sim.physics;

import java.util.function.DoubleSupplier;

import org.throughline.sim.catalogue.Signal;

/** The current value of one signal of one device. */
public final class Port {
    private final String device;
    private final Signal signal;
    /** Null unless the value is worked out when it is read. */
    private final DoubleSupplier source;
    private double value;

    Port(String device, Signal signal) {
        this(device, signal, null);
    }

    Port(String device, Signal signal, DoubleSupplier source) {
        this.source = source;
        this.device = device;
        this.signal = signal;
    }

    public String device() {
        return device;
    }

    public Signal signal() {
        return signal;
    }

    public double get() {
        return source == null ? value : source.getAsDouble();
    }

    public void set(double newValue) {
        value = newValue;
    }

    boolean isProbe() {
        return source != null;
    }
}
