package org.throughline.ui.editor;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** Offers the fixes of the caret's whole line. The Generic Editor itself offers those right under the caret. */
public final class LineFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IAnnotationModel model = context.getSourceViewer().getAnnotationModel();
        int caret = context.getOffset();
        IRegion line;
        try {
            line = context.getSourceViewer().getDocument().getLineInformationOfOffset(caret);
        } catch (BadLocationException gone) {
            return new ICompletionProposal[0];
        }
        List<IMarker> markers = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position place = model.getPosition(annotation);
            if (annotation instanceof MarkerAnnotation problem && place != null
                    && place.overlapsWith(line.getOffset(), line.getLength())
                    && (caret < place.offset || caret > place.offset + place.length)) {
                markers.add(problem.getMarker());
            }
        });
        return markers.stream().flatMap(marker -> new Fixes().of(marker).stream()).map(Offer::new)
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof MarkerAnnotation problem && new Fixes().hasResolutions(problem.getMarker());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private record Offer(Fixes.Resolution fix) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            fix.run(null);
        }

        @Override
        public String getDisplayString() {
            return fix.getLabel();
        }

        @Override
        public Image getImage() {
            return fix.getImage();
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }
}
