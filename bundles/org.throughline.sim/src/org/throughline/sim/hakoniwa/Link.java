package org.throughline.sim.hakoniwa;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The world's end of a transport. It serves one thread. */
public interface Link extends Closeable {
    /** The next well-formed actuator packet, good until the next call; null if there is none now. */
    ByteBuffer receive(Traffic traffic) throws IOException;

    void send(ByteBuffer sensors) throws IOException;

    /** Returns when a packet may have come, and after a few milliseconds at the latest. */
    void await() throws IOException;

    /** Discards what a controller that has ended left behind. */
    void forgetPeer() throws IOException;

    /** How many parameters a sensor packet holds. */
    int parameterRoom();

    /** What a controller needs to find this end: an address and port, or a folder. */
    String place();
}
