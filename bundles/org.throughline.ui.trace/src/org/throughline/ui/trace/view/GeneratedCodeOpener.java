package org.throughline.ui.trace.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.compiler.Target;
import org.throughline.engine.GeneratedLines;
import org.throughline.engine.GeneratedLines.Span;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Refusals;
import org.throughline.ui.trace.Messages;

/** Generates the code, marks every line that implements a spec, and selects the main stretch of them. */
public final class GeneratedCodeOpener {
    public static final String MARKER = "org.throughline.ui.trace.generatedLines";
    /** Not the system's editor for the file, in which nothing could be selected. */
    private static final String TEXT_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private GeneratedCodeOpener() {
    }

    static void open(IWorkbenchPage page, IProject project, String id, Target target) {
        String title = NLS.bind(Messages.findingCode, id);
        new Errand(title, project, (model, progress) -> {
            List<Span> spans = GeneratedLines.of(model, id, target, progress);
            if (spans.isEmpty()) {
                return () -> Refusals.show(project, title, NLS.bind(Messages.noCode, id), List.of());
            }
            project.getFolder(project.getFile(spans.get(0).file()).getProjectRelativePath().segment(0))
                    .refreshLocal(IResource.DEPTH_INFINITE, null);
            mark(project, id, spans);
            Span main = spans.stream().max(Span.BY_INTEREST).orElseThrow();
            return () -> show(page, project, main, NLS.bind(Messages.codeFound, id, spans.size()));
        }).schedule();
    }

    private static void mark(IProject project, String id, List<Span> spans) throws CoreException {
        project.getWorkspace().run(monitor -> {
            project.deleteMarkers(MARKER, false, IResource.DEPTH_INFINITE);
            Map<String, IDocument> texts = new HashMap<>();
            for (Span span : spans) {
                IFile file = project.getFile(span.file());
                if (!texts.containsKey(span.file())) {
                    texts.put(span.file(), new Document(file.readString()));
                }
                IRegion region = regionOf(texts.get(span.file()), span);
                file.createMarker(MARKER, Map.of(IMarker.MESSAGE, NLS.bind(Messages.implementsSpec, id), IMarker.LINE_NUMBER,
                        span.first(), IMarker.CHAR_START, region.getOffset(), IMarker.CHAR_END,
                        region.getOffset() + region.getLength()));
            }
        }, null, IWorkspace.AVOID_UPDATE, null);
    }

    private static void show(IWorkbenchPage page, IProject project, Span span, String note) {
        try {
            ITextEditor editor = Adapters.adapt(IDE.openEditor(page, project.getFile(span.file()), TEXT_EDITOR),
                    ITextEditor.class);
            if (editor != null) {
                IRegion region = regionOf(editor.getDocumentProvider().getDocument(editor.getEditorInput()), span);
                editor.selectAndReveal(region.getOffset(), region.getLength());
                editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(note);
            }
        } catch (PartInitException e) {
            Ui.show(e);
        }
    }

    private static IRegion regionOf(IDocument document, Span span) {
        try {
            IRegion last = document.getLineInformation(span.last() - 1);
            int start = document.getLineOffset(span.first() - 1);
            return new Region(start, last.getOffset() + last.getLength() - start);
        } catch (BadLocationException shortenedInTheEditor) {
            return new Region(0, 0);
        }
    }
}
