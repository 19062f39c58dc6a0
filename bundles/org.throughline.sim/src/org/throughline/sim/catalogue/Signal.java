package org.throughline.sim.catalogue;

/**
 * A value that a device takes from the controller (an input) or gives to it (an output).
 *
 * @param isTruth an output that checks may read, but that cannot be connected to the controller
 */
public record Signal(String name, Direction direction, Type type, Dimension dimension, String description, boolean isTruth) {
    /** As the device sees it: a motor's power is an input, a sensor's reading an output. */
    public enum Direction { INPUT, OUTPUT }

    public enum Type { BOOL, INT, REAL }

    public static Signal input(String name, Type type, Dimension dimension, String description) {
        return new Signal(name, Direction.INPUT, type, dimension, description, false);
    }

    public static Signal output(String name, Type type, Dimension dimension, String description) {
        return new Signal(name, Direction.OUTPUT, type, dimension, description, false);
    }

    public static Signal truth(String name, Type type, Dimension dimension, String description) {
        return new Signal(name, Direction.OUTPUT, type, dimension, description, true);
    }

    public boolean isInput() {
        return direction == Direction.INPUT;
    }
}
