package org.throughline.sim.hakoniwa;

import java.io.IOException;
import java.util.Optional;

/** The life of the outside controller's process, as far as the world has a say in it. */
public interface Peer {
    /** Someone else starts it, and it stays from run to run. */
    Peer INDEPENDENT = new Peer() {
    };

    default void start() throws IOException {
    }

    /** Returns whether it was the world's to stop, and so is gone now. */
    default boolean stop() {
        return false;
    }

    /** Says how it ended, if it is known to have. */
    default Optional<String> ending() {
        return Optional.empty();
    }
}
