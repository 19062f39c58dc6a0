package org.throughline.ui.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.part.IPageSite;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Edits;

/** Gives model editors an Outline, and them and Throughline's views a page in Properties. */
public final class Pages implements IAdapterFactory {
    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        IWorkbenchPart part = (IWorkbenchPart) adaptable;
        if (type == IContentOutlinePage.class) {
            return type.cast(Session.of(part).map(OutlinePage::new).orElse(null));
        }
        boolean ours = Session.of(part).isPresent()
                || part instanceof IViewPart && part.getSite() != null && part.getSite().getId().startsWith(Ui.BUNDLE);
        return ours ? type.cast(new PropertiesPage()) : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class, IPropertySheetPage.class};
    }

    static void installUndo(IPageSite site, String viewId, Control page) {
        // The view may be in the making, and not yet to be found.
        Ui.later(() -> {
            IViewPart view = page.isDisposed() ? null : site.getPage().findView(viewId);
            if (view != null) {
                ActionGroup actions = Edits.installUndo(view.getViewSite(), site.getActionBars());
                page.addDisposeListener(event -> actions.dispose());
                site.getActionBars().updateActionBars();
            }
        });
    }
}
