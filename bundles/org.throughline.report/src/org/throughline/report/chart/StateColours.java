package org.throughline.report.chart;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.throughline.sim.run.Recording;

/** Gives each leaf state that a run entered a colour, the same on the course and in the timeline. */
final class StateColours {
    static final int NO_STATE = -1;
    /** As in the style sheet. */
    private static final int COLOURS = 12;

    private final Recording recording;
    private final MachineRun leading;
    private final Map<Integer, String> classes = new HashMap<>();

    StateColours(Recording recording) {
        this.recording = recording;
        List<MachineRun> machines = MachineRun.of(recording);
        leading = MachineRun.leading(machines);
        Stream.concat(Stream.of(leading), machines.stream())
                .flatMap(machine -> machine.stays().stream().map(Recording.Interval::state).distinct().sorted())
                .forEachOrdered(state -> classes.putIfAbsent(state, "colour-" + classes.size() % COLOURS));
    }

    /** The machine whose states colour the path. */
    MachineRun leading() {
        return leading;
    }

    String classOf(int state) {
        return classes.getOrDefault(state, "colour-none");
    }

    /** The leading machine's leaf state from each row to the next; among parallel ones, the one entered last. */
    int[] leafByRow() {
        int[] leaves = new int[recording.rows()];
        Arrays.fill(leaves, NO_STATE);
        for (Recording.Interval stay : leading.stays()) {
            Arrays.fill(leaves, recording.rowAt(stay.from()), recording.rowAt(stay.to()), stay.state());
        }
        return leaves;
    }
}
