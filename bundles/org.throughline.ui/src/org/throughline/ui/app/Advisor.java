package org.throughline.ui.app;

import java.nio.file.Path;

import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchAdvisor;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.folder.OpenFolderJob;
import org.throughline.ui.model.Watchers;

/** The IDE's advisor, which no API replaces (icons, adapters, undo, saving the workspace), with a window of our own. */
@SuppressWarnings("restriction")
final class Advisor extends IDEWorkbenchAdvisor {
    private static final String PROJECT_PROPERTY = "throughline.project";

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        super.postStartup();
        // The product has no help system for the dialogs' buttons to open.
        TrayDialog.setDialogHelpAvailable(false);
        WizardLists.unfold();
        Watchers.start();
        String folder = System.getProperty(PROJECT_PROPERTY, "");
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        if (!folder.isEmpty()) {
            Ui.closeWelcome();
            new OpenFolderJob(Path.of(folder), window.getActivePage()).schedule();
        } else if (Folders.openProjects().isEmpty()) {
            window.getWorkbench().getIntroManager().showIntro(window, false);
        }
    }

    @Override
    public void postShutdown() {
        Watchers.stop();
        super.postShutdown();
    }
}
