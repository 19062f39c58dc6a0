package org.throughline.lang.edit;

import java.util.Comparator;

/**
 * New text for a stretch of a file.
 *
 * @param file relative to the project, with '/'
 * @param offset like the length, in UTF-16 units of the text before any replacement of the same edit
 */
public record Replacement(String file, int offset, int length, String text) {
    static final Comparator<Replacement> IN_READING_ORDER = Comparator.comparing(Replacement::file)
            .thenComparingInt(Replacement::offset).thenComparingInt(Replacement::length);

    public int end() {
        return offset + length;
    }

    /** Without the whole tokens at its start that it would leave as they are, so that a name there keeps its uses. */
    Replacement narrowed(Source source) {
        int kept = 0;
        for (int index = source.at(offset); index < source.tokens.size() && source.end(index) <= end(); index++) {
            int reach = source.end(index) - offset;
            if (!text.regionMatches(0, source.text, offset, reach)) {
                break;
            }
            boolean inWord = reach < text.length() && Character.isJavaIdentifierPart(text.charAt(reach))
                    && Character.isJavaIdentifierPart(text.charAt(reach - 1));
            kept = inWord ? kept : reach;
        }
        return new Replacement(file, offset + kept, length - kept, text.substring(kept));
    }
}
