package org.throughline.sim.physics;

/**
 * A painted area, which hides the tape and the earlier patches under it.
 *
 * @param owner patches of one owner do not overlap
 * @param darkness from 0, as bare floor, to 1, as tape
 */
public record Patch(String owner, TapePiece area, double darkness) {
}
