package org.throughline.study;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One run to be made, in plain values that can travel to another machine.
 *
 * @param check the name of a scenario or a test; or of a study, which runs as its scenario with the objective as one more
 * measure,
 *        named {@link StudyPlan#OBJECTIVE}
 * @param settings the text of a value, such as "10 cm", by the name of a let or the path of a param
 */
public record RunOrder(String check, long seed, Map<String, String> settings) implements Serializable {
    public RunOrder {
        settings = settings.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }
}
