package org.throughline.ui.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.lang.Language;
import org.throughline.lang.source.Location;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;

/** Opens the files that the engine read or wrote, which may lie outside every project. */
final class DiskFiles {
    private static final Set<String> BINARY = Set.of("xlsx", "xlsm", "xls", "reqifz");

    private DiskFiles() {
    }

    static void open(IWorkbenchPage page, Path file, Optional<Location> place) {
        if (!Files.isRegularFile(file)) {
            MessageDialog.openInformation(page.getWorkbenchWindow().getShell(), Messages.title,
                    Ui.literal(NLS.bind(Messages.noFile, file)));
            return;
        }
        IEditorInput input = Folders.fileAt(file).<IEditorInput>map(FileEditorInput::new)
                .orElseGet(() -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
        try {
            String name = input.getName();
            String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
            String editor = IDE.getEditorDescriptor(name, true, false).getId();
            if (BINARY.contains(extension) || editor.equals(SystemViewer.ID) && place.isEmpty()) {
                new SystemViewer().open(IPath.fromPath(file));
                return;
            }
            // The model editors work on a project's files only.
            boolean plain = editor.equals(SystemViewer.ID)
                    || !(input instanceof FileEditorInput) && Language.ofFile(name).isPresent();
            IEditorPart part = page.openEditor(input, plain ? EditorsUI.DEFAULT_TEXT_EDITOR_ID : editor);
            ITextEditor text = Adapters.adapt(part, ITextEditor.class);
            if (text != null && place.isPresent()) {
                int size = text.getDocumentProvider().getDocument(text.getEditorInput()).getLength();
                int start = Math.min(place.get().offset(), size);
                text.selectAndReveal(start, Math.min(place.get().length(), size - start));
            }
        } catch (PartInitException e) {
            Ui.show(e);
        }
    }
}
