package org.throughline.compiler.platform;

import java.util.Optional;

import org.throughline.compiler.HakoniwaSlots;
import org.throughline.lang.hardware.Targets;
import org.throughline.sim.hakoniwa.Layout;
import org.throughline.sim.hakoniwa.Slot;

/** An EV3's devices as slots of Hakoniwa's packets. Angles are zeroed here, as a request to the world could be lost. */
final class HakoniwaDriver implements Driver {
    @Override
    public String header(Fitted device) {
        return "\"app_link.h\"";
    }

    @Override
    public Optional<String> definition(Fitted device) {
        return readsAngle(device) ? Optional.of("static int32_t " + device.member("zero") + ";") : Optional.empty();
    }

    @Override
    public Optional<String> open(Fitted device, String failure) {
        return readsAngle(device) ? Optional.of(device.member("zero") + " = " + raw(device, "angle") + ";") : Optional.empty();
    }

    private static boolean readsAngle(Fitted device) {
        return Targets.usedSignals(device.model()).stream().anyMatch(signal -> signal.name().equals("angle"));
    }

    @Override
    public Reading read(Fitted device, String signal) {
        return Reading.of(signal.equals("angle") ? "(int32_t) ((int64_t) " + raw(device, signal) + " - " + device.member("zero")
                + ")"
                : raw(device, signal));
    }

    private static String raw(Fitted device, String signal) {
        Slot slot = HakoniwaSlots.of(device.model(), signal);
        return switch (slot.form()) {
            case U8 -> "app_unsigned(" + slot.offset() + ", 1)";
            case U16 -> "app_unsigned(" + slot.offset() + ", 2)";
            case I16 -> "app_signed(" + slot.offset() + ", 2)";
            case I32, POWER -> "app_signed(" + slot.offset() + ", 4)";
            case TOUCH -> "app_signed(" + slot.offset() + ", 2) > 2047";
            case BUTTON -> "(app_unsigned(" + slot.offset() + ", 1) & " + (1 << slot.bit()) + ") != 0";
        };
    }

    @Override
    public String setPower(Fitted motor, String percent) {
        return "app_put(" + powerOffset(motor) + ", 4, (uint32_t) " + percent + ");";
    }

    @Override
    public String brake(Fitted motor) {
        return setPower(motor, "0") + "\napp_put(" + (powerOffset(motor) - Layout.POWERS + Layout.STOP_MODES) + ", 4, 1);";
    }

    private static int powerOffset(Fitted motor) {
        return HakoniwaSlots.of(motor.model(), "power").offset();
    }
}
