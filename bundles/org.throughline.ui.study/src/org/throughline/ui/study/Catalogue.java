package org.throughline.ui.study;

import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.throughline.engine.EngineException;
import org.throughline.engine.Tuning;
import org.throughline.lang.project.Project;
import org.throughline.model.sim.Study;
import org.throughline.study.StudyResult;
import org.throughline.ui.model.Models;

/**
 * A project's studies, as the editors show them.
 *
 * @param journals the results that still fit the model; empty while its errors keep that unknown
 */
record Catalogue(List<String> names, Optional<List<StudyResult>> journals) {
    /** Too slow for the UI thread. */
    static Catalogue of(IProject project) {
        List<String> names = List.of();
        try {
            if (project.isOpen()) {
                names = Models.read(project, model -> Studies.named(model).map(Study::getName).distinct().toList());
            }
            if (names.isEmpty()) {
                return new Catalogue(names, Optional.empty());
            }
            Project model = Models.load(project);
            return new Catalogue(names, model.hasErrors() ? Optional.empty() : Optional.of(Tuning.journals(model)));
        } catch (EngineException e) {
            // Nobody has asked for anything yet, and Tune gives the reason.
            return new Catalogue(names, Optional.empty());
        }
    }
}
