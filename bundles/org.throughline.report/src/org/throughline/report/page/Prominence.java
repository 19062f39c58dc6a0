package org.throughline.report.page;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.throughline.lang.structure.Checks;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Claim;
import org.throughline.trace.Coverage;

/** Which checks head the page, and which are folded to a line. */
public final class Prominence {
    private static final int MOST_HEADLINES = 4;
    private static final int MOST_UNFOLDED = 8;

    private final List<CheckResult> headlines;
    private final long scenarios;
    private final long tests;

    /** Each world is represented by one of its scenarios with measures or runs: that with most runs, and then most specs. */
    public Prominence(Coverage coverage) {
        Comparator<CheckResult> weight = Comparator
                .<CheckResult>comparingInt(run -> run.repeats().map(all -> all.runs().size()).orElse(1))
                .thenComparingLong(run -> coverage.trace().claimsOf(run.check()).stream().map(Claim::target).distinct().count());
        Map<Object, CheckResult> byWorld = new LinkedHashMap<>();
        coverage.results().stream().filter(run -> run.scenario().isPresent())
                .filter(run -> run.repeats().isPresent() || !run.record().measures().isEmpty())
                .forEachOrdered(run -> byWorld.merge(Checks.world(run.check()), run, BinaryOperator.maxBy(weight)));
        headlines = byWorld.values().stream().sorted(weight.reversed()).limit(MOST_HEADLINES).toList();
        scenarios = coverage.results().stream().filter(run -> run.scenario().isPresent()).count();
        tests = coverage.results().size() - scenarios;
    }

    /** The weightiest first. */
    public List<CheckResult> headlines() {
        return headlines;
    }

    boolean isHeadline(CheckResult run) {
        return headlines.stream().anyMatch(one -> one == run);
    }

    boolean isFolded(CheckResult run) {
        return isBrief(run) && !isHeadline(run);
    }

    /** Whether it passed, and there are too many of its kind to read each in full. */
    boolean isBrief(CheckResult run) {
        return run.passed() && (run.scenario().isPresent() ? scenarios : tests) > MOST_UNFOLDED;
    }
}
