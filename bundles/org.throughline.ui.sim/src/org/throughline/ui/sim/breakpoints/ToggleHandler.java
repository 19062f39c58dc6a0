package org.throughline.ui.sim.breakpoints;

import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.throughline.ui.link.Breakpoints;
import org.throughline.ui.link.Focus;
import org.throughline.ui.sim.Caret;
import org.throughline.ui.sim.Messages;

/** Run, Toggle Breakpoint: at the caret, or else at what was last selected in a view. */
public final class ToggleHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Optional<Focus> place = Caret.of(page.getActivePart())
                .map(caret -> new Focus(caret.file().getProject(), caret.path(), caret.offset(), this)).or(Focus.MOVES::latest);
        place.filter(focus -> focus.project().isOpen()).ifPresentOrElse(
                focus -> Breakpoints.toggle(focus.project(), focus.file(), focus.offset(), () -> explain(page)),
                        () -> explain(page));
        return null;
    }

    /** In the status line. */
    static void explain(IWorkbenchPage page) {
        IActionBars bars = page.getActivePart() instanceof IEditorPart editor ? editor.getEditorSite().getActionBars()
                : page.getActivePart() instanceof IViewPart view ? view.getViewSite().getActionBars() : null;
        if (bars != null) {
            bars.getStatusLineManager().setMessage(Messages.noPlaceForBreakpoint);
        }
    }
}
