package org.throughline.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.throughline.engine.Choices;
import org.throughline.engine.Tuned;
import org.throughline.study.Objective;
import org.throughline.study.Parameter;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;

/** A study's result as text: the best values beside the model's own, or a sweep's map. */
final class TuneSummary {
    private TuneSummary() {
    }

    static void print(Tuned tuned, Output output) {
        StudyResult result = tuned.result();
        StudyPlan plan = result.plan();
        List<Trial> trials = result.trials();
        output.line(output.palette().strong(Text.plain(plan.name())) + ": " + (plan.isSweep() ? "success rate"
                : (plan.objective().maximise() ? "maximise " : "minimise ") + Text.plain(plan.objective().text())) + " in "
                + Text.plain(plan.scenario()) + (plan.isSweep() ? "" : ", by " + plan.method() + " with seed " + plan.seed()));
        output.line(Text.count(trials.size(), "trial") + " and "
                + Text.count(trials.stream().mapToInt(trial -> trial.runs().size()).sum(), "run") + source(tuned) + ": "
                + tally(trials));
        output.line("");
        output.lines(plan.isSweep() ? SweepMap.lines(result, output.palette()) : comparison(result));
        output.line("");
        trials.stream().filter(trial -> trial.refusal().isPresent()).findFirst().ifPresent(trial ->
                output.line("Trial " + trial.number() + " was refused. " + Text.plain(trial.refusal().orElseThrow())));
        if (!plan.isSweep() && result.best().isPresent() && !improves(result)) {
            output.line("No trial did better than the model's own values.");
        }
    }

    static boolean improves(StudyResult result) {
        Objective objective = result.plan().objective();
        return !result.plan().isSweep() && result.best().filter(best -> result.baseline().filter(Trial::eligible)
                .map(own -> objective.cost(best.value().orElseThrow()) < objective.cost(own.value().orElseThrow())).orElse(true))
                .isPresent();
    }

    static boolean ownIsBetter(StudyResult result) {
        return !improves(result) && !result.best().map(Trial::value).equals(result.baseline().map(Trial::value));
    }

    static String whyNoBest(StudyResult result) {
        List<String> broken = result.trials().stream().flatMap(trial -> trial.broken().stream()).distinct().toList();
        return broken.isEmpty() ? "No trial passed. Narrow the ranges around values that work, or make more trials. 'throughline"
                + " run' with --set shows why a run fails."
                : "Every trial that passed broke a kept spec: " + Choices.list(broken) + ".";
    }

    private static String source(Tuned tuned) {
        if (tuned.resumed() == tuned.result().trials().size()) {
            return ", all from the journal";
        }
        return " in " + Text.decimal(tuned.seconds(), 1) + " s" + (tuned.resumed() == 0 ? ""
                : ", resumed after trial " + tuned.resumed());
    }

    private static String tally(List<Trial> trials) {
        long refused = trials.stream().filter(trial -> trial.refusal().isPresent()).count();
        long breaking = trials.stream().filter(trial -> !trial.broken().isEmpty()).count();
        long passed = trials.stream().filter(Trial::eligible).count();
        return passed + " passed, " + (trials.size() - passed - breaking - refused) + " failed"
                + (breaking == 0 ? "" : ", " + breaking + " broke a kept spec")
                        + (refused == 0 ? "" : ", " + refused + " refused");
    }

    private static List<String> comparison(StudyResult result) {
        StudyPlan plan = result.plan();
        List<Trial> shown = Stream.concat(result.best().stream(), result.baseline().stream()).toList();
        Table table = new Table();
        row(table, "", shown, trial -> trial.number() == 0 ? "model's own" : "best (trial " + trial.number() + ")", "range");
        for (Parameter parameter : plan.parameters()) {
            row(table, parameter.name(), shown, trial -> Optional.ofNullable(trial.params().get(parameter.name()))
                    .map(parameter::text).orElse("computed"), range(parameter));
        }
        row(table, plan.objective().text(), shown,
                trial -> trial.passed() ? plan.objective().text(trial.value().orElseThrow()) : "failed", "");
        row(table, "runs passed", shown, trial -> trial.passedRuns() + " of " + trial.runs().size(), "");
        if (!plan.kept().isEmpty()) {
            row(table, "kept specs", shown, trial -> trial.eligible() ? "hold"
                    : trial.passed() ? "breaks " + Choices.list(trial.broken()) : "not checked", "");
        }
        return table.lines().stream().map(line -> "  " + line).toList();
    }

    private static void row(Table table, String label, List<Trial> trials, Function<Trial, String> cell,
            String last) {
        table.row(Stream.of(Stream.of(label), trials.stream().map(cell), Stream.of(last)).flatMap(cells -> cells).map(Text::plain)
                .toList());
    }

    private static String range(Parameter parameter) {
        return parameter.choices().isEmpty() ? parameter.text(parameter.low()) + " .. " + parameter.text(parameter.high())
                : Choices.list(parameter.choices().stream().map(parameter::text).toList());
    }
}
