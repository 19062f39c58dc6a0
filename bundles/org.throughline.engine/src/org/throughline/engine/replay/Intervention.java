package org.throughline.engine.replay;

import java.text.Normalizer;

import org.throughline.trace.Seconds;

/** Something done to a run by hand. It happens at the first tick that is not before its time, as a scenario's {@code at} does. */
public sealed interface Intervention {
    long atMicros();

    /** As a test writes it, such as "send start". */
    String action();

    /** The line that does the same in a scenario. */
    default String clause() {
        return atMicros() == 0 && !(this instanceof SendEvent) ? action() : "at " + Seconds.text(atMicros()) + " " + action();
    }

    /**
     * At time 0 it comes before the start, so what is computed from the param follows.
     *
     * @param value as typed, such as "10 cm"
     */
    record SetParam(long atMicros, String path, String value) implements Intervention {
        public SetParam {
            value = Normalizer.normalize(value, Normalizer.Form.NFKC).strip();
        }

        @Override
        public String action() {
            return "set " + path + " = " + value;
        }
    }

    /** Fixes one of a scenario's lets, which is worked out before the start. */
    record SetLet(String name, String value) implements Intervention {
        @Override
        public long atMicros() {
            return 0;
        }

        @Override
        public String action() {
            return "let " + name + " = " + value;
        }
    }

    /** The event is queued for a tick, so its time is after 0. */
    record SendEvent(long atMicros, String event) implements Intervention {
        @Override
        public String action() {
            return "send " + event;
        }
    }
}
