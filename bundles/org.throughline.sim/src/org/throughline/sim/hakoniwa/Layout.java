package org.throughline.sim.hakoniwa;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Where things are in Hakoniwa's packets. Offsets count from the packet's start, 32 more than the paper's. All is little-
 * endian.
 */
public final class Layout {
    public static final int PACKET_BYTES = 1024;
    public static final int FILE_BYTES = 8192;
    /** The paper declares 484 bytes of parameters, which end beyond a datagram. */
    public static final int MAPPED_BYTES = 1056;

    public static final int POWERS = 36;
    public static final int STOP_MODES = 52;
    public static final int ENCODER_RESETS = 68;
    public static final int GYRO_RESET = 84;
    public static final int GYRO_ANGLE = 60;
    public static final int MOTOR_ANGLES = 288;
    public static final int MOTORS = 4;

    static final int VERSION = 4;
    static final int CONTROLLER_TIME = 8;
    static final int WORLD_TIME = 16;
    static final int EXTENSION_OFFSET = 24;
    static final int EXTENSION_SIZE = 28;
    static final int EXTENSION = 512;

    static final int START_FLAG = 544;
    /** The paper has it in the actuator packet. Ours is in the sensor packet too, to say that no run follows. */
    static final int END_FLAG = 548;
    /** Our own: tells which parameters the sensor packet holds. */
    static final int SIGNATURE = 544;
    static final int EVENT = 560;
    static final int GOAL_TIME_HIGH = 564;
    static final int GOAL_TIME_LOW = 568;
    static final int PARAMETERS = 572;

    private static final ByteBuffer ACTUATOR_MAGIC = ByteBuffer.wrap("ETTX".getBytes(StandardCharsets.US_ASCII));
    private static final int FNV_BASIS = 0x811c9dc5;
    private static final int FNV_PRIME = 0x01000193;

    private Layout() {
    }

    static ByteBuffer blank(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static ByteBuffer sensorPacket() {
        return blank(MAPPED_BYTES).put(0, "ETRX".getBytes(StandardCharsets.US_ASCII)).putInt(VERSION, 1)
                .putInt(EXTENSION_OFFSET, EXTENSION).putInt(EXTENSION_SIZE, EXTENSION);
    }

    static boolean hasActuatorHeader(ByteBuffer packet) {
        return packet.slice(0, VERSION).equals(ACTUATOR_MAGIC) && packet.getInt(VERSION) == 1
                && packet.getInt(EXTENSION_OFFSET) == EXTENSION && packet.getInt(EXTENSION_SIZE) == EXTENSION;
    }

    /** FNV-1a of the names, joined by commas, with the lowest bit set so that it is never 0. */
    static int signature(List<String> parameters) {
        int hash = FNV_BASIS;
        for (byte each : String.join(",", parameters).getBytes(StandardCharsets.UTF_8)) {
            hash = (hash ^ Byte.toUnsignedInt(each)) * FNV_PRIME;
        }
        return hash | 1;
    }
}
