package org.throughline.trace;

import java.util.List;

import org.throughline.sim.run.ExpectationResult.Verdict;
import org.throughline.sim.run.MeasureSummary;
import org.throughline.sim.run.Quota;
import org.throughline.sim.run.RunRecord;

/** All the runs of a scenario that has {@code runs}, in seed order. */
public record Repeats(Quota quota, List<RunRecord> runs) {
    public Repeats {
        runs = List.copyOf(runs);
    }

    public int passes() {
        return runs.size() - failingSeeds().size();
    }

    public boolean passed() {
        return passes() >= quota.needed();
    }

    public List<Long> failingSeeds() {
        return runs.stream().filter(run -> !run.passed()).map(RunRecord::seed).toList();
    }

    public SuccessRate rate() {
        return new SuccessRate(passes(), runs.size());
    }

    /** In how many runs the expectation at this index held. */
    public int held(int index) {
        return count(index, Verdict.HELD);
    }

    /** Undecided where it held too seldom, but only faults are to blame for that. */
    public Verdict verdict(int index) {
        if (held(index) >= quota.needed()) {
            return Verdict.HELD;
        }
        return count(index, Verdict.FAILED) > 0 ? Verdict.FAILED : Verdict.UNDECIDED;
    }

    public List<MeasureSummary> measures() {
        return MeasureSummary.of(runs);
    }

    /** Such as "28 of 30 runs passed, 27 needed". */
    public String summary() {
        return passes() + " of " + runs.size() + " runs passed"
                + (quota.needed() < runs.size() ? ", " + quota.needed() + " needed" : "");
    }

    private int count(int index, Verdict verdict) {
        return (int) runs.stream().filter(run -> run.expectations().get(index).verdict() == verdict).count();
    }
}
