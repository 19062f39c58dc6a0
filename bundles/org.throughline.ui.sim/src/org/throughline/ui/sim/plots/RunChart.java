package org.throughline.ui.sim.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Watch;
import org.throughline.sim.replay.Span;
import org.throughline.sim.replay.StateLanes;
import org.throughline.sim.run.Recording;
import org.throughline.ui.link.Sources;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.Texts;
import org.throughline.ui.sim.chart.ChartContent;
import org.throughline.ui.sim.chart.ChartContent.Band;
import org.throughline.ui.sim.chart.ChartContent.Curve;
import org.throughline.ui.sim.chart.ChartContent.Lane;
import org.throughline.ui.sim.chart.ChartContent.Panel;
import org.throughline.ui.sim.chart.Mark;

/** Turns a run, and the one it is compared with, into a chart. */
public final class RunChart {
    private RunChart() {
    }

    /** @param apart whether each number gets an axis of its own, as bools and enums always do */
    static ChartContent of(Replay replay, Optional<Replay> overlay, List<String> keys, boolean apart) {
        List<Panel> panels = new ArrayList<>();
        List<Curve> together = new ArrayList<>();
        List<Watch> watches = keys.stream().flatMap(key -> replay.watch(key).stream()).toList();
        for (Watch watch : watches) {
            int colour = watches.indexOf(watch);
            List<Curve> curves = new ArrayList<>(List.of(curve(replay, watch, Texts.name(watch), colour, false)));
            overlay.flatMap(other -> other.watch(watch.key())).ifPresent(kept -> curves.add(
                    curve(overlay.get(), kept, NLS.bind(Messages.ofReference, kept.name()), colour, true)));
            List<String> levels = Texts.literals(watch);
            if (apart || !levels.isEmpty()) {
                panels.add(new Panel(curves, levels));
            } else {
                together.addAll(curves);
            }
        }
        if (!together.isEmpty()) {
            panels.add(0, new Panel(together, List.of()));
        }
        List<Lane> lanes = new ArrayList<>(lanes(replay, Messages.states));
        overlay.ifPresent(other -> lanes.addAll(lanes(other, Messages.referenceStates)));
        long end = Math.max(replay.periodMicros(), Math.max(replay.endMicros(), overlay.map(Replay::endMicros).orElse(0L)));
        return new ChartContent(new Span(0, end / 1e6), "s", panels, lanes, incidents(replay),
                Messages.nothingPlotted);
    }

    /** The interventions and the failures. */
    public static List<Mark> incidents(Replay replay) {
        return Stream.concat(replay.experiment().interventions().stream()
                .map(one -> new Mark(one.atMicros() / 1e6, Mark.Kind.INTERVENTION, one.clause())),
                replay.failures().stream().map(one -> new Mark(one.timeMicros() / 1e6, Mark.Kind.FAILURE,
                        NLS.bind(Messages.failureAt, Sources.describe(one.location()))))).toList();
    }

    private static Curve curve(Replay replay, Watch watch, String label, int colour, boolean dashed) {
        return new Curve(label, watch.history(), Math.max(replay.periodMicros(), replay.endMicros()) / 1e6, colour, dashed,
                watch::textAt);
    }

    private static List<Lane> lanes(Replay replay, String label) {
        List<Lane> lanes = new ArrayList<>();
        for (List<Recording.Interval> stays : StateLanes.ofBusyParts(replay.recording()).lanes()) {
            lanes.add(new Lane(lanes.isEmpty() ? label : "", stays.stream().map(stay -> new Band(stay.from(), stay.to(),
                    replay.recording().states().get(stay.state()).nameInPart(), stay.state())).toList()));
        }
        return lanes;
    }
}
