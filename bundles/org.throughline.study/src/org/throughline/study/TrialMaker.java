package org.throughline.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

import org.throughline.sim.run.MeasureResult;
import org.throughline.sim.run.RunRecord;

/** Runs trials: first their repeats and then, for those that passed, the checks of the kept specs. */
final class TrialMaker {
    private final Protocol protocol;
    private final StudyPlan plan;
    private final Runs workers;
    private final BooleanSupplier cancelled;
    /** Between calls it holds only the runs that no varied value reaches, which serve every trial. */
    private final Map<RunOrder, RunRecord> known = new HashMap<>();

    /** A trial in the making. */
    private record Draft(Map<String, Double> params, Map<String, String> settings, Optional<String> refusal, Series repeats,
            List<Series> guarded) {
    }

    TrialMaker(Protocol protocol, Runs workers, BooleanSupplier cancelled) {
        this.protocol = protocol;
        this.workers = workers;
        this.cancelled = cancelled;
        plan = protocol.plan();
    }

    /** The model as it is written. */
    Trial baseline() {
        return make(0, List.of(draft(protocol.own(), Map.of(), Optional.empty()))).get(0);
    }

    List<Trial> trials(int firstNumber, List<Map<String, Double>> values) {
        return make(firstNumber,
                values.stream().map(params -> draft(params, plan.settings(params), protocol.refusal().apply(params))).toList());
    }

    private Draft draft(Map<String, Double> params, Map<String, String> settings, Optional<String> refusal) {
        Series repeats = new Series(new RunOrder(plan.name(), plan.firstRunSeed(), settings), plan.repeat().most(),
                runs -> refusal.isPresent() ? 0 : plan.repeat().certain(passes(runs), runs.size() - passes(runs)));
        return new Draft(params, settings, refusal, repeats, protocol.guards().stream().map(guard -> new Series(
                new RunOrder(guard.check(), guard.firstSeed(), guard.settings(settings)), guard.quota().runs(), guard::certain))
                .toList());
    }

    private List<Trial> make(int firstNumber, List<Draft> drafts) {
        Series.complete(drafts.stream().map(Draft::repeats).toList(), known, workers, cancelled);
        Series.complete(drafts.stream().filter(this::passed).flatMap(draft -> draft.guarded().stream()).toList(), known, workers,
                cancelled);
        known.keySet().removeIf(order -> !order.settings().isEmpty());
        return IntStream.range(0, drafts.size()).mapToObj(i -> finish(firstNumber + i, drafts.get(i))).toList();
    }

    private Trial finish(int number, Draft draft) {
        List<Trial.Run> runs = draft.repeats().runs().stream().map(this::judge).toList();
        boolean passed = passed(draft);
        OptionalDouble value;
        if (plan.isSweep()) {
            value = OptionalDouble.of(runs.isEmpty() ? 0 : (double) passes(draft.repeats().runs()) / runs.size());
        } else {
            value = passed ? runs.stream().flatMapToDouble(run -> run.value().stream()).average() : plan.objective().failed();
        }
        return new Trial(number, draft.params(), value, passed, runs, passed ? broken(draft) : List.of(), draft.refusal());
    }

    /** As in verifying, an expectation that holds says nothing of a design that never ran. */
    private List<String> broken(Draft draft) {
        Set<String> failing = new HashSet<>();
        Set<String> exercised = new HashSet<>();
        for (int i = 0; i < draft.guarded().size(); i++) {
            Guard guard = protocol.guards().get(i);
            List<RunRecord> runs = draft.guarded().get(i).runs();
            guard.broken(runs).forEach(failing::add);
            exercised.addAll(protocol.exercised().apply(guard, runs));
        }
        return plan.kept().stream().filter(spec -> failing.contains(spec) || !exercised.contains(spec)).toList();
    }

    private boolean passed(Draft draft) {
        return passes(draft.repeats().runs()) >= plan.repeat().needed();
    }

    private int passes(List<RunRecord> runs) {
        return (int) runs.stream().filter(run -> judge(run).passed()).count();
    }

    /** A run that gives the objective no value has failed, or a lap never finished would be the fastest. */
    private Trial.Run judge(RunRecord run) {
        if (plan.isSweep()) {
            return new Trial.Run(run.seed(), run.outcome(), run.passed(), OptionalDouble.empty());
        }
        Optional<MeasureResult> score = run.measure(StudyPlan.OBJECTIVE).filter(MeasureResult::reached).filter(any -> run.passed()
                && protocol.measure().flatMap(run::measure).map(MeasureResult::reached).orElse(true));
        return new Trial.Run(run.seed(), run.outcome(), score.isPresent(),
                score.map(found -> OptionalDouble.of(found.value())).orElse(OptionalDouble.empty()));
    }
}
