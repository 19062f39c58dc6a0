package org.throughline.ui.link;


import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.TriggeredOperations;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.osgi.util.NLS;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.throughline.ui.Ui;

/** An edit of several files as one entry of the undo history, shared by their editors and the views. */
final class ModelChange extends SharedOperation {
    private static final ITextFileBufferManager BUFFERS = FileBuffers.getTextFileBufferManager();

    private final IProject project;
    /** The files that the change brings into being, and that go when it is undone. */
    private final List<IFile> created;
    private List<FileChange> next;

    private ModelChange(IProject project, String label, List<FileChange> changes) {
        super(label);
        this.project = project;
        next = changes;
        created = changes.stream().filter(change -> change.hashBefore() == "".hashCode()).map(FileChange::file)
                .filter(file -> !file.exists()).toList();
    }

    /** False, with nothing changed, if a file's text is not the one planned on. */
    static boolean perform(IProject project, String label, Edits.Plan plan) throws CoreException {
        ModelChange change = new ModelChange(project, label, plan.edit().files().stream()
                .map(file -> FileChange.of(project.getFile(file), plan.texts().get(file), plan.edit().in(file))).toList());
        if (change.next.isEmpty()) {
            return true;
        }
        if (change.step().isPresent()) {
            return false;
        }
        change.record(history());
        return true;
    }

    /** An editor of another file of the project has this change too, while it has none of its own to undo. */
    @Override
    boolean isOfferedIn(IFile file) {
        return touches(file) || file.getProject().equals(project) && bufferOf(file) != null && !bufferOf(file).isDirty();
    }

    @Override
    public boolean canUndo() {
        return project.isOpen();
    }

    @Override
    public boolean canRedo() {
        return project.isOpen() && next.stream().allMatch(change -> bufferOf(change.file()) == null
                || change.fits(bufferOf(change.file()).getDocument()));
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
        return undo(monitor, info);
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
        return undo(monitor, info);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
        String reason;
        try {
            Optional<IFile> changed = step();
            if (changed.isEmpty()) {
                return Status.OK_STATUS;
            }
            boolean open = bufferOf(changed.get()) != null;
            reason = NLS.bind(open ? EditMessages.editedSince : EditMessages.changedSince, changed.get().getName());
            if (!open) {
                Ui.later(() -> history().replaceOperation(this, new IUndoableOperation[0]));
            }
        } catch (CoreException e) {
            reason = e.getMessage();
        }
        Refusals.show(project, getLabel(), reason, List.of());
        return Status.CANCEL_STATUS;
    }

    /** Makes the change, or takes it back if it was last made. Returns the file whose text stands in the way, if any. */
    private Optional<IFile> step() throws CoreException {
        for (IFile file : created) {
            if (!file.exists()) {
                file.create(new byte[0], IResource.NONE, null);
            }
        }
        try {
            return stepTexts();
        } finally {
            for (IFile file : created) {
                deleteIfEmpty(file);
            }
        }
    }

    private static void deleteIfEmpty(IFile file) throws CoreException {
        ITextFileBuffer buffer = bufferOf(file);
        if (buffer == null ? file.readNBytes(1).length == 0 : buffer.getDocument().getLength() == 0) {
            if (buffer != null) {
                // An editor closes with its file only if it holds nothing unsaved.
                buffer.commit(null, false);
            }
            file.delete(IResource.KEEP_HISTORY, null);
        }
    }

    private Optional<IFile> stepTexts() throws CoreException {
        List<IFile> closed = next.stream().map(FileChange::file).filter(file -> bufferOf(file) == null).toList();
        List<IFile> connected = new ArrayList<>();
        try {
            for (IFile file : closed) {
                BUFFERS.connect(file.getFullPath(), LocationKind.IFILE, null);
                connected.add(file);
            }
            // A file whose editor was closed without saving is back where it was already.
            List<FileChange> due = next.stream().filter(change -> !change.isDoneIn(bufferOf(change.file()).getDocument()))
                    .toList();
            for (FileChange change : due) {
                if (!change.fits(bufferOf(change.file()).getDocument())) {
                    return Optional.of(change.file());
                }
            }
            next = due;
            // Once one file is written, so are all that held nothing unsaved, to keep the folder consistent.
            List<FileChange> saved = next.stream().filter(change -> !closed.isEmpty() && !bufferOf(change.file()).isDirty())
                    .toList();
            for (FileChange change : next) {
                requireWritable(change, saved.contains(change));
            }
            changeDocuments();
            save(saved.stream().map(FileChange::file).toList());
            return Optional.empty();
        } finally {
            for (IFile file : connected) {
                BUFFERS.disconnect(file.getFullPath(), LocationKind.IFILE, null);
            }
        }
    }

    private static void requireWritable(FileChange change, boolean toDisk) throws CoreException {
        IFile file = change.file();
        if (file.isReadOnly()) {
            throw new CoreException(Status.error(NLS.bind(EditMessages.readOnly, file.getName())));
        }
        Charset charset = Charset.forName(file.getCharset());
        if (toDisk && !change.replacements().stream().allMatch(each -> charset.newEncoder().canEncode(each.text()))) {
            throw new CoreException(Status.error(NLS.bind(EditMessages.cannotEncode, file.getName(), charset.name())));
        }
    }

    /** If one file cannot be written, all are put back. */
    private void save(List<IFile> files) throws CoreException {
        int written = 0;
        try {
            for (; written < files.size(); written++) {
                bufferOf(files.get(written)).commit(null, false);
            }
        } catch (CoreException e) {
            changeDocuments();
            for (IFile file : files.subList(0, written)) {
                bufferOf(file).commit(null, false);
            }
            throw e;
        }
    }

    /** The editors record each replacement for their own undo; an open operation takes those records, and is dropped. */
    private void changeDocuments() {
        List<IDocumentUndoManager> recorders = next.stream()
                .map(change -> DocumentUndoManagerRegistry.getDocumentUndoManager(bufferOf(change.file()).getDocument()))
                .filter(Objects::nonNull).toList();
        recorders.forEach(IDocumentUndoManager::commit);
        history().openOperation(new TriggeredOperations(new ModelChange(project, getLabel(), List.of()), history()),
                IOperationHistory.UNDO);
        try {
            next = next.stream().map(change -> change.applyTo(bufferOf(change.file()).getDocument())).toList();
            recorders.forEach(IDocumentUndoManager::commit);
        } finally {
            history().closeOperation(true, false, IOperationHistory.UNDO);
        }
    }

    private boolean touches(IFile file) {
        return next.stream().anyMatch(change -> change.file().equals(file));
    }

    private static ITextFileBuffer bufferOf(IFile file) {
        return BUFFERS.getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    }

    private static IOperationHistory history() {
        return OperationHistoryFactory.getOperationHistory();
    }
}
