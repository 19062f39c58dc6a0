package org.throughline.ui.sim.watches;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Watch;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.Texts;

/**
 * A line of the tree of values: a group, an array or one value. Equal from run to run, so that the tree stays as it is opened.
 *
 * @param id tells a pinned value from the same one in its group
 * @param key of its {@link Watch}; empty for a group or an array
 */
record Row(String id, String label, String key, List<Row> children) {
    /** @param filter a part of the names to show */
    static List<Row> of(Replay replay, List<String> pinned, String filter) {
        List<Row> groups = new ArrayList<>();
        groups.add(new Row("pinned", Messages.pinned, "",
                pinned.stream().flatMap(key -> replay.watch(key).stream()).map(watch -> of("pinned", watch)).toList()));
        for (Watch.Group group : Watch.Group.values()) {
            Map<String, List<Row>> byArray = replay.watches().stream()
                    .filter(watch -> watch.group() == group && watch.name().toLowerCase(Locale.ROOT).contains(filter))
                    .collect(Collectors.groupingBy(watch -> watch.name().replaceFirst("(\\[\\d+])+$", "[]"), LinkedHashMap::new,
                            Collectors.mapping(watch -> of("", watch), Collectors.toList())));
            groups.add(new Row(group.name(), label(group), "", byArray.entrySet().stream()
                    .map(entry -> entry.getValue().size() == 1
                    ? entry.getValue().get(0) : new Row(group + entry.getKey(), entry.getKey(), "", entry.getValue())).toList()));
        }
        return groups.stream().filter(group -> !group.children.isEmpty()).toList();
    }

    private static Row of(String place, Watch watch) {
        return new Row(place + watch.key(), Texts.name(watch), watch.key(), List.of());
    }

    private static String label(Watch.Group group) {
        return switch (group) {
            case INPUT -> Messages.inputs;
            case OUTPUT -> Messages.outputs;
            case PARAM -> Messages.params;
            case VAR -> Messages.vars;
            case DEVICE -> Messages.devices;
            case POSE -> Messages.robot;
        };
    }

    /** The values at and below it. */
    Stream<Row> leaves() {
        return key.isEmpty() ? children.stream().flatMap(Row::leaves) : Stream.of(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Row row && id.equals(row.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
