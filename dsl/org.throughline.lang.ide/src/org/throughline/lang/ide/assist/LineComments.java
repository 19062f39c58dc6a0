package org.throughline.lang.ide.assist;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.Span;

/** Comments lines out, or back in. */
public final class LineComments {
    private static final String MARK = "//";
    private static final Pattern LINE = Pattern.compile("(?m)^([ \\t]*+)(?=[^\\r\\n])(// ?)?");

    private LineComments() {
    }

    /** For the lines that the selection touches. The marks go if every line that is not blank has one. */
    public static List<Edit> toggle(String text, Span selection) {
        int start = text.lastIndexOf('\n', selection.offset() - 1) + 1;
        int lineEnd = text.indexOf('\n', Math.max(selection.offset(), selection.end() - 1));
        List<MatchResult> lines = LINE.matcher(text).region(start, lineEnd < 0 ? text.length() : lineEnd)
                .results().toList();
        if (lines.stream().allMatch(line -> line.group(2) != null)) {
            return lines.stream().map(line -> new Edit(selection.file(), line.start(2), line.group(2).length(), "")).toList();
        }
        int indent = lines.stream().mapToInt(line -> line.group(1).length()).min().orElse(0);
        return lines.stream().map(line -> new Edit(selection.file(), line.start() + indent, 0, MARK + " ")).toList();
    }
}
