package org.throughline.ui.editor;

import java.util.List;

import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.throughline.lang.ide.index.Span;

/** Highlights the other places where the name at the caret is written. */
public final class OccurrenceMarks extends Feature {
    private static final String TYPE = "org.eclipse.ui.genericeditor.text";
    private static final String SWITCH = "org.eclipse.ui.genericeditor.togglehighlight";

    private final AnnotationSet<Void> marks = new AnnotationSet<>(nothing -> new Annotation(TYPE, false, null));
    private final Latest finding = new Latest();
    private Session session;
    private long analysed = -1;

    @Override
    void start(Session started) {
        session = started;
        ((IPostSelectionProvider) session.viewer().getSelectionProvider()).addPostSelectionChangedListener(event -> find());
        session.onAnalysis(analysis -> {
            analysed = session.changes();
            find();
        });
        session.viewer().getTextWidget().addDisposeListener(event -> marks.clear());
    }

    /** While the user types it waits for the build, and does not cause one. */
    private void find() {
        boolean wanted = Boolean.TRUE.equals(PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(SWITCH)
                .getState(RegistryToggleState.STATE_ID).getValue());
        if (!wanted || analysed != session.changes()) {
            marks.clear();
            return;
        }
        long asked = analysed;
        int caret = session.viewer().getSelectedRange().x;
        session.source().ifPresent(source -> finding.work(
                () -> source.ask(services -> services.occurrences(source.file(), caret), List.<Span>of()), spans -> {
                    if (asked == session.changes()) {
                        marks.update(((ISourceViewer) session.viewer()).getAnnotationModel(), spans.stream()
                                .map(span -> new AnnotationSet.Wanted<Void>(span.offset(), span.length(), null)).toList());
                    }
                }));
    }
}
