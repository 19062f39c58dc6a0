package org.throughline.ui.editor;

import java.util.List;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;

/** Starts a new line at the indentation of the one before, and one step further in after an opening brace. */
public final class Indentation extends DefaultIndentLineAutoEditStrategy {
    private static final String STEP = "  ";

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        boolean newLine = command.text != null && List.of(document.getLegalLineDelimiters()).contains(command.text);
        try {
            int lineStart = document.getLineInformationOfOffset(command.offset).getOffset();
            String before = document.get(lineStart, command.offset - lineStart);
            if (newLine) {
                super.customizeDocumentCommand(document, command);
                command.text += before.stripTrailing().endsWith("{") ? STEP : "";
            } else if ("}".equals(command.text) && before.isBlank() && before.endsWith(STEP)) {
                command.offset -= STEP.length();
                command.length += STEP.length();
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("the edit lies outside its document", e);
        }
    }
}
