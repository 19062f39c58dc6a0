package org.throughline.sim.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.throughline.sim.run.Recording;
import org.throughline.sim.run.StateInfo;

/** A run's stays, sorted into lanes in which none overlap: outer states above inner ones, and regions apart. */
public final class StateLanes {
    private static final int FEW_LANES = 6;

    private final List<List<Recording.Interval>> lanes = new ArrayList<>();

    public StateLanes(Recording recording) {
        this(recording, state -> true);
    }

    private StateLanes(Recording recording, Predicate<StateInfo> shown) {
        Map<Integer, List<Recording.Interval>> byState = recording.intervals().stream()
                .filter(stay -> shown.test(recording.states().get(stay.state())))
                .filter(stay -> stay.open() || stay.from() < stay.to())
                .collect(Collectors.groupingBy(Recording.Interval::state, TreeMap::new, Collectors.toList()));
        List<NavigableMap<Double, Recording.Interval>> filling = new ArrayList<>();
        Map<Integer, Integer> laneOfState = new HashMap<>();
        byState.forEach((state, stays) -> {
            int lane = laneOfState.getOrDefault(recording.states().get(state).parent(), -1) + 1;
            while (lane < filling.size() && overlap(filling.get(lane), stays)) {
                lane++;
            }
            if (lane == filling.size()) {
                filling.add(new TreeMap<>());
            }
            for (Recording.Interval stay : stays) {
                filling.get(lane).put(stay.from(), stay);
            }
            laneOfState.put(state, lane);
        });
        filling.forEach(lane -> lanes.add(List.copyOf(lane.values())));
    }

    /** With many parts, most wait in their first state at any time. Leaving those stays out lets the others share lanes. */
    public static StateLanes ofBusyParts(Recording recording) {
        StateLanes all = new StateLanes(recording);
        return all.lanes.size() <= FEW_LANES ? all
                : new StateLanes(recording, state -> !state.resting());
    }

    private static boolean overlap(NavigableMap<Double, Recording.Interval> lane, List<Recording.Interval> stays) {
        return stays.stream().anyMatch(stay -> {
            Map.Entry<Double, Recording.Interval> before = lane.floorEntry(stay.from());
            Double after = lane.higherKey(stay.from());
            return before != null && before.getValue().covers(stay.from()) || after != null && stay.covers(after);
        });
    }

    /** Each in time order. */
    public List<List<Recording.Interval>> lanes() {
        return Collections.unmodifiableList(lanes);
    }

    /** The indices of the states that are active once everything at this time has happened, outer before inner. */
    public List<Integer> activeAt(double time) {
        List<Integer> active = new ArrayList<>();
        for (List<Recording.Interval> lane : lanes) {
            int found = Collections.binarySearch(lane, new Recording.Interval(0, time, time),
                    Comparator.comparingDouble(Recording.Interval::from));
            int index = found >= 0 ? found : -found - 2;
            if (index >= 0 && lane.get(index).covers(time)) {
                active.add(lane.get(index).state());
            }
        }
        Collections.sort(active);
        return active;
    }
}
