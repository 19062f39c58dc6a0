package org.throughline.compiler.platform;

import java.util.Optional;

import org.throughline.lang.hardware.Platform;

/** The C with which one platform works its devices. Directions are not its concern: {@link DeviceFiles} applies them. */
sealed interface Driver permits SpikeDriver, Ev3Driver, HakoniwaDriver {
    /** @param preparation statements that must come first, shared by the readings that have the same; may be empty */
    record Reading(String preparation, String value) {
        static Reading of(String value) {
            return new Reading("", value);
        }
    }

    static Driver of(Platform platform) {
        return platform == Platform.SPIKE ? new SpikeDriver() : new Ev3Driver();
    }

    /** With its quotes or angle brackets. */
    String header(Fitted device);

    /** What the device needs at file level. */
    Optional<String> definition(Fitted device);

    /** Statements that run {@code failure} if the device does not answer. They may be run again. */
    Optional<String> open(Fitted device, String failure);

    /** In the language's base units. */
    Reading read(Fitted device, String signal);

    String setPower(Fitted motor, String percent);

    String brake(Fitted motor);
}
