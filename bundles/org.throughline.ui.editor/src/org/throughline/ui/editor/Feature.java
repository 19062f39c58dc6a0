package org.throughline.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;

/** A part of the editor that starts with its viewer. The Generic Editor offers that moment to reconcilers only. */
abstract class Feature implements IReconciler {
    abstract void start(Session session);

    @Override
    public final void install(ITextViewer viewer) {
        start(Session.of(viewer));
    }

    /** The listeners end with the viewer's widget. */
    @Override
    public final void uninstall() {
    }

    @Override
    public final IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
