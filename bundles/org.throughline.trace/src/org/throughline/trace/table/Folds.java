package org.throughline.trace.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Remembers which rows of an outline are folded, also when the outline is replaced. */
public final class Folds {
    /** A row that shows, and whether it has children, be they hidden or not. */
    public record Shown<R>(R row, boolean parent, boolean folded) {
    }

    private final Set<String> folded = new HashSet<>();

    public <R extends Nested> List<Shown<R>> shown(List<R> rows) {
        List<Shown<R>> shown = new ArrayList<>(rows.size());
        int hiddenBelow = Integer.MAX_VALUE;
        for (int index = 0; index < rows.size(); index++) {
            R row = rows.get(index);
            if (row.depth() <= hiddenBelow) {
                boolean parent = index + 1 < rows.size() && rows.get(index + 1).depth() > row.depth();
                boolean closed = parent && folded.contains(row.key());
                hiddenBelow = closed ? row.depth() : Integer.MAX_VALUE;
                shown.add(new Shown<>(row, parent, closed));
            }
        }
        return shown;
    }

    public void toggle(String key) {
        if (!folded.remove(key)) {
            folded.add(key);
        }
    }

    public void foldAll(List<? extends Nested> rows) {
        rows.stream().filter(row -> row.depth() == 0).forEach(row -> folded.add(row.key()));
    }

    public void unfoldAll() {
        folded.clear();
    }

    /** Unfolds what hides the row, and tells whether anything did. */
    public boolean reveal(List<? extends Nested> rows, String key) {
        boolean changed = false;
        int depth = -1;
        for (int index = rows.size() - 1; index >= 0 && depth != 0; index--) {
            Nested row = rows.get(index);
            if (row.depth() < depth) {
                changed |= folded.remove(row.key());
                depth = row.depth();
            } else if (row.key().equals(key)) {
                depth = row.depth();
            }
        }
        return changed;
    }
}
