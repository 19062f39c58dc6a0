package org.throughline.compiler;

import java.util.Comparator;
import java.util.List;
import java.util.Map;

import org.throughline.lang.hardware.DeviceKind;
import org.throughline.lang.hardware.Targets;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.Expression;
import org.throughline.model.sim.Device;
import org.throughline.model.sim.Hardware;
import org.throughline.sim.hakoniwa.Layout;
import org.throughline.sim.hakoniwa.Slot;

/**
 * Gives the devices of an EV3RT target their places in Hakoniwa's packets: motors by port, and sensors by kind and order of
 * port.
 */
public final class HakoniwaSlots {
    private static final Map<String, List<Integer>> SENSORS = Map.of("ColorSensor", List.of(36, 160), "TouchSensor",
            List.of(144, 156), "UltrasonicSensor", List.of(120), "GyroSensor", List.of(Layout.GYRO_ANGLE));
    private static final List<String> COLOUR = List.of("ambient", "color", "reflection", "red", "green", "blue");
    private static final List<String> BUTTONS = List.of("left", "right", "up", "down", "enter", "back");
    private static final int BUTTON_BITS = 32;
    private static final int CURRENT = 148;
    private static final int VOLTAGE = 152;

    private HakoniwaSlots() {
    }

    /** For a path such as {@code eye.reflection}. */
    public static Slot of(Expression path) {
        return of(Targets.deviceOf(path).orElseThrow(), Places.target(path).getName());
    }

    /** @throws CompilationException if the packet has no room for another sensor of this kind */
    public static Slot of(Device device, String signal) {
        boolean reversed = Targets.has(device, DeviceKind.REVERSED);
        return switch (device.getKind()) {
            case "Motor", "MediumMotor" -> signal.equals("power")
                    ? new Slot(Layout.POWERS + motor(device), Slot.Form.POWER, 0, reversed)
                    : new Slot(Layout.MOTOR_ANGLES + motor(device), Slot.Form.I32, 0, reversed);
            case "ColorSensor" -> new Slot(sensor(device) + Integer.BYTES * COLOUR.indexOf(signal),
                    COLOUR.indexOf(signal) < COLOUR.indexOf("red") ? Slot.Form.U8 : Slot.Form.U16, 0, false);
            case "TouchSensor" -> new Slot(sensor(device), Slot.Form.TOUCH, 0, false);
            case "UltrasonicSensor", "GyroSensor" -> new Slot(sensor(device) + (signal.equals("rate") ? Integer.BYTES : 0),
                    Slot.Form.I16, 0, reversed);
            case "Buttons" -> new Slot(BUTTON_BITS, Slot.Form.BUTTON, BUTTONS.indexOf(signal), false);
            case "Battery" -> new Slot(signal.equals("voltage") ? VOLTAGE : CURRENT, Slot.Form.I32, 0, false);
            default -> throw new IllegalArgumentException(device.getKind());
        };
    }

    private static int motor(Device device) {
        return Integer.BYTES * (Targets.port(device).orElseThrow().charAt(0) - 'A');
    }

    private static int sensor(Device device) {
        List<Integer> offsets = SENSORS.get(device.getKind());
        int number = ((Hardware) device.eContainer()).getDevices().stream()
                .filter(each -> each.getKind().equals(device.getKind()))
                .sorted(Comparator.comparing(each -> Targets.port(each).orElseThrow())).toList().indexOf(device);
        if (number >= offsets.size()) {
            throw new CompilationException(device, "no-slot", "Hakoniwa's packet holds " + offsets.size() + " of the kind "
                    + device.getKind() + ", so there is no room for '" + device.getName() + "'.");
        }
        return offsets.get(number);
    }
}
