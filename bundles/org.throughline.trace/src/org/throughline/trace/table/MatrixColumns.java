package org.throughline.trace.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.throughline.trace.DesignElement;

/** The columns of the matrix in their order, under bands for layers, packages and classes, which can be collapsed. */
public final class MatrixColumns {
    public enum Level {
        LAYER(Column::layer), PACKAGE(Column::packageName), CLASS(Column::owner);

        private final Function<Column, String> title;

        Level(Function<Column, String> title) {
            this.title = title;
        }

        public String titleOf(Column column) {
            return title.apply(column);
        }
    }

    /** @param to like {@code from} a position among the slots, but exclusive */
    public record Band(String key, Level level, String title, int from, int to, boolean collapsible, boolean collapsed) {
    }

    /** One element, or all those of a collapsed band. */
    public record Slot(List<Column> columns, Optional<Band> collapsed) {
        public Column first() {
            return columns.get(0);
        }
    }

    private final List<Level> levels;
    private final Set<String> collapsed;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();

    /** @param collapsed keys of bands */
    public MatrixColumns(List<Column> columns, Set<String> collapsed) {
        this.collapsed = collapsed;
        levels = Arrays.stream(Level.values())
                .filter(level -> columns.stream().anyMatch(column -> !level.titleOf(column).isEmpty())).toList();
        add(columns.stream().sorted(Comparator.comparing(Column::layer).thenComparing(Column::packageName)).toList(), 0, "");
    }

    /** Classes and states, which the matrix always offers, and whatever else is linked. */
    public static boolean isUsual(Column column) {
        return column.isOwner() || column.kind() == DesignElement.Kind.STATE || column.linked();
    }

    /** Those that the project uses, outermost first. */
    public List<Level> levels() {
        return levels;
    }

    public List<Slot> slots() {
        return slots;
    }

    /** Each after the bands inside it. */
    public List<Band> bands() {
        return bands;
    }

    /** The position of the slot that holds the element; -1 if none does. */
    public int positionOf(String element) {
        return positions.getOrDefault(element, -1);
    }

    private void add(List<Column> columns, int depth, String outerKey) {
        if (depth == levels.size()) {
            columns.forEach(column -> addSlot(new Slot(List.of(column), Optional.empty())));
            return;
        }
        Level level = levels.get(depth);
        columns.stream().collect(Collectors.groupingBy(level::titleOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((title, members) -> {
                    String key = outerKey + "\n" + title;
                    int from = slots.size();
                    boolean collapsible = members.size() > 1;
                    if (collapsible && collapsed.contains(key)) {
                        Band band = new Band(key, level, title, from, from + 1, true, true);
                        addSlot(new Slot(members, Optional.of(band)));
                        bands.add(band);
                    } else {
                        add(members, depth + 1, key);
                        bands.add(new Band(key, level, title, from, slots.size(), collapsible, false));
                    }
                });
    }

    private void addSlot(Slot slot) {
        slot.columns().forEach(column -> positions.put(column.name(), slots.size()));
        slots.add(slot);
    }
}
