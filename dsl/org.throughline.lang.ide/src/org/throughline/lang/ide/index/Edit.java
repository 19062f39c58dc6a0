package org.throughline.lang.ide.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Replaces a stretch of a file. Offsets are in UTF-16 units of the text before any edit of the same batch. */
public record Edit(String file, int offset, int length, String text) {
    /** Turns one text into the other, leaving alone the whole lines that they begin and end with. */
    public static Edit between(String file, String before, String after) {
        int differs = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        int start = differs < 0 ? before.length() : before.lastIndexOf('\n', differs - 1) + 1;
        int kept = 0;
        for (int same = 1; same <= Math.min(before.length(), after.length()) - start
                && before.charAt(before.length() - same) == after.charAt(after.length() - same); same++) {
            kept = before.charAt(before.length() - same) == '\n' ? same - 1 : kept;
        }
        return new Edit(file, start, before.length() - start - kept, after.substring(start, after.length() - kept));
    }

    /** As {@link #between}, but if only white space differs, one edit for each gap, so that cursors and marks stay put. */
    public static List<Edit> respacing(String file, String before, String after) {
        List<Edit> edits = new ArrayList<>();
        int from = 0;
        int to = 0;
        while (from <= before.length() || to <= after.length()) {
            int fromEnd = endOfGap(before, from);
            int toEnd = endOfGap(after, to);
            boolean ended = fromEnd == before.length();
            if (ended != (toEnd == after.length()) || !ended && before.charAt(fromEnd) != after.charAt(toEnd)) {
                return List.of(between(file, before, after));
            }
            // Never between the two characters of a line end.
            while (from < fromEnd && to < toEnd && before.charAt(from) == after.charAt(to)
                    && (before.charAt(from) != '\r' || before.startsWith("\r\n", from) == after.startsWith("\r\n", to))) {
                from++;
                to++;
            }
            if (from < fromEnd || to < toEnd) {
                edits.add(new Edit(file, from, fromEnd - from, after.substring(to, toEnd)));
            }
            from = fromEnd + 1;
            to = toEnd + 1;
        }
        return edits;
    }

    private static int endOfGap(String text, int start) {
        int end = start;
        while (end < text.length() && (Character.isWhitespace(text.charAt(end)) || Character.isSpaceChar(text.charAt(end)))) {
            end++;
        }
        return end;
    }

    /** The edits must belong to one file and not overlap. */
    public static String apply(String text, Collection<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : edits.stream().sorted(Comparator.comparingInt(Edit::offset)).toList()) {
            result.append(text, done, edit.offset).append(edit.text);
            done = edit.offset + edit.length;
        }
        return result.append(text, done, text.length()).toString();
    }
}
