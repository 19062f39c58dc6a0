package org.throughline.ui.app;

import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.views.IViewRegistry;

/** A saved layout holds the titles of its views in the language it was saved in. */
final class SavedTitles {
    private SavedTitles() {
    }

    static void translate(IWorkbenchWindow window) {
        IViewRegistry views = window.getWorkbench().getViewRegistry();
        for (MUIElement element : window.getService(MWindow.class).getSharedElements()) {
            if (element instanceof MPart part && part.getObject() == null && views.find(part.getElementId()) != null) {
                part.setLabel(views.find(part.getElementId()).getLabel());
            }
        }
    }
}
