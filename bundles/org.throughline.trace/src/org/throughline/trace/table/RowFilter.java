package org.throughline.trace.table;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Chooses rows of a table. What encloses a chosen row, and the notes of both, stay with it.
 *
 * @param words all must occur in a row, its notes, the names of its design, or what encloses it; case and width do not count
 * @param wanted asked of specs and risks, and of anything else that has a standing and holds nothing
 */
public record RowFilter(String words, Predicate<Row> wanted) {
    public static final Predicate<Row> ANY = row -> true;
    private static final int MOST_WORDS = 63;

    public List<Row> apply(TraceTable table) {
        List<Row> rows = table.rows();
        List<String> terms = Arrays.stream(fold(words).split("\\s+")).filter(term -> !term.isEmpty()).limit(MOST_WORDS).toList();
        if (terms.isEmpty() && wanted == ANY) {
            return rows;
        }
        BitSet kept = new BitSet();
        Deque<Open> path = new ArrayDeque<>();
        for (int index = 0, end = 0; index < rows.size(); index = end) {
            Row row = rows.get(index);
            while (!path.isEmpty() && rows.get(path.peek().from()).depth() >= row.depth()) {
                path.pop();
            }
            long found = path.isEmpty() ? 0 : path.peek().found();
            do {
                found |= matches(terms, table.searched(end++));
            } while (end < rows.size() && rows.get(end).kind() == Row.Kind.NOTE);
            path.push(new Open(index, end, found));
            boolean leaf = end == rows.size() || rows.get(end).depth() <= row.depth();
            if (leaf && Long.bitCount(found) == terms.size() && wanted.test(row)) {
                path.forEach(open -> kept.set(open.from(), open.to()));
            }
        }
        return kept.stream().mapToObj(rows::get).toList();
    }

    /** A row with its notes, and a bit for each word found in them or further out. */
    private record Open(int from, int to, long found) {
    }

    private static long matches(List<String> terms, String text) {
        long found = 0;
        for (int term = 0; term < terms.size(); term++) {
            found |= text.contains(terms.get(term)) ? 1L << term : 0;
        }
        return found;
    }

    static String searchedText(Row row) {
        return fold((row.kind() == Row.Kind.NOTE ? "" : row.id()) + " " + row.text() + " "
                + row.cells().stream().map(Cell::element).collect(Collectors.joining(" ")));
    }

    private static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}
