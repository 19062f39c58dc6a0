package org.throughline.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.throughline.ui.Ui;

/** Quick Fix in the Problems view: goes to the problem, and offers its fixes there. */
public final class ProblemFixHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IMarker marker = Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IMarker.class);
        if (marker != null && marker.getResource() instanceof IFile) {
            try {
                if (IDE.openEditor(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage(),
                        marker) instanceof ITextEditor editor) {
                    // Once the editor has the keyboard, or the list would close at once.
                    Ui.later(() -> Session.of(editor)
                            .ifPresent(open -> editor.getAction(ITextEditorActionConstants.QUICK_ASSIST).run()));
                }
            } catch (PartInitException e) {
                Ui.show(e);
            }
        }
        return null;
    }
}
