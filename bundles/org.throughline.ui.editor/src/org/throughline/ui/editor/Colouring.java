package org.throughline.ui.editor;

import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.throughline.lang.Language;
import org.throughline.lang.ide.assist.Paints;
import org.throughline.lang.ide.names.Sort;
import org.throughline.ui.Ui;

/**
 * Colours by tokens right after each change, and by meaning once the project is built. Both are worked out in jobs, and only the
 * lines around those in sight are styled.
 */
public final class Colouring implements IPresentationReconciler, ITextListener {
    private static final int MARGIN_LINES = 150;

    private final Latest lexing = new Latest();
    private final IPropertyChangeListener themeListener = event -> {
        if (event.getProperty().startsWith(Ui.BUNDLE)) {
            Ui.later(this::repaint);
        }
    };
    private Session session;
    private long understood = -1;
    private int firstStyled;
    private int lastStyled;

    @Override
    public void install(ITextViewer viewer) {
        session = Session.of(viewer);
        session.onChange(event -> lex());
        session.onNewDocument(this::lex);
        session.onAnalysis(analysis -> {
            understood = session.changes();
            session.setPaints(analysis.paints());
            repaint();
        });
        viewer.addTextListener(this);
        // Scrolling, resizing and folding all end in a paint.
        viewer.getTextWidget().addPaintListener(event -> {
            if (viewer.getTopIndex() < firstStyled || viewer.getBottomIndex() > lastStyled) {
                repaint();
            }
        });
        PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
        lex();
    }

    @Override
    public void uninstall() {
        PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
        session.viewer().removeTextListener(this);
    }

    private void lex() {
        IDocument document = session.document();
        Optional.ofNullable(document).map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer).map(IFileBuffer::getLocation)
                .flatMap(path -> Language.ofFile(path.lastSegment())).ifPresent(language -> {
                    long asked = session.changes();
                    String text = document.get();
                    Paints earlier = session.paints();
                    lexing.work(() -> Paints.lexical(language, text, earlier), paints -> {
                        if (asked == session.changes() && asked != understood) {
                            session.setPaints(paints);
                            repaint();
                        }
                    });
                });
    }

    /** Also called when annotations, links or folds need a stretch drawn afresh. */
    @Override
    public void textChanged(TextEvent event) {
        if (!event.getViewerRedrawState() || session.document() == null) {
            return;
        }
        DocumentEvent change = event.getDocumentEvent();
        IRegion region = change != null ? new Region(change.getOffset(), change.getText() == null ? 0 : change.getText().length())
                : ((ITextViewerExtension5) session.viewer())
                        .widgetRange2ModelRange(new Region(event.getOffset(), event.getLength()));
        if (region == null || change == null && (event.getText() != null || event.getOffset() == 0 && event.getLength() == 0)) {
            repaint();
        } else {
            style(region.getOffset(), region.getOffset() + region.getLength());
        }
    }

    private void repaint() {
        ITextViewer viewer = session.viewer();
        if (session.document() != null && viewer.getTextWidget() != null) {
            firstStyled = viewer.getTopIndex() - MARGIN_LINES;
            lastStyled = Math.max(viewer.getTopIndex(), viewer.getBottomIndex()) + MARGIN_LINES;
            style(0, session.document().getLength());
        }
    }

    private void style(int from, int to) {
        int start = Math.max(from, startOfLine(firstStyled));
        int end = Math.min(to, startOfLine(lastStyled + 1));
        if (start < end) {
            TextPresentation presentation = new TextPresentation();
            presentation.setDefaultStyleRange(new StyleRange(start, end - start, null, null));
            session.paints().between(start, end).forEach(paint -> presentation.addStyleRange(new StyleRange(paint.start(),
                    paint.end() - paint.start(), colourOf(paint.sort()), null, paint.sort() == Sort.KEYWORD ? SWT.BOLD
                            : SWT.NORMAL)));
            session.viewer().changeTextPresentation(presentation, false);
        }
    }

    private int startOfLine(int line) {
        try {
            return session.document().getLineOffset(Math.max(0, line));
        } catch (BadLocationException beyondTheEnd) {
            return session.document().getLength();
        }
    }

    private static Color colourOf(Sort sort) {
        return switch (sort) {
            case KEYWORD -> Ui.colour("keyword");
            case REQUIREMENT -> Ui.colour("requirement");
            case NUMBER, UNIT -> Ui.colour("number");
            case STRING -> Ui.colour("string");
            case COMMENT -> Ui.colour("comment");
            case CLASS, INTERFACE, ENUM, CHECK -> Ui.colour("editor.type");
            case STATE, EVENT -> Ui.colour("editor.state");
            case FIELD, CONSTANT, LITERAL, DEVICE, PROPERTY -> Ui.colour("editor.member");
            case OPERATION, FUNCTION -> Ui.colour("editor.operation");
            case PACKAGE, VARIABLE, ARGUMENT, GROUP -> null;
        };
    }

    @Override
    public IPresentationDamager getDamager(String contentType) {
        return null;
    }

    @Override
    public IPresentationRepairer getRepairer(String contentType) {
        return null;
    }
}
