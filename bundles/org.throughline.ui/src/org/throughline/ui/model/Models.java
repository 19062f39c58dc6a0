package org.throughline.ui.model;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Widget;
import org.throughline.engine.Engine;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.project.Project;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;

/** The projects' models, as the editors show them. Loading, reading and asking are too slow for the UI thread. */
public final class Models {
    private static final ListenerList<BiConsumer<IProject, ModelTexts>> LISTENERS = new ListenerList<>();

    private Models() {
    }

    /** A fresh model, unsaved text included, which belongs to the calling job alone. For long work, such as a run. */
    public static Project load(IProject project) {
        return Engine.open(Folders.pathOf(project), Watchers.EDITORS.unsaved(project));
    }

    /**
     * Reads the incrementally built model, which costs nothing if no text has changed. The editors wait meanwhile, so the
     * reader must be brief, and its result must hold no part of the model.
     */
    public static <T> T read(IProject project, Function<Project, T> reader) {
        return Index.ask(project, live -> reader.apply(live.model()));
    }

    /** As {@link #read}, for the editor services. */
    public static <T> T ask(IProject project, Function<LiveProject, T> question) {
        return Index.ask(project, question);
    }

    /** Grows with every change to the text of an open model file. */
    public static long version() {
        return Watchers.EDITORS.version();
    }

    /** The model file that an editor's document shows. */
    public static Optional<IFile> fileOf(IDocument document) {
        return Watchers.EDITORS.fileOf(document);
    }

    /** Tells the listener of each validation, on the UI thread, for as long as its widget lives. */
    public static void watch(Widget owner, BiConsumer<IProject, ModelTexts> listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }

    /** For who has found a file to differ from the index, before the workspace has. */
    public static void readAgain(IProject project) {
        Index.diskChanged(project);
    }

    static void announce(IProject project, ModelTexts texts) {
        Ui.later(() -> LISTENERS.forEach(listener -> listener.accept(project, texts)));
    }
}
