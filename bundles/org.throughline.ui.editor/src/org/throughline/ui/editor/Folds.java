package org.throughline.ui.editor;

import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Offers blocks and runs of comments for folding. */
public final class Folds extends Feature {
    private final AnnotationSet<Void> folds = new AnnotationSet<>(nothing -> new ProjectionAnnotation());

    @Override
    void start(Session session) {
        session.onAnalysis(analysis -> {
            if (session.viewer() instanceof ProjectionViewer viewer && viewer.getProjectionAnnotationModel() != null) {
                folds.update(viewer.getProjectionAnnotationModel(), analysis.folds().stream()
                        .map(span -> new AnnotationSet.Wanted<Void>(span.offset(), span.length(), null)).toList());
            }
        });
    }
}
