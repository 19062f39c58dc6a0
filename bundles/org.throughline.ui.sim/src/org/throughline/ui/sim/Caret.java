package org.throughline.ui.sim;

import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Where the caret of a text editor stands. */
public record Caret(IFile file, int offset) {
    /** Empty unless the part is a text editor on a file of the workspace. */
    public static Optional<Caret> of(IWorkbenchPart part) {
        return part instanceof ITextEditor editor && editor.getSelectionProvider().getSelection() instanceof ITextSelection text
                ? Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput()))
                        .map(file -> new Caret(file, text.getOffset()))
                : Optional.empty();
    }

    public String path() {
        return file.getProjectRelativePath().toString();
    }
}
