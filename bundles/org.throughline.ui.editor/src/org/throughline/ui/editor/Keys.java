package org.throughline.ui.editor;

import org.eclipse.ui.contexts.IContextService;
import org.throughline.ui.Ui;

/** Switches on the keys of the model editors, which other texts in the Generic Editor do not get. */
public final class Keys extends Feature {
    private static final String CONTEXT = "org.throughline.ui.editor.context";

    @Override
    void start(Session session) {
        // The editor is still being made, and cannot be found yet.
        Ui.later(() -> session.editor()
                .ifPresent(editor -> editor.getSite().getService(IContextService.class).activateContext(CONTEXT)));
    }
}
