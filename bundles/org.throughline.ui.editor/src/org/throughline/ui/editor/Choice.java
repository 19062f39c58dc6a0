package org.throughline.ui.editor;

import java.util.Locale;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension5;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.throughline.lang.ide.assist.Completion;

/** One proposal in the list. It stays there while what is typed still occurs in its label. */
final class Choice implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension3,
        ICompletionProposalExtension5, ICompletionProposalExtension6 {
    private final Completion.Proposal proposal;
    private final int start;
    private final int askedAt;

    Choice(Completion.Proposal proposal, int askedAt) {
        this.proposal = proposal;
        this.askedAt = askedAt;
        start = proposal.edit().offset();
    }

    @Override
    public boolean validate(IDocument document, int caret, DocumentEvent event) {
        try {
            return caret >= start && proposal.label().toLowerCase(Locale.ROOT)
                    .contains(document.get(start, caret - start).replace("`", "").toLowerCase(Locale.ROOT));
        } catch (BadLocationException gone) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
        replace(viewer.getDocument(), caret);
    }

    @Override
    public void apply(IDocument document) {
        replace(document, askedAt);
    }

    private void replace(IDocument document, int caret) {
        try {
            document.replace(start, caret - start, proposal.edit().text());
        } catch (BadLocationException e) {
            throw new IllegalStateException("the proposal lies outside its document", e);
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(start + proposal.edit().text().length(), 0);
    }

    @Override
    public StyledString getStyledDisplayString() {
        return Icons.labelled(proposal.sort(), proposal.label(), proposal.detail());
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public Image getImage() {
        return Icons.of(proposal.sort());
    }

    @Override
    public Object getAdditionalProposalInfo(IProgressMonitor monitor) {
        return getAdditionalProposalInfo();
    }

    @Override
    public String getAdditionalProposalInfo() {
        return proposal.explanation().paragraphs().isEmpty() ? null : Note.text(proposal.explanation());
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return Note.CREATOR;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int caret) {
        return proposal.edit().text();
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int caret) {
        return start;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
    }

    @Override
    public void unselected(ITextViewer viewer) {
    }
}
