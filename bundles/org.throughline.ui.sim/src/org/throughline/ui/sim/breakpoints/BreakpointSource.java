package org.throughline.ui.sim.breakpoints;

import java.util.Optional;

import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Breakpoints.Breakpoint;

/** Shows a breakpoint's text. */
public final class BreakpointSource {
    private BreakpointSource() {
    }

    /** @param activate false to leave the keyboard where it is, so that a key meant for the simulator types nothing */
    public static void reveal(Breakpoint breakpoint, boolean activate) {
        IWorkbenchPage page = Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .orElse(PlatformUI.getWorkbench().getWorkbenchWindows()[0]).getActivePage();
        try {
            if (breakpoint.marker().exists() && IDE.openEditor(page, breakpoint.marker(), activate) instanceof ITextEditor editor
                    && !activate && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection) {
                // The editor may have the keyboard already, and the next key would replace a selection.
                editor.selectAndReveal(selection.getOffset(), page.getActivePart() == editor ? 0 : selection.getLength());
            }
        } catch (PartInitException e) {
            Ui.show(e);
        }
    }
}
