package org.throughline.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

import org.throughline.compiler.Backend;

/**
 * Which scenario to run, and how.
 *
 * @param scenario may be empty when the project has only one
 * @param seed of the first run, each further run taking the next; the scenario's own when empty
 * @param settings the text of a value, such as "10 cm", by the name of its let or the path of its param
 * @param recording whether the first run keeps its signals over time
 */
public record RunRequest(Optional<String> scenario, OptionalLong seed, int runs, Map<String, String> settings, Backend backend,
        int threads, boolean recording, Workers workers) {
    public RunRequest {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /** On the threads of this process. */
    public RunRequest(Optional<String> scenario, OptionalLong seed, int runs, Map<String, String> settings, Backend backend,
            int threads, boolean recording) {
        this(scenario, seed, runs, settings, backend, threads, recording, Workers.LOCAL);
    }

    /** A recorded run is made in this process all the same. */
    public RunRequest on(Workers others) {
        return new RunRequest(scenario, seed, runs, settings, backend, threads, recording, others);
    }

    /** One recorded run of the scenario as it is written. */
    public static RunRequest recorded(String scenario) {
        return new RunRequest(Optional.of(scenario), OptionalLong.empty(), 1, Map.of(), Backend.JAVA, 1, true);
    }
}
