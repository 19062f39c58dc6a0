package org.throughline.ui.sim.session;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Watch;
import org.throughline.ui.link.Channel;

/** Which values the user plots and pins, by their {@link Watch#key}, so that the choice holds from run to run. */
public final class Choices {
    public static final Channel<Choices> CHANGES = new Channel<>();
    /** More cannot be told apart. */
    public static final int MOST_PLOTTED = 16;

    private final Set<String> plotted = new LinkedHashSet<>();
    private final Set<String> pinned = new LinkedHashSet<>();
    private String controller = "";

    /** In the order in which they were chosen. */
    public List<String> plotted() {
        return List.copyOf(plotted);
    }

    public List<String> pinned() {
        return List.copyOf(pinned);
    }

    /** @return false if some were too many to plot */
    public boolean plot(List<String> keys, boolean wanted) {
        if (wanted) {
            keys.stream().takeWhile(key -> plotted.size() < MOST_PLOTTED).forEachOrdered(plotted::add);
        } else {
            keys.forEach(plotted::remove);
        }
        CHANGES.publish(this);
        return !wanted || plotted.containsAll(keys);
    }

    public void togglePin(String key) {
        if (!pinned.remove(key)) {
            pinned.add(key);
        }
        CHANGES.publish(this);
    }

    /** A controller that is new here starts with its first input and outputs plotted. */
    void adopt(Replay replay) {
        plotted.removeIf(key -> replay.watch(key).isEmpty());
        if (!controller.equals(replay.controller()) && plotted.isEmpty()) {
            Stream.concat(first(replay, Watch.Group.INPUT, 1), first(replay, Watch.Group.OUTPUT, 2)).forEach(plotted::add);
        }
        controller = replay.controller();
    }

    void clear() {
        plotted.clear();
        pinned.clear();
        controller = "";
    }

    private static Stream<String> first(Replay replay, Watch.Group group, int count) {
        return replay.watches().stream().filter(watch -> watch.group() == group).limit(count).map(Watch::key);
    }
}
