package org.throughline.ui.sim.watches;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Watch;
import org.throughline.ui.sim.Messages;

/**
 * A line of the tree of values: a group, a part, an array or one value. Equal from run to run, so that the tree stays as it is
 * opened.
 *
 * @param id tells a pinned value from the same one in its group
 * @param key of its {@link Watch}; empty for all but a value
 */
record Row(String id, String label, String key, List<Row> children) {
    private static final Pattern STEP = Pattern.compile("\\[\\d+]|[^.\\[]+");

    /** @param filter a part of the names to show */
    static List<Row> of(Replay replay, List<String> pinned, String filter) {
        List<Row> groups = new ArrayList<>();
        groups.add(new Row("pinned", Messages.pinned, "",
                pinned.stream().flatMap(key -> replay.watch(key).stream())
                        .map(watch -> new Row("pinned " + watch.key(), watch.name(), watch.key(), List.of())).toList()));
        for (Watch.Group group : Watch.Group.values()) {
            groups.add(new Row(group.name(), label(group), "", below(group, "", replay.watches().stream()
                    .filter(watch -> watch.group() == group && watch.name().toLowerCase(Locale.ROOT).contains(filter))
                            .toList())));
        }
        return groups.stream().filter(group -> !group.children.isEmpty()).toList();
    }

    /** The members of the part, device or array that the path names. */
    private static List<Row> below(Watch.Group group, String path, List<Watch> watches) {
        Map<String, List<Watch>> byStep = new LinkedHashMap<>();
        for (Watch watch : watches) {
            Matcher step = STEP.matcher(watch.name());
            byStep.computeIfAbsent(step.find(path.length()) ? watch.name().substring(0, step.end()) : watch.name(),
                    added -> new ArrayList<>()).add(watch);
        }
        return byStep.entrySet().stream().flatMap(entry -> {
            String name = entry.getKey();
            String label = name.substring(path.length()).replaceFirst("^\\.", "");
            List<Watch> inner = entry.getValue().stream().filter(watch -> !watch.name().equals(name)).toList();
            return Stream.concat(entry.getValue().stream().filter(watch -> watch.name().equals(name))
                    .map(watch -> new Row(watch.key(), label, watch.key(), List.of())), inner.isEmpty() ? Stream.empty()
                            : Stream.of(new Row(group + " in " + name, label, "", below(group, name, inner))));
        }).toList();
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

    /** It and the rows below it that start open: all but arrays, which may be long. */
    Stream<Row> branches() {
        return children.isEmpty() || children.get(0).label.startsWith("[") ? Stream.empty()
                : Stream.concat(Stream.of(this), children.stream().flatMap(Row::branches));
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
