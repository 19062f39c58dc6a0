package org.throughline.sim.catalogue;

import java.util.List;

/** A checked element as its kind reads it, with defaults filled in. */
public record Configuration(Element element) {
    public String name() {
        return element.name();
    }

    public double number(Property property) {
        return ((Value.Number) value(property)).value();
    }

    public boolean flag(Property property) {
        return ((Value.Flag) value(property)).value();
    }

    public Value.File file(Property property) {
        return (Value.File) value(property);
    }

    public Value.Point point(Property property) {
        return (Value.Point) value(property);
    }

    public List<Value.Form> path(Property property) {
        return ((Value.Sequence) value(property)).items().stream().map(Value.Form.class::cast).toList();
    }

    private Value value(Property property) {
        Value given = element.properties().get(property.name());
        return given != null ? given : property.defaultValue().orElseThrow();
    }
}
