package org.throughline.ui.trace.verify;

import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;

/** Run, Verify. Saves the project's files first, so that the reports describe what is on disk. */
public final class VerifyHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Optional<IProject> project = CurrentProject.require(page);
        if (project.isPresent() && IDE.saveAllEditors(new IResource[] {project.get()}, false)) {
            try {
                VerificationView view = (VerificationView) page.showView(VerificationView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
                page.bringToTop(view);
                view.showNotice(NLS.bind(Messages.verifying, project.get().getName()));
                new VerifyJob(project.get(), view).start();
            } catch (PartInitException e) {
                Ui.show(e);
            }
        }
        return null;
    }
}
