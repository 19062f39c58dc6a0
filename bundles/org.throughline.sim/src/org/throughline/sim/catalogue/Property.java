package org.throughline.sim.catalogue;

import java.util.Optional;

/** A setting of a kind. Without a default it is required. The range bounds a number, or both coordinates of a point. */
public record Property(String name, PropertyType type, Optional<Value> defaultValue, Range range, String description) {
    public static Property number(String name, Dimension dimension, Range range, String description) {
        return new Property(name, new PropertyType.Number(dimension), Optional.empty(), range, description);
    }

    public static Property point(String name, String description) {
        return new Property(name, new PropertyType.Point(), Optional.empty(), Range.ANY, description);
    }

    public static Property flag(String name, boolean byDefault, String description) {
        return new Property(name, new PropertyType.Flag(), Optional.of(new Value.Flag(byDefault)), Range.ANY, description);
    }

    public static Property image(String name, String description) {
        return new Property(name, new PropertyType.Image(), Optional.empty(), Range.ANY, description);
    }

    public static Property path(String name, String description) {
        return new Property(name, new PropertyType.Path(FormType.PATH_FORMS), Optional.empty(), Range.ANY, description);
    }

    /** A path through time. */
    public static Property profile(String name, String description) {
        return new Property(name, new PropertyType.Path(FormType.PROFILE_FORMS), Optional.empty(), Range.ANY, description);
    }

    public Property orElse(Value value) {
        return new Property(name, type, Optional.of(value), range, description);
    }

    public Property orElse(double value) {
        return orElse(new Value.Number(value));
    }

    public boolean required() {
        return defaultValue.isEmpty();
    }

    /** The default as a user would write it, or "required". */
    public String describeDefault() {
        return defaultValue.map(this::describe).orElse("required");
    }

    private String describe(Value value) {
        if (value instanceof Value.Number number && type instanceof PropertyType.Number numeric) {
            return numeric.dimension().format(number.value());
        }
        if (value instanceof Value.Point point) {
            return "(" + Dimension.LENGTH.format(point.x()) + ", " + Dimension.LENGTH.format(point.y()) + ")";
        }
        if (value instanceof Value.Flag flag) {
            return Boolean.toString(flag.value());
        }
        throw new IllegalStateException("The default of '" + name + "' has no notation: " + value);
    }
}
