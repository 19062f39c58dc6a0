package org.throughline.engine;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

import org.throughline.compiler.Backend;

/**
 * Which study to run, and how. What is empty is as the study says.
 *
 * @param study may be empty when the project has only one
 * @param fresh whether to set the journal aside and start again
 */
public record TuneRequest(Optional<String> study, Optional<String> method, OptionalInt trials, OptionalLong seed, Backend backend,
        int threads, boolean fresh, Workers workers) {
    /** The study as it is written, on all cores, resuming its journal. */
    public static TuneRequest of(String study) {
        return new TuneRequest(Optional.of(study), Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), Backend.JAVA,
                Engine.defaultThreads(), false, Workers.LOCAL);
    }
}
