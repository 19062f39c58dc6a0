package org.throughline.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.throughline.report.plot.Scatter.Corner;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.replay.Span;
import org.throughline.sim.run.Format;
import org.throughline.study.Parameter;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;

/** The plots of a study, finished or not. The axes span the budget and the params' ranges, so they stay still as it runs. */
public final class StudyPlots {
    private final StudyResult result;
    private final StudyPlan plan;
    private final Words words;
    private final Optional<Trial> best;

    /** In the reader's language. */
    public record Words(String trial, String failed, String successRate) {
        public static final Words ENGLISH = new Words("trial", "failed", "Success rate [%]");
    }

    public StudyPlots(StudyResult result, Words words) {
        this.result = result;
        this.words = words;
        plan = result.plan();
        best = result.best();
    }

    /** For a sweep its map, and for a search the objective of each trial with the best so far. */
    public Plot overview() {
        return plan.isSweep() ? map() : againstObjective(trialAxis(), Trial::number, bestSoFar());
    }

    /** For each param, its value in each trial and then the objective against it. A sweep of one param has its curve. */
    public List<Plot> details() {
        if (plan.isSweep()) {
            return plan.parameters().size() == 1 ? List.of(rateCurve(plan.parameters().get(0))) : List.of();
        }
        return plan.parameters().stream().<Plot>flatMap(parameter -> Stream.of(
                new Scatter(trialAxis(), axis(parameter), dots(Trial::number, trial -> place(parameter, trial)), List.of(),
                        Optional.empty()),
                againstObjective(axis(parameter), trial -> place(parameter, trial), List.of()))).toList();
    }

    public Dot.Kind kindOf(Trial trial) {
        if (!trial.passed()) {
            return Dot.Kind.FAILED;
        }
        if (!trial.eligible()) {
            return Dot.Kind.BROKE_SPEC;
        }
        return !plan.isSweep() && best.orElseThrow().number() == trial.number() ? Dot.Kind.BEST : Dot.Kind.SCORED;
    }

    public static String title(String name, String unit) {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }

    /** Such as "kp = 1.5, mode = Fast". */
    public static String values(StudyPlan plan, Trial trial) {
        return plan.parameters().stream().filter(each -> trial.params().containsKey(each.name()))
                .map(each -> each.name() + " = " + each.text(trial.params().get(each.name()))).collect(Collectors.joining(", "));
    }

    /** With its unit; empty if the trial has none. */
    public static String score(StudyPlan plan, Trial trial) {
        return trial.value().stream().mapToObj(value -> plan.isSweep() ? Numbers.rounded(100 * value) + "%"
                : (Numbers.rounded(value) + " " + plan.objective().unit()).strip()).findFirst().orElse("");
    }

    /** How many cells of a sweep passed every run. */
    public static long safeCells(StudyResult sweep) {
        return sweep.trials().stream().filter(trial -> trial.value().orElse(0) == 1).count();
    }

    /** The run to replay: the first that passed for a trial that did, and otherwise, or in a sweep, the first that failed. */
    public static Optional<Trial.Run> typicalRun(StudyPlan plan, Trial trial) {
        return trial.runs().stream().filter(run -> run.passed() == (trial.passed() && !plan.isSweep())).findFirst()
                .or(() -> trial.runs().stream().findFirst());
    }

    private Scatter againstObjective(Axis x, ToDoubleFunction<Trial> place, List<Corner> trend) {
        List<Dot> dots = dots(place, StudyPlots::plotted);
        Span scores = span(dots.stream().mapToDouble(Dot::y).filter(Double::isFinite)).orElse(new Span(0, 1));
        return new Scatter(x, Axis.of(title(plan.objective().text(), plan.objective().unit()), scores, false), dots, trend,
                Optional.of(new Scatter.Strip(words.failed(), !plan.objective().maximise()))
                        .filter(strip -> dots.stream().anyMatch(dot -> Double.isNaN(dot.y()))));
    }

    private static double plotted(Trial trial) {
        return trial.passed() ? trial.value().stream().filter(Double::isFinite).findFirst().orElse(Double.NaN) : Double.NaN;
    }

    /** A staircase that steps at each trial that improved, and runs on to the last. */
    private List<Corner> bestSoFar() {
        List<Corner> corners = new ArrayList<>();
        List<OptionalDouble> scores = result.bestSoFar();
        for (int index = 0; index < scores.size(); index++) {
            double score = scores.get(index).orElse(Double.NaN);
            double before = corners.isEmpty() ? Double.NaN : corners.get(corners.size() - 1).y();
            int number = result.trials().get(index).number();
            if (Double.isFinite(score) && (score != before || index == scores.size() - 1)) {
                if (!corners.isEmpty() && score != before) {
                    corners.add(new Corner(number, before));
                }
                corners.add(new Corner(number, score));
            }
        }
        return corners;
    }

    private List<Dot> dots(ToDoubleFunction<Trial> x, ToDoubleFunction<Trial> y) {
        return IntStream.range(0, result.trials().size()).mapToObj(index -> {
            Trial trial = result.trials().get(index);
            return new Dot(index, kindOf(trial), x.applyAsDouble(trial), y.applyAsDouble(trial));
        }).toList();
    }

    private Axis trialAxis() {
        int last = Math.max(plan.trials(), result.trials().size());
        return new Axis(words.trial(), new Span(0.5 - last / 100.0, last * 1.01 + 0.5), true, List.of());
    }

    private static Axis axis(Parameter parameter) {
        return isNamed(parameter) ? levels(parameter) : Axis.of(title(parameter.name(), parameter.unit()),
                span(parameter.choices().stream().mapToDouble(Double::doubleValue))
                        .orElse(new Span(parameter.low(), parameter.high())), parameter.format().type() == Format.Type.INT);
    }

    private static Axis levels(Parameter parameter) {
        return Axis.of(title(parameter.name(), parameter.unit()),
                parameter.choices().stream().map(parameter.format()::format).toList());
    }

    private static boolean isNamed(Parameter parameter) {
        return parameter.format().type() == Format.Type.BOOL || parameter.format().type() == Format.Type.ENUM;
    }

    private static double place(Parameter parameter, Trial trial) {
        return isNamed(parameter) ? level(parameter, trial) : trial.params().get(parameter.name());
    }

    private static int level(Parameter parameter, Trial trial) {
        return parameter.choices().indexOf(trial.params().get(parameter.name()));
    }

    private static Optional<Span> span(DoubleStream values) {
        return values.mapToObj(value -> new Span(value, value)).reduce(Span::union);
    }

    private RateMap map() {
        Parameter across = plan.parameters().get(0);
        Optional<Parameter> up = plan.parameters().stream().skip(1).findFirst();
        return new RateMap(words.successRate(), levels(across), up.map(StudyPlots::levels).orElse(Axis.of("", List.of(""))),
                IntStream.range(0, result.trials().size()).mapToObj(index -> {
                    Trial trial = result.trials().get(index);
                    return new RateMap.Cell(index, level(across, trial), up.map(second -> level(second, trial)).orElse(0),
                            trial.value().orElse(0));
                }).toList());
    }

    private Scatter rateCurve(Parameter parameter) {
        List<Dot> dots = dots(trial -> place(parameter, trial), trial -> 100 * trial.value().orElse(0));
        return new Scatter(axis(parameter), Axis.of(words.successRate(), new Span(0, 100), true), dots, isNamed(parameter)
                ? List.of() : dots.stream().sorted(Comparator.comparingDouble(Dot::x)).map(dot -> new Corner(dot.x(), dot.y()))
                        .toList(), Optional.empty());
    }
}
