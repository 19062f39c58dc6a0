package org.throughline.ui.editor;

import java.util.List;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.throughline.lang.ide.assist.Completion;

/** Proposes what may be written at the caret. The Generic Editor asks off the UI thread. */
public final class Completions implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return Source.of(viewer.getDocument())
                .map(source -> source.ask(services -> services.complete(source.file(), offset), List.<Completion.Proposal>of()))
                .orElse(List.of()).stream().map(proposal -> new Choice(proposal, offset)).toArray(ICompletionProposal[]::new);
    }

    /** Not even a dot: the list would stay open after "2.0", and take the Enter that was meant to end the line. */
    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
