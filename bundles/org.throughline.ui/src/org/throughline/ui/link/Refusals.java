package org.throughline.ui.link;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.throughline.lang.source.Location;
import org.throughline.ui.Ui;

/** Tells the user why an edit was not made, and offers to go to what stands in its way. */
public final class Refusals {
    private static final int MOST_PLACES = 8;
    private static final int SHOW = 1;

    private Refusals() {
    }

    public static void show(IProject project, String title, String reason, List<Location> places) {
        IWorkbenchWindow window = Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .orElseGet(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
        String where = places.stream().map(Sources::describe).distinct().limit(MOST_PLACES).collect(Collectors.joining("\n"));
        String[] buttons = places.isEmpty() ? new String[] {IDialogConstants.OK_LABEL}
                : new String[] {IDialogConstants.OK_LABEL, EditMessages.showPlace};
        MessageDialog dialog = new MessageDialog(window.getShell(), title, null, Ui.literal((reason + "\n\n" + where).strip()),
                MessageDialog.WARNING, 0, buttons) {
            @Override
            protected void buttonPressed(int button) {
                super.buttonPressed(button);
                if (button == SHOW) {
                    Sources.open(window.getActivePage(), project, places.get(0));
                }
            }
        };
        dialog.setBlockOnOpen(false);
        dialog.open();
    }
}
