package org.throughline.sim.run;

/**
 * A state of the controller.
 *
 * @param parent an index into the same list, or {@link #TOP}
 * @param part the path of the part whose machine has it; empty for the controller's own
 * @param initial whether it is a leaf that its machine starts in
 */
public record StateInfo(String name, int parent, boolean leaf, String part, boolean initial) {
    public static final int TOP = -1;

    public StateInfo(String name, int parent, boolean leaf) {
        this(name, parent, leaf, "", false);
    }

    /** Whether it is where a part starts, and so most likely waits. */
    public boolean resting() {
        return initial && !part.isEmpty();
    }

    /** Without the path of its part. */
    public String nameInPart() {
        return !part.isEmpty() && name.startsWith(part + ".") ? name.substring(part.length() + 1) : name;
    }
}
