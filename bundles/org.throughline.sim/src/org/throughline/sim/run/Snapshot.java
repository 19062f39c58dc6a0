package org.throughline.sim.run;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The values involved in a failure, and the active leaf states at that moment.
 *
 * @param restingStates the active states of the parts whose machines are where they started
 */
public record Snapshot(List<Reading> values, List<String> activeStates, List<String> restingStates) {
    /** A channel's value, formatted for users. */
    public record Reading(String name, String value) {
    }

    public Snapshot {
        values = List.copyOf(values);
        activeStates = List.copyOf(activeStates);
        restingStates = List.copyOf(restingStates);
    }

    public Snapshot(List<Reading> values, List<String> activeStates) {
        this(values, activeStates, List.of());
    }

    static Snapshot take(Controller controller, ControllerInfo info, List<Channel> channels) {
        List<StateInfo> leaves = IntStream.range(0, info.states().size())
                .filter(state -> info.states().get(state).leaf() && controller.isActive(state))
                .mapToObj(info.states()::get).toList();
        Set<String> busy = leaves.stream().filter(leaf -> !leaf.resting()).map(StateInfo::part)
                .collect(Collectors.toSet());
        List<Reading> values = channels.stream().distinct()
                .map(channel -> new Reading(channel.name(), channel.format().format(controller.read(channel.slot())))).toList();
        return new Snapshot(values, leaves.stream().map(StateInfo::name).toList(),
                leaves.stream().filter(leaf -> !busy.contains(leaf.part())).map(StateInfo::name).toList());
    }
}
