package org.throughline.ui.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.throughline.lang.edit.Replacement;

/** One file's share of a {@link ModelChange}, in one direction. */
record FileChange(IFile file, int hashBefore, List<Replacement> replacements, Optional<Earlier> target) {
    /** The state that a change leads back to. */
    record Earlier(int hash, long stamp) {
    }

    private static final int MANY = 50;
    /** Each replacement costs the UI thread time in proportion to the text: this bounds their number times its length. */
    private static final int BUDGET = 20_000_000;

    /** Neighbouring replacements are joined if there are too many for so long a text. */
    static FileChange of(IFile file, String text, List<Replacement> replacements) {
        int joined = 1 + (int) ((long) replacements.size() * text.length() / BUDGET);
        List<Replacement> fewer = new ArrayList<>();
        for (int first = 0; first < replacements.size(); first += joined) {
            int start = replacements.get(first).offset();
            int end = start;
            StringBuilder result = new StringBuilder();
            for (Replacement each : replacements.subList(first, Math.min(first + joined, replacements.size()))) {
                result.append(text, end, each.offset()).append(each.text());
                end = each.end();
            }
            fewer.add(new Replacement(replacements.get(first).file(), start, end - start, result.toString()));
        }
        return new FileChange(file, text.hashCode(), fewer, Optional.empty());
    }

    boolean fits(IDocument document) {
        return document.get().hashCode() == hashBefore;
    }

    boolean isDoneIn(IDocument document) {
        return target.filter(earlier -> earlier.hash == document.get().hashCode()).isPresent();
    }

    /** Returns the way back. That restores the modification stamp, by which the editor's own undo and dirty mark go. */
    FileChange applyTo(IDocument document) {
        IDocumentExtension4 stamped = (IDocumentExtension4) document;
        long stampBefore = stamped.getModificationStamp();
        String before = document.get();
        List<Replacement> back = new ArrayList<>();
        int shift = 0;
        for (Replacement each : replacements) {
            back.add(new Replacement(each.file(), each.offset() + shift, each.text().length(),
                    before.substring(each.offset(), each.end())));
            shift += each.text().length() - each.length();
        }
        DocumentRewriteSession session = replacements.size() < MANY ? null
                : stamped.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED);
        try {
            for (int i = replacements.size() - 1; i >= 0; i--) {
                Replacement each = replacements.get(i);
                if (i == 0 && target.isPresent()) {
                    stamped.replace(each.offset(), each.length(), each.text(), target.get().stamp);
                } else {
                    document.replace(each.offset(), each.length(), each.text());
                }
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("the edit lies outside " + file, e);
        } finally {
            if (session != null) {
                stamped.stopRewriteSession(session);
            }
        }
        return new FileChange(file, document.get().hashCode(), back, Optional.of(new Earlier(hashBefore, stampBefore)));
    }
}
