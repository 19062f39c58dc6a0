package org.throughline.sim.hakoniwa;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

import org.throughline.sim.catalogue.Numbers;

/** The world's side of the protocol: the time rule within a run, and the paper's flags between runs. It serves one thread. */
public final class WorldEnd implements Closeable {
    /** The world steps only while it is less than this ahead of the controller. */
    public static final long LEAD_MICROS = 20_000;

    static final long FIRST_TIME = 1;

    private static final long PUBLISH_MICROS = 10_000;
    private static final long REPEAT_NANOS = 10_000_000;
    private static final Duration FAREWELL = Duration.ofSeconds(1);

    /** The paper's, in the order of their numbers. */
    enum Event { NONE, GOAL, TIME_OVER, HIT_WALL }

    private final Link link;
    private final Peer peer;
    private final Duration timeout;
    private final Traffic traffic = new Traffic();
    private final ByteBuffer actuators = Layout.blank(Layout.PACKET_BYTES);
    private final BitSet resets = new BitSet();
    private ByteBuffer sensors = Layout.sensorPacket();
    private BooleanSupplier cancelled = () -> false;
    private long time = FIRST_TIME;
    private long published;
    /** Whether this controller has raised the start flag, and so knows the paper's extension. */
    private boolean usesFlags;
    private boolean hasRun;
    private boolean over;

    /** @param timeout how long the controller may keep the world waiting */
    public WorldEnd(Link link, Peer peer, Duration timeout) {
        this.link = link;
        this.peer = peer;
        this.timeout = timeout;
    }

    public Traffic traffic() {
        return traffic;
    }

    /** Waits for the controller to leave the run before, and gives the blank sensor packet of the next. */
    ByteBuffer reset(List<String> names, float[] parameters, BooleanSupplier cancel) throws IOException {
        cancelled = cancel;
        if (hasRun && peer.stop()) {
            link.forgetPeer();
            usesFlags = false;
        } else if (hasRun) {
            await(() -> usesFlags ? !flag(Layout.START_FLAG) : actuators.getLong(Layout.WORLD_TIME) <= FIRST_TIME,
                    usesFlags ? "to lower its start flag after the run" : "to start afresh for the next run");
        }
        hasRun = true;
        over = false;
        time = FIRST_TIME;
        Arrays.fill(actuators.array(), (byte) 0);
        resets.clear();
        sensors = Layout.sensorPacket().putInt(Layout.SIGNATURE, Layout.signature(names));
        for (int i = 0; i < parameters.length; i++) {
            sensors.putFloat(Layout.PARAMETERS + i * Float.BYTES, parameters[i]);
        }
        return sensors;
    }

    /** The parameters are published first, as a controller may read them as soon as it starts. */
    void connect() throws IOException {
        publish();
        peer.start();
        await(this::running, "to connect");
        publish();
    }

    /** Publishes the sensors as of this time, and returns once the world may take another step. */
    void reach(long worldTime) throws IOException {
        time = worldTime;
        receive();
        if (!mayStep()) {
            await(this::mayStep, "to catch up");
        } else if (time - published >= PUBLISH_MICROS) {
            publish();
        }
    }

    void finish(Event event, long goalMicros) throws IOException {
        over = true;
        sensors.putInt(Layout.EVENT, event.ordinal()).putInt(Layout.GOAL_TIME_HIGH, (int) (goalMicros >>> Integer.SIZE))
                .putInt(Layout.GOAL_TIME_LOW, (int) goalMicros);
        publish();
    }

    ByteBuffer actuators() {
        return actuators;
    }

    /** Whether a packet since the last call had this reset request. */
    boolean takeReset(int offset) {
        boolean asked = resets.get(offset);
        resets.clear(offset);
        return asked;
    }

    private boolean running() {
        return controllerTime() > 0 && (!usesFlags || flag(Layout.START_FLAG));
    }

    private boolean mayStep() {
        return running() && controllerTime() - time > -LEAD_MICROS;
    }

    private long controllerTime() {
        return actuators.getLong(Layout.CONTROLLER_TIME);
    }

    private boolean flag(int offset) {
        return actuators.getInt(offset) != 0;
    }

    private void publish() throws IOException {
        published = time;
        link.send(sensors.putLong(Layout.WORLD_TIME, time));
    }

    private void receive() throws IOException {
        for (int taken = 0; taken < Layout.PACKET_BYTES; taken++) {
            ByteBuffer packet = link.receive(traffic);
            if (packet == null) {
                return;
            }
            take(packet);
        }
    }

    private void take(ByteBuffer packet) {
        boolean started = packet.getInt(Layout.START_FLAG) != 0;
        if (usesFlags && !started && controllerTime() == 0 && packet.getInt(Layout.END_FLAG) == 0) {
            // It has not seen the reset yet, and repeats its answer to the run before.
            return;
        }
        if (isStale(packet)) {
            traffic.note(Traffic.Fate.STALE);
            return;
        }
        traffic.note(Traffic.Fate.ACCEPTED);
        usesFlags |= started;
        actuators.put(0, packet, 0, Layout.PACKET_BYTES);
        for (int offset = Layout.ENCODER_RESETS; offset <= Layout.GYRO_RESET; offset += Integer.BYTES) {
            if (flag(offset)) {
                resets.set(offset);
            }
        }
    }

    /** A packet that has seen a time that is still to come belongs to an earlier run. After a run, clocks may start again. */
    private boolean isStale(ByteBuffer packet) {
        return !over && packet.getInt(Layout.END_FLAG) == 0 && (packet.getLong(Layout.CONTROLLER_TIME) < controllerTime()
                || Long.compareUnsigned(packet.getLong(Layout.WORLD_TIME), time) > 0);
    }

    private void await(BooleanSupplier done, String purpose) throws IOException {
        long heard = traffic.count(Traffic.Fate.ACCEPTED);
        if (!waitFor(() -> done.getAsBoolean() || flag(Layout.END_FLAG) || peer.ending().isPresent(), timeout)) {
            throw failure("hakoniwa-timeout", "Timed out after " + Numbers.exact(timeout.toMillis() / 1e3) + " s at "
                    + link.place() + ", waiting for the controller " + purpose + ". "
                    + (traffic.count(Traffic.Fate.ACCEPTED) == heard ? "It was silent."
                            : "It sent packets, with its time at " + controllerTime() + " µs and its start flag at "
                                    + actuators.getInt(Layout.START_FLAG) + "."));
        }
        if (flag(Layout.END_FLAG) || !done.getAsBoolean()) {
            throw failure("hakoniwa-ended", "The controller left while the world waited for it " + purpose + ". "
                    + peer.ending().orElse("It raised its end flag."));
        }
    }

    private PeerException failure(String code, String message) {
        return new PeerException(code, message + " The world's time is " + time + " µs.");
    }

    /** The packet is repeated meanwhile, since a datagram may be lost. */
    private boolean waitFor(BooleanSupplier done, Duration patience) throws IOException {
        long begin = System.nanoTime();
        long sent = begin - REPEAT_NANOS;
        while (!done.getAsBoolean()) {
            long now = System.nanoTime();
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("The run was cancelled.");
            }
            if (now - sent >= REPEAT_NANOS) {
                publish();
                sent = now;
            }
            link.await();
            receive();
            if (now - begin > patience.toNanos()) {
                return done.getAsBoolean();
            }
        }
        return true;
    }

    /** Tells the controller that no run follows. */
    @Override
    public void close() throws IOException {
        try (link) {
            cancelled = () -> false;
            sensors.putInt(Layout.END_FLAG, 1);
            publish();
            waitFor(() -> !usesFlags || flag(Layout.END_FLAG) || peer.ending().isPresent(), FAREWELL);
        } finally {
            peer.stop();
        }
    }
}
