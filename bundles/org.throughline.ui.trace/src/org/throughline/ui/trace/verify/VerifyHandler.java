package org.throughline.ui.trace.verify;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.throughline.ui.folder.CurrentProject;

/** Run, Verify. Saves the project's files first, so that the reports describe what is on disk. */
public final class VerifyHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        CurrentProject.require(page).ifPresent(project -> verify(page, project));
        return null;
    }

    static void verify(IWorkbenchPage page, IProject project) {
        if (IDE.saveAllEditors(new IResource[] {project}, false)) {
            VerificationView.bringUp(page);
            VerifyOnSave.forget(project);
            VerifyJob.start(project);
        }
    }
}
