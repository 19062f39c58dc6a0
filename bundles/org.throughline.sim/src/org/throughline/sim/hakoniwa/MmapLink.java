package org.throughline.sim.hakoniwa;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * Two mapped files, which the world creates and zeroes. A writer stores its time last and a reader loads it first, so the rest is
 * never older than the time. As in Hakoniwa, the header is not checked.
 */
public final class MmapLink implements Link {
    public static final String SENSOR_FILE = "unity_mmap.bin";
    public static final String ACTUATOR_FILE = "athrill_mmap.bin";

    private static final VarHandle WORDS = MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long SHORTEST_NAP_NANOS = 10_000;
    private static final long LONGEST_NAP_NANOS = 1_000_000;

    private final Path folder;
    /** Held open for its lock, which keeps a second world out. */
    private final FileChannel sensorFile;
    private final ByteBuffer sensors;
    private final ByteBuffer actuators;
    private final ByteBuffer latest = Layout.blank(Layout.PACKET_BYTES);
    private long nap = SHORTEST_NAP_NANOS;

    public MmapLink(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder).toAbsolutePath().normalize();
        for (String name : List.of(SENSOR_FILE, ACTUATOR_FILE)) {
            Path file = folder.resolve(name);
            if (Files.exists(file) && Files.size(file) != 0 && Files.size(file) != Layout.FILE_BYTES) {
                throw new IOException(name + " has " + Files.size(file) + " bytes and not " + Layout.FILE_BYTES
                        + ", so it may be something else; move it away");
            }
        }
        sensorFile = open(SENSOR_FILE);
        try (FileChannel actuatorFile = open(ACTUATOR_FILE)) {
            lock();
            sensors = zeroed(sensorFile);
            actuators = zeroed(actuatorFile);
        } catch (IOException e) {
            sensorFile.close();
            throw e;
        }
    }

    private FileChannel open(String name) throws IOException {
        return FileChannel.open(folder.resolve(name), StandardOpenOption.CREATE, StandardOpenOption.READ,
                StandardOpenOption.WRITE);
    }

    /** A byte beyond the end is locked, as some systems would keep the controller from locked bytes. */
    @SuppressWarnings("resource") // Closing the file releases the lock.
    private void lock() throws IOException {
        String taken = "another world is using it";
        try {
            if (sensorFile.tryLock(Layout.FILE_BYTES, 1, false) == null) {
                throw new IOException(taken);
            }
        } catch (OverlappingFileLockException e) {
            throw new IOException(taken, e);
        }
    }

    private static ByteBuffer zeroed(FileChannel file) throws IOException {
        return file.map(FileChannel.MapMode.READ_WRITE, 0, Layout.FILE_BYTES).put(0, new byte[Layout.FILE_BYTES]);
    }

    /** A packet is a change of the file. The flags come first, so that a new run's flag never meets the old run's time. */
    @Override
    public ByteBuffer receive(Traffic traffic) {
        boolean changed = load(Layout.START_FLAG);
        for (int offset = Layout.CONTROLLER_TIME; offset < Layout.START_FLAG; offset += Long.BYTES) {
            changed |= load(offset);
        }
        return changed ? latest : null;
    }

    private boolean load(int offset) {
        long before = latest.getLong(offset);
        return latest.putLong(offset, (long) WORDS.getAcquire(actuators, offset)).getLong(offset) != before;
    }

    /** The event follows even the time, so that a controller that sees it change also sees the time that goes with it. */
    @Override
    public void send(ByteBuffer packet) {
        for (int offset = 0; offset < Layout.MAPPED_BYTES; offset += Long.BYTES) {
            if (offset != Layout.WORLD_TIME && offset != Layout.EVENT) {
                WORDS.setRelease(sensors, offset, packet.getLong(offset));
            }
        }
        WORDS.setRelease(sensors, Layout.WORLD_TIME, packet.getLong(Layout.WORLD_TIME));
        WORDS.setRelease(sensors, Layout.EVENT, packet.getLong(Layout.EVENT));
        nap = SHORTEST_NAP_NANOS;
    }

    @Override
    public void await() {
        LockSupport.parkNanos(nap);
        nap = Math.min(LONGEST_NAP_NANOS, nap + nap / 2);
    }

    @Override
    public void forgetPeer() {
        actuators.put(0, new byte[Layout.FILE_BYTES]);
        Arrays.fill(latest.array(), (byte) 0);
    }

    @Override
    public int parameterRoom() {
        return (Layout.MAPPED_BYTES - Layout.PARAMETERS) / Float.BYTES;
    }

    @Override
    public String place() {
        return folder.toString();
    }

    @Override
    public void close() throws IOException {
        sensorFile.close();
    }
}
