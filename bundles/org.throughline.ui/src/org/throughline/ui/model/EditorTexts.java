package org.throughline.ui.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.throughline.ui.folder.Folders;

/** Keeps a copy of the text of every open model file, which jobs can read while the user types. */
final class EditorTexts implements IFileBufferListener {
    private final Map<ITextFileBuffer, Copy> copies = new ConcurrentHashMap<>();
    private final AtomicLong version = new AtomicLong();

    private final class Copy implements IDocumentListener {
        private final IFile file;
        private volatile String text;
        private volatile long changedAt;

        Copy(IFile file, IDocument document) {
            this.file = file;
            this.text = document.get();
            document.addDocumentListener(this);
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            text = event.getDocument().get();
            changedAt = version.incrementAndGet();
            Watchers.VALIDATOR.request(file.getProject());
        }
    }

    void connect() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
        Arrays.stream(FileBuffers.getTextFileBufferManager().getFileBuffers()).forEach(this::bufferCreated);
    }

    long version() {
        return version.get();
    }

    /** Of the last change to this file; 0 if it is not open or has had none. */
    long versionOf(IResource file) {
        return copies.values().stream().filter(copy -> copy.file.equals(file)).mapToLong(copy -> copy.changedAt).max().orElse(0);
    }

    Optional<IFile> fileOf(IDocument document) {
        return copies.entrySet().stream().filter(each -> each.getKey().getDocument() == document)
                .map(each -> each.getValue().file).findFirst();
    }

    /** By path in the project. */
    Map<String, String> unsaved(IProject project) {
        Map<String, String> texts = new HashMap<>();
        copies.forEach((buffer, copy) -> {
            if (buffer.isDirty() && copy.file.getProject().equals(project)) {
                texts.put(copy.file.getProjectRelativePath().toString(), copy.text);
            }
        });
        return texts;
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text && buffer.getLocation() != null
                && ResourcesPlugin.getWorkspace().getRoot().findMember(buffer.getLocation()) instanceof IFile file
                && Folders.isModel(file)) {
            copies.computeIfAbsent(text, key -> new Copy(file, text.getDocument()));
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        revalidate(copies.remove(buffer));
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        revalidate(copies.get(buffer));
    }

    private static void revalidate(Copy copy) {
        if (copy != null) {
            Watchers.VALIDATOR.request(copy.file.getProject());
        }
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
    }

    @Override
    public void stateChanging(IFileBuffer buffer) {
    }

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {
    }

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {
    }

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {
    }

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {
    }
}
