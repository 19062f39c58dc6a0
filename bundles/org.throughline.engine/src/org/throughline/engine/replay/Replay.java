package org.throughline.engine.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

import org.throughline.engine.MachineElement;
import org.throughline.lang.source.Location;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.replay.StateLanes;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.StateInfo;
import org.throughline.sim.scene.Scene;
import org.throughline.trace.Failure;

/**
 * A finished run, with all that is shown of it. It holds no part of the model, so any thread may read it.
 *
 * @param experiment less the interventions that were skipped
 * @param skipped why each intervention that does not fit the model was left out
 * @param controller the component's name
 * @param course empty for a test, and for a scenario without a robot
 * @param states in the order of the recording's
 * @param events those that can be sent by hand
 * @param expectations in the order of the record's
 * @param complete false if values or firings were too many to keep them all
 */
public record Replay(Experiment experiment, List<String> skipped, RunRecord record, String controller, long periodMicros,
        Optional<Course> course, List<Watch> watches, List<MachineElement> states, StateLanes lanes, Firings firings,
        List<String> events, List<Location> expectations, List<Failure> failures, boolean isTest, boolean complete) {
    /** @param bounds holds the world and all of the drive */
    public record Course(Scene scene, Bounds bounds) {
    }

    public Recording recording() {
        return record.recording().orElseThrow();
    }

    public long endMicros() {
        return record.timeMicros();
    }

    /** Such a run says nothing about the check as it is written. */
    public boolean isSteered() {
        return !experiment.interventions().isEmpty();
    }

    /** Needs: a course. */
    public Pose poseAt(double time) {
        return recording().pose(recording().rowAt(time));
    }

    /** The names of the active leaf states, those of waiting parts last. */
    public List<String> leavesAt(double time) {
        return lanes.activeAt(time).stream().map(recording().states()::get).filter(StateInfo::leaf)
                .sorted(Comparator.comparing(StateInfo::resting)).map(StateInfo::name).toList();
    }

    public Optional<Watch> watch(String key) {
        return watches.stream().filter(watch -> watch.key().equals(key)).findFirst();
    }

    /** The time of the tick that follows this moment, where an intervention can take effect; empty at the end. */
    public OptionalLong nextTick(long micros) {
        long next = (micros / periodMicros + 1) * periodMicros;
        return next <= endMicros() ? OptionalLong.of(next) : OptionalLong.empty();
    }
}
