package org.throughline.ui.sim;

import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.sim.session.Session;

/** Run, Run Scenario: the check at the caret, or else the one last run. */
public final class RunHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        CurrentProject.require(page).ifPresent(project -> {
            Optional<Caret> caret = Caret.of(page.getActivePart()).filter(one -> one.file().getProject().equals(project));
            try {
                Ui.closeWelcome();
                page.bringToTop(page.showView(SimulatorView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
                Session.shared().launch(project, caret.map(Caret::path).orElse(""), caret.map(Caret::offset).orElse(0));
            } catch (PartInitException e) {
                Ui.show(e);
            }
        });
        return null;
    }
}
