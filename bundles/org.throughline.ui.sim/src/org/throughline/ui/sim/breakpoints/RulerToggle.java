package org.throughline.ui.sim.breakpoints;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.AbstractRulerActionDelegate;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.ui.link.Breakpoints;
import org.throughline.ui.sim.Messages;

/** Toggles a breakpoint from the margin of a design's editor. */
public final class RulerToggle extends AbstractRulerActionDelegate {
    @Override
    protected IAction createAction(ITextEditor editor, IVerticalRulerInfo ruler) {
        return new Action(Messages.toggleBreakpoint) {
            @Override
            public boolean isEnabled() {
                IFile file = ResourceUtil.getFile(editor.getEditorInput());
                return file != null && "design".equals(file.getFileExtension());
            }

            @Override
            public void run() {
                if (isEnabled()) {
                    toggle(editor, ruler.getLineOfLastMouseButtonActivity());
                }
            }
        };
    }

    private static void toggle(ITextEditor editor, int line) {
        IFile file = ResourceUtil.getFile(editor.getEditorInput());
        Runnable explain = () -> ToggleHandler.explain(editor.getSite().getPage());
        try {
            int offset = editor.getDocumentProvider().getDocument(editor.getEditorInput()).getLineOffset(line);
            Breakpoints.toggle(file.getProject(), file.getProjectRelativePath().toString(), offset, explain);
        } catch (BadLocationException e) {
            // The click was below the last line.
            explain.run();
        }
    }
}
