package org.throughline.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.throughline.sim.run.Format;
import org.throughline.study.search.Dimension;
import org.throughline.study.search.Method;
import org.throughline.study.search.Observation;
import org.throughline.study.search.Point;
import org.throughline.study.search.Searcher;
import org.throughline.study.search.Searchers;
import org.throughline.study.search.Space;

/** Goes between a searcher's points and a study's values. */
final class Proposals {
    /** A real is tried to this many digits of the width of its range, so that the best one is short enough to write down. */
    private static final int DIGITS = 5;

    private final Protocol protocol;
    private final List<Parameter> parameters;
    private final Searcher searcher;

    Proposals(Protocol protocol, int threads) {
        this.protocol = protocol;
        StudyPlan plan = protocol.plan();
        parameters = plan.parameters();
        searcher = plan.isSweep() ? history -> IntStream.range(history.size(), plan.trials()).mapToObj(this::cell).toList()
                : Searchers.of(Method.named(plan.method()).orElseThrow(),
                        new Space(parameters.stream().map(Proposals::dimension).toList()), plan.seed(), plan.trials(),
                        plan.randomTrials(), threads);
    }

    List<Point> next(List<Observation> history) {
        return searcher.next(history);
    }

    /** To the searcher, a trial that breaks a kept spec is a failed one. */
    Observation observe(Point point, Trial trial) {
        Objective objective = protocol.plan().objective();
        return new Observation(point, objective.cost((trial.eligible() ? trial.value() : objective.failed()).orElse(Double.NaN)));
    }

    Map<String, Double> valuesAt(Point point) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            double value = point.get(i);
            if (!parameter.choices().isEmpty()) {
                value = parameter.choices().get((int) value);
            } else if (parameter.format().type() == Format.Type.REAL) {
                value = round(value, parameter, protocol.units().get(i));
            }
            values.put(parameter.name(), value + 0.0);
        }
        return values;
    }

    private static double round(double value, Parameter parameter, BigDecimal unit) {
        BigDecimal width = BigDecimal.valueOf(parameter.high() - parameter.low()).divide(unit, MathContext.DECIMAL64);
        double rounded = BigDecimal.valueOf(value)
                .divide(unit, DIGITS - width.precision() + width.scale(), RoundingMode.HALF_EVEN)
                .multiply(unit).doubleValue();
        return Math.max(parameter.low(), Math.min(parameter.high(), rounded));
    }

    private Point cell(int number) {
        double[] indices = new double[parameters.size()];
        int rest = number;
        for (int i = indices.length - 1; i >= 0; i--) {
            indices[i] = rest % parameters.get(i).choices().size();
            rest /= parameters.get(i).choices().size();
        }
        return Point.of(indices);
    }

    private static Dimension dimension(Parameter parameter) {
        if (!parameter.choices().isEmpty()) {
            return new Dimension.Choice(parameter.choices().size());
        }
        return parameter.format().type() == Format.Type.INT ? new Dimension.Whole((long) parameter.low(), (long) parameter.high())
                : new Dimension.Real(parameter.low(), parameter.high());
    }
}
