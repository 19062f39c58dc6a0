package org.throughline.ui.wizards;

import java.util.Objects;

import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;

/** A wizard of one page that starts a job. */
public abstract class PageWizard extends Wizard implements IWorkbenchWizard {
    private IWorkbenchPage page;

    PageWizard(String title) {
        setWindowTitle(title);
    }

    /** Opens the wizard without the platform's list of wizards before it. */
    public final void open(IWorkbenchWindow window) {
        page = window.getActivePage();
        WizardDialog dialog = new WizardDialog(window.getShell(), this);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        page = Objects.requireNonNullElse(workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }

    final IWorkbenchPage workbenchPage() {
        return page;
    }
}
