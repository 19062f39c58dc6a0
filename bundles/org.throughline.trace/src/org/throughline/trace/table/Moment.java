package org.throughline.trace.table;

import java.util.Comparator;
import java.util.List;

import org.throughline.sim.run.ExpectationResult;
import org.throughline.trace.Evidence;

/** When an expectation that names an item was decided. */
public record Moment(String check, long seed, long timeMicros, ExpectationResult.Verdict verdict) {
    /** The failures first, then those that verify, then the rest. */
    static List<Moment> of(List<Evidence> evidence) {
        return evidence.stream().sorted(Comparator.comparingInt(one -> one.fails() ? 0 : one.verifies() ? 1 : 2))
                .map(one -> new Moment(one.run().name(), one.run().witness(one.claim().index()).seed(),
                        one.result().timeMicros(), one.result().verdict())).distinct().toList();
    }
}
