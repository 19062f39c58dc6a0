package org.throughline.sim.run;

import java.util.List;
import java.util.Optional;

import org.throughline.sim.geometry.Pose;

/**
 * Everything that came of one scenario or test. Equal plans and seeds give equal records.
 *
 * @param travelled in mm; 0 for a test
 * @param pose at the end; the origin for a test
 * @param steps physics steps; 0 for a test
 * @param ending present after a fail condition, a fault, or a timeout with an unmet goal
 * @param expectations in the plan's order
 * @param probes the hit count of each coverage probe
 * @param drawn a scenario's lets, and its draws outside lets
 */
public record RunRecord(String name, long seed, Outcome outcome, boolean passed, long timeMicros, double travelled, Pose pose,
        long steps, Optional<Fault> fault, Optional<Ending> ending, List<ExpectationResult> expectations, List<Integer> probes,
        Optional<Recording> recording, List<Quantity> drawn, List<MeasureResult> measures) {
    /** Why a run ended badly: the text of the fail condition or the unmet goals, or the fault's message. */
    public record Ending(String text, Snapshot snapshot) {
        static Ending of(Fault fault, Controller controller, ControllerInfo info) {
            return new Ending(fault.message(), Snapshot.take(controller, info, info.channels()));
        }
    }

    public RunRecord {
        expectations = List.copyOf(expectations);
        probes = List.copyOf(probes);
        drawn = List.copyOf(drawn);
        measures = List.copyOf(measures);
    }

    /** A run that drew and measured nothing. */
    public RunRecord(String name, long seed, Outcome outcome, boolean passed, long timeMicros, double travelled, Pose pose,
            long steps, Optional<Fault> fault, Optional<Ending> ending, List<ExpectationResult> expectations,
            List<Integer> probes, Optional<Recording> recording) {
        this(name, seed, outcome, passed, timeMicros, travelled, pose, steps, fault, ending, expectations, probes, recording,
                List.of(), List.of());
    }

    /** Empty if the scenario has no measure of this name. */
    public Optional<MeasureResult> measure(String measure) {
        return measures.stream().filter(each -> each.name().equals(measure)).findFirst();
    }

    /** Oldest first; empty unless the run was recorded. */
    public List<LogEntry> log() {
        return recording.map(Recording::log).orElse(List.of());
    }

    /** In seconds. */
    public double time() {
        return timeMicros / 1e6;
    }
}
