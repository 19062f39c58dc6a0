package org.throughline.ui.app;

import java.io.IOException;
import java.net.URL;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.throughline.ui.Messages;
import org.throughline.ui.Ui;

/** Locks the workspace and runs the workbench. */
public final class Application implements IApplication {
    private static final Integer EXIT_UNUSABLE = 2;

    @Override
    public Object start(IApplicationContext context) {
        Display.setAppName(Messages.title);
        Display display = PlatformUI.createDisplay();
        org.eclipse.osgi.service.datalocation.Location workspace = Platform.getInstanceLocation();
        try {
            URL place = workspace.isSet() ? workspace.getURL() : workspace.getDefault();
            try {
                if (!(workspace.isSet() ? workspace.lock() : workspace.set(place, true))) {
                    context.applicationRunning();
                    MessageDialog.openInformation(null, Messages.title, Messages.alreadyOpen);
                    return EXIT_OK;
                }
            } catch (IOException e) {
                MessageDialog.openError(null, Messages.title,
                        Ui.literal(NLS.bind(Messages.workspaceUnusable, place.getPath(), e.getMessage())));
                return EXIT_UNUSABLE;
            }
            Appearance.followUsersTheme();
            if (PlatformUI.createAndRunWorkbench(display, new Advisor()) != PlatformUI.RETURN_RESTART) {
                return EXIT_OK;
            }
            return Appearance.languageChosen() ? EXIT_RELAUNCH : EXIT_RESTART;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        Ui.later(() -> PlatformUI.getWorkbench().close());
    }
}
