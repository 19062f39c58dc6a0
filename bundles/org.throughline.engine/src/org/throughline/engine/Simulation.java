package org.throughline.engine;

import java.util.List;

import org.throughline.lang.project.Project;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.run.MeasureSummary;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.trace.SeedFailure;
import org.throughline.trace.SuccessRate;

/**
 * The runs of one scenario, in seed order.
 *
 * @param plan with the request's settings applied
 * @param threads how many were allowed
 * @param seconds wall time in the simulator
 */
public record Simulation(Project project, Scenario scenario, ScenarioPlan plan, List<RunRecord> runs, int threads,
        double seconds) {
    public Simulation {
        runs = List.copyOf(runs);
    }

    public List<RunRecord> failedRuns() {
        return runs.stream().filter(run -> !run.passed()).toList();
    }

    public SuccessRate successRate() {
        return new SuccessRate(runs.size() - failedRuns().size(), runs.size());
    }

    /** Physics steps, over all runs. */
    public long steps() {
        return runs.stream().mapToLong(RunRecord::steps).sum();
    }

    public List<MeasureSummary> measures() {
        return MeasureSummary.of(runs);
    }

    /** Each distinct way in which a run failed, as it happened with the first seed that shows it. */
    public List<SeedFailure> failures() {
        return SeedFailure.of(project, scenario, runs);
    }
}
