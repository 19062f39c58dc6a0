package org.throughline.engine.replay;

import org.throughline.sim.replay.History;
import org.throughline.sim.replay.Span;
import org.throughline.sim.run.Format;

/**
 * A value of a run that can be watched and plotted.
 *
 * @param unit empty where there is none or it is unknown
 * @param range a param's; infinite where it has no limit
 */
public record Watch(Group group, String name, Format format, String unit, Span range, History history) {
    public static final Span UNLIMITED = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public enum Group { INPUT, OUTPUT, PARAM, VAR, DEVICE, POSE }

    /** The same in every run of the controller. A device's signal and a part's var may share a name. */
    public String key() {
        return keyOf(group, name);
    }

    public static String keyOf(Group group, String name) {
        return group + " " + name;
    }

    /** Only a real can be NaN, so for the other types that means unknown. */
    public String textAt(double time) {
        double value = history.at(time);
        return Double.isNaN(value) && format.type() != Format.Type.REAL ? "?" : format.format(value);
    }

    public boolean differs(double time, double otherTime) {
        return Double.compare(history.at(time), history.at(otherTime)) != 0;
    }
}
