package org.throughline.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.model.sim.CheckCase;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.RunRecord;

/**
 * One way in which runs of a scenario failed.
 *
 * @param failure as it happened with the first of the seeds
 * @param what the clause that failed as it is written, or the fault's message
 * @param seeds all that failed this way
 */
public record SeedFailure(Failure failure, String what, List<Long> seeds) {
    public static final int SEEDS_SHOWN = 20;

    public SeedFailure {
        seeds = List.copyOf(seeds);
    }

    /** In the order in which they first happened. */
    public static List<SeedFailure> of(Project project, CheckCase check, List<RunRecord> runs) {
        Map<List<Object>, SeedFailure> firsts = new LinkedHashMap<>();
        Map<List<Object>, List<Long>> seeds = new HashMap<>();
        for (RunRecord run : runs.stream().filter(each -> !each.passed()).toList()) {
            Iterator<String> texts = whatFailed(run).iterator();
            for (Failure failure : Failure.of(project, check, run)) {
                List<Object> key = List.of(failure.location(), failure.code());
                firsts.putIfAbsent(key, new SeedFailure(failure, texts.next(), List.of()));
                seeds.computeIfAbsent(key, added -> new ArrayList<>()).add(run.seed());
            }
        }
        return firsts.keySet().stream()
                .map(key -> new SeedFailure(firsts.get(key).failure(), firsts.get(key).what(), seeds.get(key))).toList();
    }

    /** In the order of {@link Failure#of}. */
    private static Stream<String> whatFailed(RunRecord run) {
        return Stream.concat(run.expectations().stream().filter(ExpectationResult::failed)
                .map(result -> "expect " + result.mode().name().toLowerCase(Locale.ROOT) + " " + result.text()),
                run.ending().stream().map(ending -> switch (run.outcome()) {
                    case FAILED -> "fail when ";
                    case FAULT -> "fault: ";
                    default -> "limit before goal when ";
                } + ending.text()));
    }

    /** Such as "3, 17, 40", or the first ones "and 7 more". */
    public static String list(List<Long> seeds) {
        int hidden = seeds.size() - SEEDS_SHOWN;
        return seeds.stream().limit(SEEDS_SHOWN).map(String::valueOf).collect(Collectors.joining(", "))
                + (hidden > 0 ? " and " + hidden + " more" : "");
    }

    public long seed() {
        return seeds.get(0);
    }

    /** Whether this expectation was still open when that {@code fail when} ended the run, each time that it failed. */
    public boolean cutShortBy(SeedFailure ending) {
        return ending.failure.code().equals("scenario-failed") && seed() == ending.seed()
                && Set.copyOf(ending.seeds).containsAll(seeds)
                && failure.timeMicros() == ending.failure.timeMicros()
                && (what.startsWith("expect finally ") || what.startsWith("expect eventually "));
    }

    /** The failure, with a summary that tells its seed and how many of the runs it stands for. */
    public Failure among(int runs) {
        return new Failure(failure.location(), failure.code(), failure.summary() + " Seed " + seed() + "; in " + seeds.size()
                + " of " + runs + " runs.", failure.timeMicros(), failure.snapshot(), failure.log());
    }

    public Diagnostic diagnostic() {
        Diagnostic plain = failure.diagnostic();
        return new Diagnostic(plain.location(), plain.severity(), plain.code(), plain.message() + " Seed: " + seed() + ".");
    }
}
