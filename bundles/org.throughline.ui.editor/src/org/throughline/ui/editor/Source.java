package org.throughline.ui.editor;

import java.util.Optional;
import java.util.function.Function;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.IDocument;
import org.throughline.engine.EngineException;
import org.throughline.engine.ProjectRecords;
import org.throughline.lang.ide.EditorServices;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.ui.link.Focus;
import org.throughline.ui.model.Models;

/** A model file of a project. */
record Source(IProject project, String file) {
    /** From any thread. */
    static Optional<Source> of(IDocument document) {
        return Models.fileOf(document).map(Source::of);
    }

    static Source of(IFile file) {
        return new Source(file.getProject(), file.getProjectRelativePath().toString());
    }

    static EditorServices services(LiveProject live) {
        return new EditorServices(live, new ProjectRecords());
    }

    /** Waits for the index, so not for the UI thread. A project that has gone gives {@code otherwise}. */
    <T> T ask(Function<EditorServices, T> question, T otherwise) {
        try {
            return Models.ask(project, live -> question.apply(services(live)));
        } catch (EngineException gone) {
            return otherwise;
        }
    }

    boolean holds(Focus focus) {
        return project.equals(focus.project()) && file.equals(focus.file());
    }
}
