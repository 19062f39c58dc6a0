package org.throughline.sim.catalogue;

import java.util.Optional;

/**
 * Why something cannot be simulated, in the user's words.
 *
 * @param element the name of the element at fault; for a placement, of the obstacle
 * @param property the property at fault, or empty when it is the element as a whole
 */
public record Problem(String code, String element, Optional<String> property, String message) {
    public static final String UNKNOWN_KIND = "unknown-kind";
    public static final String UNKNOWN_PROPERTY = "unknown-property";
    public static final String MISSING_PROPERTY = "missing-property";
    public static final String WRONG_TYPE = "property-type";
    public static final String OUT_OF_RANGE = "property-range";
    public static final String BAD_SHAPE = "bad-shape";
    public static final String BAD_FILE = "bad-file";
    public static final String WRONG_ROLE = "misplaced-kind";
    public static final String DUPLICATE_NAME = "duplicate-name";
    public static final String ONLY_ONE = "only-one";
    public static final String BAD_START = "bad-start";

    public static Problem of(String code, String element, String message) {
        return new Problem(code, element, Optional.empty(), message);
    }

    public static Problem of(String code, String element, String property, String message) {
        return new Problem(code, element, Optional.of(property), message);
    }
}
