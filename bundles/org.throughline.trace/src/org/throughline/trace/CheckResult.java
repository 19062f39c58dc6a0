package org.throughline.trace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;

/**
 * What came of a test or a scenario.
 *
 * @param scenario as it was set up for the record; empty for a test
 * @param record of several runs, the first that failed or else the first
 * @param executed the classes, ops, components, states and transitions that any of its runs executed
 * @param repeats present where it ran for several seeds
 */
public record CheckResult(CheckCase check, Optional<ScenarioPlan> scenario, RunRecord record, Set<EObject> executed,
        Optional<Repeats> repeats) {
    public CheckResult {
        executed = Set.copyOf(executed);
    }

    /** Of a single run. */
    public CheckResult(CheckCase check, Optional<ScenarioPlan> scenario, RunRecord record, Set<EObject> executed) {
        this(check, scenario, record, executed, Optional.empty());
    }

    public String name() {
        return check.getName();
    }

    /** "scenario" or "test". */
    public String kind() {
        return check instanceof Scenario ? "scenario" : "test";
    }

    public boolean passed() {
        return repeats.map(Repeats::passed).orElse(record.passed());
    }

    /** A run in which the expectation at this index had the verdict that it has over all runs: the record, if it did. */
    public RunRecord witness(int index) {
        return repeats.stream().flatMap(all -> {
            ExpectationResult.Verdict verdict = all.verdict(index);
            return Stream.concat(Stream.of(record), all.runs().stream())
                    .filter(run -> run.expectations().get(index).verdict() == verdict);
        }).findFirst().orElse(record);
    }

    /** For each expectation, its result in its {@link #witness}. */
    public List<ExpectationResult> verdicts() {
        return repeats.isEmpty() ? record.expectations() : IntStream.range(0, record.expectations().size())
                .mapToObj(index -> witness(index).expectations().get(index)).toList();
    }

    /** Each way in which its runs failed, also where enough of them passed. */
    public List<SeedFailure> seedFailures(Project project) {
        return SeedFailure.of(project, check,
                repeats.map(all -> all.runs().stream().map(run -> run.seed() == record.seed() ? record : run).toList())
                        .orElse(List.of(record)));
    }

    /** Why it did not pass, each way once; empty if it passed. Of several runs, each names its seed. */
    public List<Failure> failures(Project project) {
        if (repeats.isEmpty()) {
            return Failure.of(project, check, record);
        }
        return passed() ? List.of() : seedFailures(project).stream().map(way -> way.among(repeats.get().runs().size())).toList();
    }

    public Location location() {
        return Location.of(check);
    }

    /** The check's {@code expect} clauses; the index in an expectation's result is a position in this list. */
    public List<ExpectClause> expectations() {
        return Checks.clauses(check, ExpectClause.class);
    }
}
