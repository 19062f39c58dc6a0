package org.throughline.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

import org.throughline.lang.ide.assist.Outline;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.names.Sort;

/** A row of the Outline. It equals the row of the same path in a later outline, which keeps it expanded. */
final class OutlineNode {
    /** A longer list is shown in runs, since the tree makes a widget for every row of an expanded one. */
    private static final int LONGEST_LIST = 200;
    private static final int RUN = 100;

    private final OutlineNode parent;
    private final String key;
    private final Outline.Entry entry;
    private List<OutlineNode> children;

    private OutlineNode(OutlineNode parent, String key, Outline.Entry entry) {
        this.parent = parent;
        this.key = key;
        this.entry = entry;
    }

    static OutlineNode root(List<Outline.Entry> entries) {
        return new OutlineNode(null, "", new Outline.Entry("", "", Sort.GROUP, null, null, entries));
    }

    OutlineNode parent() {
        return parent;
    }

    Outline.Entry entry() {
        return entry;
    }

    List<OutlineNode> children() {
        if (children == null) {
            List<Outline.Entry> all = entry.children();
            Map<String, Integer> seen = new HashMap<>();
            children = all.size() <= LONGEST_LIST
                    ? all.stream().map(each -> new OutlineNode(this, each.label() + seen.merge(each.label(), 1, Integer::sum),
                            each))
                            .toList()
                    : IntStream.iterate(0, first -> first < all.size(), first -> first + RUN)
                            .mapToObj(first -> new OutlineNode(this,
                            "run " + first, run(all.subList(first, Math.min(first + RUN, all.size()))))).toList();
        }
        return children;
    }

    private static Outline.Entry run(List<Outline.Entry> entries) {
        Outline.Entry first = entries.get(0);
        Outline.Entry last = entries.get(entries.size() - 1);
        return new Outline.Entry(first.label() + " … " + last.label(), "", Sort.GROUP,
                new Span(first.whole().file(), first.whole().offset(), last.whole().end() - first.whole().offset()), first.name(),
                entries);
    }

    /** The innermost row around the offset; this one if there is none inside. */
    OutlineNode at(int offset) {
        return children().stream().filter(child -> child.entry.whole().touches(offset)).reduce((earlier, later) -> later)
                .map(child -> child.at(offset)).orElse(this);
    }

    /** Opens levels from the top for as long as the rows stay within the limit. */
    int levelsWithin(int rows) {
        int levels = 0;
        int left = rows;
        for (List<OutlineNode> level = children(); !level.isEmpty() && level.size() <= left; levels++) {
            left -= level.size();
            level = level.stream().flatMap(node -> node.children().stream()).toList();
        }
        return levels;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OutlineNode node && key.equals(node.key) && Objects.equals(parent, node.parent);
    }

    @Override
    public int hashCode() {
        return Objects.hash(parent, key);
    }
}
