package org.throughline.compiler.platform;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.throughline.compiler.GeneratedFile;
import org.throughline.compiler.print.SourceWriter;
import org.throughline.lang.hardware.DeviceKind;
import org.throughline.lang.hardware.Targets;
import org.throughline.model.sim.Device;
import org.throughline.model.sim.Hardware;
import org.throughline.sim.catalogue.Signal;

/** Writes app_devices.h and app_devices.c, which know the devices but neither the kernel nor the controller. */
final class DeviceFiles {
    private static final String PERCENT = """

            // The nearest whole power that a motor takes.
            static int percent(double power) {
                if (power > 0.0) {
                    return power < 100.0 ? (int) (power + 0.5) : 100;
                }
                if (power < 0.0) {
                    return power > -100.0 ? (int) (power - 0.5) : -100;
                }
                return 0;
            }""";
    private static final String EMPTY_STRUCT = "char none;";

    private final Driver driver;
    private final List<Fitted> devices;
    private final Lines readings = new Lines();
    private final Lines commands = new Lines();
    private final Lines definitions = new Lines();
    private final Lines open = new Lines();
    private final Lines read = new Lines();
    private final Lines write = new Lines();
    private final Lines stop = new Lines();
    private final Set<String> prepared = new HashSet<>();

    DeviceFiles(Hardware target, Driver driver) {
        this.driver = driver;
        devices = Fitted.all(target);
        devices.forEach(this::add);
        if (!write.isEmpty()) {
            definitions.add(PERCENT);
        }
    }

    List<GeneratedFile> print() {
        Lines includes = new Lines();
        devices.stream().map(driver::header).distinct().sorted().forEach(header -> includes.add("#include " + header));
        return List.of(new Template("app_devices.h").with("readings", readings.orElse(EMPTY_STRUCT))
                .with("commands", commands.orElse(EMPTY_STRUCT)).fill().toFile("app_devices.h"),
                new Template("app_devices.c").with("includes", includes).with("definitions", definitions).with("open", open)
                        .with("read", read.orElse("(void) readings;")).with("write", write.orElse("(void) commands;"))
                        .with("stop", stop).fill().toFile("app_devices.c"));
    }

    private void add(Fitted device) {
        Device origin = device.model();
        driver.definition(device).ifPresent(
                text -> definitions.add(origin, text + SourceWriter.trailingComment(origin.getName())));
        driver.open(device, "return \"" + device.label() + "\";").ifPresent(text -> open.add(origin, text));
        Targets.usedSignals(origin).forEach(signal -> add(device, signal));
        if (device.isMotor()) {
            stop.add(origin, driver.brake(device));
        }
    }

    private void add(Fitted device, Signal signal) {
        Device origin = device.model();
        String member = device.member(signal.name());
        String sign = device.has(DeviceKind.REVERSED) ? "-" : "";
        String type = switch (signal.type()) {
            case BOOL -> "bool";
            case INT -> "int32_t";
            case REAL -> "double";
        };
        String unit = signal.dimension().unit();
        (signal.isInput() ? commands : readings).add(origin, type + " " + member + ";" + SourceWriter.trailingComment(
                origin.getName() + "." + signal.name() + ": " + (unit.isEmpty() ? "" : unit + ", ") + signal.description()));
        if (signal.isInput()) {
            write.add(origin, driver.setPower(device, sign + "percent(commands->" + member + ")"));
            return;
        }
        Driver.Reading reading = driver.read(device, signal.name());
        if (!reading.preparation().isEmpty() && prepared.add(reading.preparation())) {
            read.add(origin, reading.preparation());
        }
        read.add(origin, "readings->" + member + " = " + sign + reading.value() + ";");
    }
}
