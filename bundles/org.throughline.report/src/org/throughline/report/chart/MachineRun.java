package org.throughline.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.StateInfo;

/**
 * What one state machine did in a run.
 *
 * @param path of the part that holds it, such as {@code robot.arm}; empty for the controller's own
 * @param stays in its leaf states, in order of entry
 */
record MachineRun(String path, List<Recording.Interval> stays) {
    /** In the order of the recording's states. */
    static List<MachineRun> of(Recording recording) {
        List<StateInfo> states = recording.states();
        List<String> paths = new ArrayList<>();
        Map<String, Integer> firstState = new HashMap<>();
        for (StateInfo state : states) {
            String path = state.parent() != StateInfo.TOP ? paths.get(state.parent())
                    : state.name().substring(0, Math.max(0, state.name().lastIndexOf('.')));
            firstState.putIfAbsent(path, paths.size());
            paths.add(path);
        }
        return recording.intervals().stream().filter(stay -> states.get(stay.state()).leaf())
                .collect(Collectors.groupingBy(stay -> firstState.get(paths.get(stay.state())), TreeMap::new,
                        Collectors.toList()))
                .entrySet().stream().map(entry -> new MachineRun(paths.get(entry.getKey()), entry.getValue())).toList();
    }

    /** The machine that tells most about the run: the one whose states share its time most evenly. */
    static MachineRun leading(List<MachineRun> machines) {
        return machines.stream().max(Comparator.comparingDouble(MachineRun::entropy)).orElse(new MachineRun("", List.of()));
    }

    boolean changes() {
        return stays.stream().anyMatch(stay -> !stay.open());
    }

    /** The end of its path, as short as tells it from the others. */
    String shortName(List<MachineRun> all) {
        for (int dot = path.lastIndexOf('.'); dot >= 0; dot = path.lastIndexOf('.', dot - 1)) {
            String end = path.substring(dot);
            if (all.stream().filter(other -> ("." + other.path).endsWith(end)).count() == 1) {
                return end.substring(1);
            }
        }
        return path.isEmpty() ? "controller" : path;
    }

    /** Without the machine's path. */
    String nameOf(StateInfo state) {
        return path.isEmpty() || !state.name().startsWith(path + ".") ? state.name() : state.name().substring(path.length() + 1);
    }

    /** Whether it only waits here: it begins in this state, and spends most of the run in it. */
    boolean restsIn(int state) {
        Map<Integer, Double> seconds = secondsByState();
        return state == stays.get(0).state() && seconds.get(state) > total(seconds) / 2;
    }

    /** Its stays in rows where none overlap: one row, unless it has parallel states. */
    List<List<Recording.Interval>> lanes() {
        List<List<Recording.Interval>> lanes = new ArrayList<>();
        for (Recording.Interval stay : stays) {
            lanes.stream().filter(lane -> !lane.get(lane.size() - 1).covers(stay.from())).findFirst()
                    .ifPresentOrElse(lane -> lane.add(stay), () -> lanes.add(new ArrayList<>(List.of(stay))));
        }
        return lanes;
    }

    private double entropy() {
        Map<Integer, Double> seconds = secondsByState();
        double total = total(seconds);
        return seconds.values().stream().filter(time -> time > 0)
                .mapToDouble(time -> time / total * StrictMath.log(total / time)).sum();
    }

    private Map<Integer, Double> secondsByState() {
        return stays.stream().collect(Collectors.groupingBy(Recording.Interval::state, TreeMap::new,
                Collectors.summingDouble(stay -> stay.to() - stay.from())));
    }

    private static double total(Map<Integer, Double> seconds) {
        return seconds.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
