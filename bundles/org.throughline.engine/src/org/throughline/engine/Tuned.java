package org.throughline.engine;

import java.nio.file.Path;
import java.util.List;

import org.throughline.lang.source.Diagnostic;
import org.throughline.study.StudyResult;

/**
 * A study that has run to its end.
 *
 * @param resumed how many of its trials came from the journal
 * @param seconds how long the others took
 */
public record Tuned(StudyResult result, Path journal, int resumed, double seconds, List<Diagnostic> diagnostics) {
}
