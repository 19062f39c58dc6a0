package org.throughline.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

import org.throughline.lang.Language;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.names.Sort;
import org.throughline.lang.syntax.Token;
import org.throughline.lang.syntax.Tokens;

/**
 * The sort of each token of a text, cheap enough to follow every keystroke until the text has been read again.
 * Immutable. Names that have not been resolved count as variables.
 */
public final class Paints {
    public static final Paints NONE = new Paints(new int[0], new int[0], new Sort[0]);
    private static final String BRACKETS = "{}()[]";

    public record Paint(int start, int end, Sort sort) {
    }

    private final int[] starts;
    private final int[] ends;
    private final Sort[] sorts;

    private Paints(int[] starts, int[] ends, Sort[] sorts) {
        this.starts = starts;
        this.ends = ends;
        this.sorts = sorts;
    }

    private static Paints of(List<Paint> paints) {
        return new Paints(paints.stream().mapToInt(Paint::start).toArray(), paints.stream().mapToInt(Paint::end).toArray(),
                paints.stream().map(Paint::sort).toArray(Sort[]::new));
    }

    /** From the tokens alone. A word keeps the meaning that it has in {@code earlier}, so that nothing flickers. */
    public static Paints lexical(Language language, String text, Paints earlier) {
        List<Paint> paints = new ArrayList<>();
        for (Token token : Tokens.of(language, text)) {
            Optional<Sort> plain = token.kind() == Token.Kind.NAME ? Optional.of(Sort.VARIABLE) : Colouring.lexical(token);
            if (plain.isPresent()) {
                boolean word = plain.get() == Sort.VARIABLE || plain.get() == Sort.KEYWORD;
                paints.add(earlier.at(token.offset())
                        .filter(old -> word && old.start == token.offset() && old.end == token.end() && old.sort.isName()
                                && old.sort != Sort.VARIABLE && old.sort != Sort.REQUIREMENT)
                        .orElse(new Paint(token.offset(), token.end(), plain.get())));
            }
        }
        return of(paints);
    }

    public static Paints semantic(FileView view) {
        return of(Colouring.of(view).stream().map(each -> new Paint(each.span().offset(), each.span().end(), each.sort()))
                .toList());
    }

    /** Text typed inside a token or at its end joins it. */
    public Paints after(int offset, int removed, int inserted) {
        int[] newStarts = starts.clone();
        int[] newEnds = ends.clone();
        int shift = inserted - removed;
        for (int i = firstEndingAfter(offset - 1); i < starts.length; i++) {
            if (starts[i] >= offset + removed) {
                newStarts[i] += shift;
                newEnds[i] += shift;
            } else {
                newStarts[i] = starts[i] < offset ? starts[i] : offset + inserted;
                newEnds[i] = Math.max(newStarts[i], ends[i] >= offset + removed ? ends[i] + shift : offset);
            }
        }
        return new Paints(newStarts, newEnds, sorts);
    }

    /** Cut to fit. */
    public List<Paint> between(int start, int end) {
        List<Paint> found = new ArrayList<>();
        for (int i = firstEndingAfter(start); i < starts.length && starts[i] < end; i++) {
            if (Math.max(start, starts[i]) < Math.min(end, ends[i])) {
                found.add(new Paint(Math.max(start, starts[i]), Math.min(end, ends[i]), sorts[i]));
            }
        }
        return found;
    }

    /** The token that holds this character. */
    public Optional<Paint> at(int offset) {
        int i = firstEndingAfter(offset);
        return i < starts.length && starts[i] <= offset ? Optional.of(new Paint(starts[i], ends[i], sorts[i])) : Optional.empty();
    }

    /** A cursor at either end counts. */
    public Optional<Paint> nameAt(int cursor) {
        return at(cursor).filter(paint -> paint.sort.isName()).or(() -> at(cursor - 1).filter(paint -> paint.sort.isName()));
    }

    /** The bracket that pairs with the one at the offset. Those in strings and comments do not count. */
    public OptionalInt partner(String text, int offset) {
        int kind = offset < 0 || offset >= text.length() || at(offset).isPresent() ? -1 : BRACKETS.indexOf(text.charAt(offset));
        if (kind < 0) {
            return OptionalInt.empty();
        }
        char own = BRACKETS.charAt(kind);
        char other = BRACKETS.charAt(kind ^ 1);
        int depth = 0;
        for (int i = offset; i >= 0 && i < text.length(); i += kind % 2 == 0 ? 1 : -1) {
            char found = text.charAt(i);
            if ((found == own || found == other) && at(i).isEmpty()) {
                depth += found == own ? 1 : -1;
                if (depth == 0) {
                    return OptionalInt.of(i);
                }
            }
        }
        return OptionalInt.empty();
    }

    private int firstEndingAfter(int offset) {
        int low = 0;
        int high = ends.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
