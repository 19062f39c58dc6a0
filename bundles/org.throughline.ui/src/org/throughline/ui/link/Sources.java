package org.throughline.ui.link;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.lang.source.Location;
import org.throughline.ui.Ui;

/** Takes the user to a place in a model file. */
public final class Sources {
    private Sources() {
    }

    /** Does nothing for a place in no file, or in one that has gone. */
    public static void open(IWorkbenchPage page, IProject project, Location location) {
        if (project.findMember(location.file()) instanceof IFile file) {
            try {
                ITextEditor editor = Adapters.adapt(IDE.openEditor(page, file), ITextEditor.class);
                if (editor != null) {
                    int size = editor.getDocumentProvider().getDocument(editor.getEditorInput()).getLength();
                    int start = Math.min(location.offset(), size);
                    editor.selectAndReveal(start, Math.min(location.length(), size - start));
                }
            } catch (PartInitException e) {
                Ui.show(e);
            }
        }
    }

    /** Such as "oval.sim:12"; empty for a place in no file. */
    public static String describe(Location location) {
        return location.file().isEmpty() ? "" : location.file() + ":" + location.line();
    }
}
