package org.throughline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.study.Parameter;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;

/** A sweep as text: the first param down the side, and bars or the second param across. */
final class SweepMap {
    private static final int BAR = 20;

    private SweepMap() {
    }

    static List<String> lines(StudyResult result, Palette palette) {
        List<Parameter> parameters = result.plan().parameters();
        List<String> lines = new ArrayList<>();
        (parameters.size() == 1 ? bars(result, palette) : grid(result, palette)).forEach(line -> lines.add("  " + line));
        lines.add("");
        List<Trial> safe = result.trials().stream().filter(trial -> trial.value().orElseThrow() == 1).toList();
        lines.add("Every run passed at " + safe.size() + " of " + Text.count(result.trials().size(), "point") + ".");
        result.baseline().ifPresent(own -> lines.add("With the model's own values" + values(own, parameters) + ", "
                + own.passedRuns() + " of " + Text.count(own.runs().size(), "run") + " passed."));
        return lines;
    }

    private static List<String> bars(StudyResult result, Palette palette) {
        Parameter parameter = result.plan().parameters().get(0);
        Table table = new Table();
        table.row(Text.plain(parameter.name()), "passed");
        for (Trial trial : result.trials()) {
            table.row(Text.plain(parameter.text(trial.params().get(parameter.name()))), cell(trial, 4, "%", palette),
                    "#".repeat((int) Math.round(trial.value().orElseThrow() * BAR)));
        }
        return table.lines();
    }

    private static List<String> grid(StudyResult result, Palette palette) {
        Parameter down = result.plan().parameters().get(0);
        Parameter across = result.plan().parameters().get(1);
        List<String> heads = across.choices().stream().map(value -> Text.plain(across.format().format(value))).toList();
        int width = Math.max(3, heads.stream().mapToInt(Text::width).max().orElseThrow());
        Table table = new Table();
        table.row("% passed", Text.plain(across.name()) + (across.unit().isEmpty() ? "" : " (" + across.unit() + ")"));
        table.row(Stream.concat(Stream.of(Text.plain(down.name())), heads.stream().map(head -> right(head, width))).toList());
        for (int row = 0; row < down.choices().size(); row++) {
            table.row(Stream.concat(Stream.of(Text.plain(down.text(down.choices().get(row)))),
                    result.trials().subList(row * heads.size(), (row + 1) * heads.size()).stream()
                            .map(trial -> cell(trial, width, "", palette))).toList());
        }
        return table.lines();
    }

    /** Only none and all are shown as 0 and 100. */
    private static String cell(Trial trial, int width, String sign, Palette palette) {
        double rate = trial.value().orElseThrow();
        if (trial.refusal().isPresent()) {
            return right("-", width);
        }
        if (rate == 0 || rate == 1) {
            return palette.verdict(rate == 1, right((rate == 1 ? "100" : "0") + sign, width));
        }
        return palette.doubtful(right(Math.max(1, Math.min(99, Math.round(rate * 100))) + sign, width));
    }

    private static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - Text.width(text))) + text;
    }

    private static String values(Trial own, List<Parameter> parameters) {
        return own.params().isEmpty() ? "" : parameters.stream().filter(each -> own.params().containsKey(each.name()))
                .map(each -> Text.plain(each.name() + " = " + each.text(own.params().get(each.name()))))
                .collect(Collectors.joining(", ", " (", ")"));
    }
}
