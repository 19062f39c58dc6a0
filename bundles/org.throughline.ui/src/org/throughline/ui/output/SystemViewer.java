package org.throughline.ui.output;

import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.PlatformUI;
import org.throughline.ui.Ui;

/** Hands reports, diagrams and workbooks to the system's program for them, and says so if there is none. */
public final class SystemViewer implements IEditorLauncher {
    public static final String ID = "org.throughline.ui.systemViewer";

    @Override
    public void open(IPath file) {
        if (!Program.launch(file.toOSString())) {
            MessageDialog.openInformation(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), Messages.title,
                    Ui.literal(NLS.bind(Messages.noProgram, file.toOSString())));
        }
    }
}
