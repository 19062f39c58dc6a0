package org.throughline.report.chart;

import static org.throughline.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.throughline.report.markup.Tag;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.Samples;

/** The state timeline and the signal plots of one run, on one time axis. */
public final class RunCharts {
    private static final int MOST_MAIN_PLOTS = 12;
    private static final int MOST_PLOTS = 36;
    private static final int MOST_LISTED = 60;
    private static final int MOST_LISTED_UNFOLDED = 16;
    private static final int PLOTS_BETWEEN_RULERS = 6;

    private RunCharts() {
    }

    /**
     * Lifecycles, ports and the signals involved in a failure are in view; the others are folded away.
     *
     * @param failureTimes in seconds, in the order in which the failures are numbered
     */
    public static Tag of(Recording recording, List<Double> failureTimes, Set<String> involved) {
        TimeAxis axis = new TimeAxis(recording, failureTimes);
        List<Recording.Series> constant = new ArrayList<>();
        Map<List<Object>, List<Recording.Series>> bySamples = new LinkedHashMap<>();
        Predicate<Recording.Series> isInvolved = series -> involved.contains(series.name());
        for (Recording.Series series : recording.series().stream()
                .sorted(Comparator.comparing((Recording.Series one) -> !isInvolved.test(one))
                        .thenComparing(one -> !isLifecycle(one))).toList()) {
            if (isConstant(series.values()) && !isInvolved.test(series)) {
                constant.add(series);
            } else {
                List<Object> key = List.of(series.values(), series.format().literals());
                bySamples.computeIfAbsent(key, unused -> new ArrayList<>()).add(series);
            }
        }
        List<List<Recording.Series>> main = new ArrayList<>();
        List<List<Recording.Series>> others = new ArrayList<>();
        List<Recording.Series> unplotted = new ArrayList<>();
        for (List<Recording.Series> same : bySamples.values()) {
            boolean inView = same.stream().anyMatch(isInvolved.or(RunCharts::isPort).or(RunCharts::isLifecycle));
            if (inView && main.size() < MOST_MAIN_PLOTS) {
                main.add(same);
            } else if (others.size() < MOST_PLOTS - MOST_MAIN_PLOTS) {
                others.add(same);
            } else {
                unplotted.addAll(same);
            }
        }
        Tag charts = timeline(axis, recording, failureTimes);
        if (!failureTimes.isEmpty() && MachineRun.of(recording).size() > 1) {
            charts.add(tag("details").add(tag("summary").text("A row for each state")).add(Timeline.states(axis, recording)));
        }
        charts.add(plots(axis, recording, main));
        if (!others.isEmpty()) {
            charts.add(tag("details").add(tag("summary").text("Other signals (" + others.size() + ")"))
                    .add(plots(axis, recording, others)));
        }
        return charts.add(listed("Not plotted: ", ": ", unplotted)).add(listed("Constant throughout: ", " = ", constant));
    }

    /** Without the signals. */
    public static Tag timeline(Recording recording, List<Double> failureTimes) {
        // Skipped ticks thin the signals only, but omitted state changes cut the timeline short.
        return timeline(new TimeAxis(recording, failureTimes), recording, failureTimes).add(recording.notice()
                .filter(notice -> recording.omitted() > 0).map(tag("p", "note")::text).stream().toList());
    }

    private static Tag timeline(TimeAxis axis, Recording recording, List<Double> failureTimes) {
        List<MachineRun> machines = MachineRun.of(recording);
        return tag("div", "charts").add(tag("div", "together").add(axis.ruler())
                .add(Timeline.marks(axis, Mark.of(recording, failureTimes)))
                .add(machines.size() > 1 ? MachineRows.of(axis, recording, machines) : Timeline.states(axis, recording)));
    }

    private static List<Tag> plots(TimeAxis axis, Recording recording, List<List<Recording.Series>> signals) {
        List<Tag> strips = new ArrayList<>();
        for (int count = 1; count <= signals.size(); count++) {
            List<Recording.Series> same = signals.get(count - 1);
            Tag plot = Bands.suit(same.get(0)) ? Bands.of(axis, recording.time(), same)
                    : SignalPlot.of(axis, recording.time(), same);
            boolean ruled = count == signals.size()
                    || count % PLOTS_BETWEEN_RULERS == 0 && signals.size() - count >= PLOTS_BETWEEN_RULERS / 2;
            strips.add(ruled ? tag("div", "together").add(plot, axis.ruler()) : plot);
        }
        return strips;
    }

    private static List<Tag> listed(String title, String separator, List<Recording.Series> signals) {
        if (signals.isEmpty()) {
            return List.of();
        }
        String shown = signals.stream().limit(MOST_LISTED).map(series -> series.name() + separator + SignalPlot.range(series)
                + (series.unit().isEmpty() ? "" : " " + series.unit())).collect(Collectors.joining(", "));
        String rest = signals.size() > MOST_LISTED ? " and " + (signals.size() - MOST_LISTED) + " more" : "";
        Tag list = tag("p", "note").text(title + shown + rest + ".");
        return List.of(signals.size() <= MOST_LISTED_UNFOLDED ? list
                : tag("details").add(tag("summary").text(title + signals.size() + " signals"), list));
    }

    private static boolean isPort(Recording.Series series) {
        return series.source() == Recording.Source.INPUT || series.source() == Recording.Source.OUTPUT;
    }

    private static boolean isLifecycle(Recording.Series series) {
        return series.format().type() == Format.Type.ENUM && ("." + series.name()).endsWith(".lifecycle");
    }

    private static boolean isConstant(Samples values) {
        return IntStream.range(1, values.size()).allMatch(row -> Double.compare(values.get(row), values.get(0)) == 0);
    }
}
