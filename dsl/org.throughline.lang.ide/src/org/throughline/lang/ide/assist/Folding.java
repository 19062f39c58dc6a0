package org.throughline.lang.ide.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.throughline.lang.Language;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.source.Lines;
import org.throughline.lang.syntax.Token;
import org.throughline.lang.syntax.Token.Kind;
import org.throughline.lang.syntax.Tokens;

/** What can be folded away. It rests on tokens alone, so it holds still while the text is unfinished. */
public final class Folding {
    /** @param span from an opening bracket to its closing one, or a run of comments; always on several lines */
    public record Fold(Span span, boolean comment) {
    }

    private Folding() {
    }

    /** The same as whole lines, the outermost for each first line. A last line that opens another fold belongs to that one. */
    public static List<Span> wholeLines(String file, String text) {
        Map<Integer, Integer> ends = new TreeMap<>();
        of(file, text).forEach(fold -> ends.merge(text.lastIndexOf('\n', fold.span.offset()) + 1, fold.span.end(), Math::max));
        List<Span> lines = new ArrayList<>();
        ends.forEach((start, end) -> {
            int lastLine = text.lastIndexOf('\n', end - 1) + 1;
            int next = text.indexOf('\n', end - 1);
            int limit = ends.containsKey(lastLine) ? lastLine : next < 0 ? text.length() : next + 1;
            lines.add(new Span(file, start, limit - start));
        });
        return lines.stream().filter(span -> span.length() > 0).toList();
    }

    public static List<Fold> of(String file, String text) {
        List<Fold> folds = new ArrayList<>();
        Map<Character, Deque<Token>> open = Map.of('{', new ArrayDeque<>(), '(', new ArrayDeque<>(), '[', new ArrayDeque<>());
        Span comments = null;
        for (Token token : Tokens.of(Language.ofFile(file).orElseThrow(), text)) {
            if (token.kind() == Kind.COMMENT && token.startsLine()) {
                int start = token.offset();
                if (comments != null && text.substring(comments.end(), start).matches("\\R[ \\t]*")) {
                    start = folds.remove(folds.size() - 1).span.offset();
                }
                comments = new Span(file, start, token.end() - start);
                folds.add(new Fold(comments, true));
            } else if (token.kind() == Kind.SYMBOL) {
                comments = null;
                char mark = token.text().charAt(0);
                int closing = "})]".indexOf(mark);
                Token opener = closing < 0 ? null : open.get("{([".charAt(closing)).poll();
                if (opener != null) {
                    folds.add(new Fold(new Span(file, opener.offset(), token.end() - opener.offset()), false));
                } else if (open.containsKey(mark)) {
                    open.get(mark).push(token);
                }
            }
        }
        Lines lines = new Lines(text);
        return folds.stream()
                .filter(fold -> lines.locate(file, fold.span.offset(), 0).line() < lines.locate(file, fold.span.end(), 0).line())
                .sorted(Comparator.comparingInt(fold -> fold.span.offset())).toList();
    }
}
