package org.throughline.report.page;

import static org.throughline.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.throughline.report.markup.Tag;

/** Figures side by side. Sizes are in pixels, and follow the style sheet. */
final class Gallery {
    /** Leaves room for a caption. */
    static final double NARROWEST = 200;
    private static final double PRINTED_WIDTH = 1060;
    private static final double GAP = 12;
    static final double HALF_WIDTH = PRINTED_WIDTH / 2 - GAP;

    record Item(Tag tag, double width, double height) {
    }

    private Gallery() {
    }

    static Tag of(List<Item> items) {
        return tag("div", "diagrams gallery").add(items.stream().map(Item::tag).toList());
    }

    /** An order that wastes little paper: the tallest first, each in the first row that has room for it. */
    static List<Item> packed(List<Item> items) {
        List<List<Item>> rows = new ArrayList<>();
        for (Item item : items.stream().sorted(Comparator.comparingDouble(Item::height).reversed()).toList()) {
            rows.stream().filter(row -> row.stream().mapToDouble(one -> one.width() + GAP).sum() + item.width() + GAP
                    <= PRINTED_WIDTH).findFirst()
                    .ifPresentOrElse(row -> row.add(item), () -> rows.add(new ArrayList<>(List.of(item))));
        }
        return rows.stream().flatMap(List::stream).toList();
    }
}
