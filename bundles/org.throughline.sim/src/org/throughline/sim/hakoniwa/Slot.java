package org.throughline.sim.hakoniwa;

import java.nio.ByteBuffer;

/**
 * The place of one signal in a packet.
 *
 * @param bit which bit, for a button
 * @param reversed whether the model's value is the negative of the packet's
 */
public record Slot(int offset, Form form, int bit, boolean reversed) {
    private static final int PRESSED = 4095;

    /** A number takes 32 bits, but the controller narrows it, so the world keeps it within that range. */
    public enum Form {
        U8(0, 255), U16(0, 65_535), I16(Short.MIN_VALUE, Short.MAX_VALUE), I32(Integer.MIN_VALUE, Integer.MAX_VALUE),
        POWER(-100, 100), TOUCH(0, PRESSED), BUTTON(0, 1);

        private final int low;
        private final int high;

        Form(int low, int high) {
            this.low = low;
            this.high = high;
        }

        int limit(long value) {
            return (int) Math.max(low, Math.min(high, value));
        }
    }

    /** @param zero the packet's value at the last reset */
    void write(ByteBuffer packet, double value, long zero) {
        switch (form) {
            case BUTTON -> packet.put(offset, (byte) (packet.get(offset) & ~(1 << bit) | (value != 0 ? 1 << bit : 0)));
            case TOUCH -> packet.putInt(offset, value != 0 ? PRESSED : 0);
            default -> packet.putInt(offset, form.limit(whole(value) - zero));
        }
    }

    long whole(double value) {
        return Math.round(reversed ? -value : value);
    }

    int read(ByteBuffer packet) {
        return (reversed ? -1 : 1) * form.limit(packet.getInt(offset));
    }

    /** Where the actuator packet asks for this reading to be zeroed; -1 if it cannot be. */
    int resetOffset() {
        if (offset >= Layout.MOTOR_ANGLES) {
            return Layout.ENCODER_RESETS + offset - Layout.MOTOR_ANGLES;
        }
        return offset == Layout.GYRO_ANGLE ? Layout.GYRO_RESET : -1;
    }
}
