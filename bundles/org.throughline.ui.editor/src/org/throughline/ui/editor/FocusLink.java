package org.throughline.ui.editor;

import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Focus;

/** Publishes the caret, and goes where a view points without taking the keyboard from it. */
public final class FocusLink extends Feature {
    private Session session;

    @Override
    void start(Session started) {
        session = started;
        StyledText widget = session.viewer().getTextWidget();
        ((IPostSelectionProvider) session.viewer().getSelectionProvider()).addPostSelectionChangedListener(event -> publish());
        widget.addListener(SWT.FocusIn, event -> Ui.later(this::publish));
        Focus.MOVES.watch(widget, this::follow);
    }

    private void publish() {
        session.source().ifPresent(source -> session.editor()
                .filter(editor -> editor.getSite().getPage().getActivePart() == editor)
                .map(editor -> new Focus(source.project(), source.file(), session.viewer().getSelectedRange().x, editor))
                .ifPresent(Focus.MOVES::publish));
    }

    private void follow(Focus focus) {
        if (focus.sender() instanceof ITextEditor || session.source().filter(source -> source.holds(focus)).isEmpty()) {
            return;
        }
        session.editor().ifPresent(editor -> {
            IWorkbenchPage page = editor.getSite().getPage();
            if (!page.isPartVisible(editor) && !(page.getActivePart() instanceof IEditorPart)) {
                page.bringToTop(editor);
            }
            int offset = Math.max(0, Math.min(focus.offset(), session.document().getLength()));
            editor.selectAndReveal(offset, session.paints().at(offset).filter(word -> word.start() == offset)
                    .map(word -> word.end() - offset).orElse(0));
        });
    }
}
