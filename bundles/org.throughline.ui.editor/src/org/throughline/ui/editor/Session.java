package org.throughline.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.lang.ide.assist.Paints;
import org.throughline.ui.model.Models;

/** What the features of one text viewer share: its file, and what was last worked out about its text. */
final class Session implements IDocumentListener, ITextInputListener {
    private static final Map<ITextViewer, Session> ALL = new ConcurrentHashMap<>();

    private final ITextViewer viewer;
    private final List<Consumer<Analysis>> readers = new ArrayList<>();
    private final List<Consumer<DocumentEvent>> changeListeners = new ArrayList<>();
    private final List<Runnable> inputListeners = new ArrayList<>();
    private final Latest analysing = new Latest();
    private IDocument document;
    private Optional<Analysis> analysis = Optional.empty();
    private volatile Paints paints = Paints.NONE;
    private long changes;

    private Session(ITextViewer viewer) {
        this.viewer = viewer;
        viewer.addTextInputListener(this);
        inputDocumentChanged(null, viewer.getDocument());
        Models.watch(viewer.getTextWidget(), (project, texts) -> {
            if (source().filter(source -> source.project().equals(project)).isPresent()) {
                analyse();
            }
        });
        viewer.getTextWidget().addDisposeListener(event -> {
            ALL.remove(viewer);
            inputDocumentAboutToBeChanged(document, null);
        });
    }

    static Session of(ITextViewer viewer) {
        return ALL.computeIfAbsent(viewer, Session::new);
    }

    static Optional<Session> of(IDocument document) {
        return ALL.values().stream().filter(session -> session.document == document).findFirst();
    }

    /** Empty unless the part is an editor of a model file. */
    static Optional<Session> of(IWorkbenchPart part) {
        return Optional.ofNullable(part instanceof ITextEditor ? part.getAdapter(ITextViewer.class) : null).map(ALL::get);
    }

    ITextViewer viewer() {
        return viewer;
    }

    IDocument document() {
        return document;
    }

    /** Empty for a text that is no part of a project, which gets only what its tokens tell. */
    Optional<Source> source() {
        return Source.of(document);
    }

    Optional<ITextEditor> editor() {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences())).map(reference -> reference.getEditor(false))
                .filter(editor -> of(editor).orElse(null) == this).map(ITextEditor.class::cast).findFirst();
    }

    /** Counts changes of the text, so that a late result can be told from a current one. */
    long changes() {
        return changes;
    }

    /** Always fits the present text, though the sorts may lag behind. */
    Paints paints() {
        return paints;
    }

    void setPaints(Paints current) {
        paints = current;
    }

    /** The last one, which may be of an earlier text. */
    Optional<Analysis> analysis() {
        return analysis;
    }

    /** Told of each analysis that fits the present text. */
    void onAnalysis(Consumer<Analysis> reader) {
        readers.add(reader);
    }

    void removeReader(Consumer<Analysis> reader) {
        readers.remove(reader);
    }

    void onChange(Consumer<DocumentEvent> listener) {
        changeListeners.add(listener);
    }

    void onNewDocument(Runnable listener) {
        inputListeners.add(listener);
    }

    /** Shows a short notice in the status line, until the caret moves. */
    void tell(String notice) {
        editor().map(editor -> editor.getAdapter(IEditorStatusLine.class)).ifPresent(line -> line.setMessage(true, notice, null));
    }

    void analyse() {
        source().ifPresent(source -> {
            long asked = changes;
            String text = document.get();
            analysing.ask(source.project(), live -> Analysis.of(live, source, text), found -> {
                if (asked == changes && found.isPresent()) {
                    analysis = found;
                    List.copyOf(readers).forEach(reader -> reader.accept(found.get()));
                }
            });
        });
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
        if (document != null) {
            document.removePrenotifiedDocumentListener(this);
        }
        document = null;
        changes++;
    }

    @Override
    public void inputDocumentChanged(IDocument old, IDocument next) {
        document = next;
        paints = Paints.NONE;
        analysis = Optional.empty();
        if (next != null) {
            // Before the viewer, which asks for colours as soon as it hears of a change.
            next.addPrenotifiedDocumentListener(this);
            inputListeners.forEach(Runnable::run);
            analyse();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        changes++;
        paints = paints.after(event.getOffset(), event.getLength(), event.getText() == null ? 0 : event.getText().length());
        changeListeners.forEach(listener -> listener.accept(event));
    }
}
