package org.throughline.compiler;

import java.util.Locale;
import java.util.Optional;

import org.throughline.lang.hardware.Platform;

/** What code can be generated for: a language, or a robot's platform. */
public enum Target {
    JAVA, C, SPIKE, EV3RT, HAKONIWA;

    /** Whether it is C for a microcontroller, whose flash and RAM can be measured. */
    public boolean isMeasurable() {
        return this != JAVA && this != HAKONIWA;
    }

    /** Empty for a language. Hakoniwa's robot is an EV3, and is wired as one. */
    public Optional<Platform> platform() {
        return this == HAKONIWA ? Optional.of(Platform.EV3RT) : Platform.named(name().toLowerCase(Locale.ROOT));
    }
}
