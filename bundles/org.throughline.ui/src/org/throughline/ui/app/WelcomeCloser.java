package org.throughline.ui.app;

import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;

/** Closes the welcome page when the user turns to another part, such as the simulator after Run, which it would hide. */
final class WelcomeCloser implements IPartListener2 {
    private static final String WELCOME = "org.eclipse.ui.internal.introview";

    @Override
    public void partOpened(IWorkbenchPartReference part) {
        giveWayTo(part);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        giveWayTo(part);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        giveWayTo(part);
    }

    private static void giveWayTo(IWorkbenchPartReference part) {
        if (!part.getId().equals(WELCOME) && PlatformUI.getWorkbench().getIntroManager().getIntro() != null
                && !Folders.openProjects().isEmpty()) {
            Ui.later(Ui::closeWelcome);
        }
    }
}
