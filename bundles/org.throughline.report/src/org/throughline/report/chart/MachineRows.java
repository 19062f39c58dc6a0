package org.throughline.report.chart;

import static org.throughline.report.markup.Tag.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.throughline.report.markup.Tag;
import org.throughline.report.markup.TextWidth;
import org.throughline.sim.run.Recording;

/** The timeline of a controller with several machines: a row for each that changes state, with the states' names in the bars. */
final class MachineRows {
    private static final double ROW = 20;
    private static final double NARROWEST_NAMED = 34;
    private static final int MOST_ROWS = 60;

    private final TimeAxis axis;
    private final Recording recording;
    private final StateColours colours;

    private MachineRows(TimeAxis axis, Recording recording) {
        this.axis = axis;
        this.recording = recording;
        colours = new StateColours(recording);
    }

    static List<Tag> of(TimeAxis axis, Recording recording, List<MachineRun> machines) {
        MachineRows drawing = new MachineRows(axis, recording);
        List<MachineRun> changing = machines.stream().filter(MachineRun::changes).toList();
        MachineRun leading = MachineRun.leading(machines);
        Tag rows = tag("g");
        int row = 0;
        int shown = 0;
        for (; shown < changing.size() && row < MOST_ROWS; shown++) {
            MachineRun machine = changing.get(shown);
            boolean leads = machine == leading;
            rows.add(tag("g").add(Svg.tooltip(machine.path()), Svg.fitted(leads ? "name strong" : "name", 0, 18 + row * ROW,
                    machine.shortName(changing), TimeAxis.LEFT - 10)));
            int rest = !leads && machine.restsIn(machine.stays().get(0).state()) ? machine.stays().get(0).state()
                    : StateColours.NO_STATE;
            for (List<Recording.Interval> lane : machine.lanes()) {
                rows.add(drawing.lane(lane, 4 + row++ * ROW, state -> state == rest));
            }
        }
        List<Tag> parts = new ArrayList<>();
        if (row > 0) {
            parts.add(axis.strip("states", 8 + row * ROW, "The states of each machine over time", rows));
        }
        if (shown < machines.size()) {
            parts.add(tag("p", "note").text("Machines left out: " + (machines.size() - changing.size())
                    + " that never changed state" + (shown < changing.size() ? ", and " + (changing.size() - shown)
                            + " for lack of room." : ".")));
        }
        return parts;
    }

    private Tag lane(List<Recording.Interval> stays, double top, IntPredicate resting) {
        Tag lane = tag("g");
        stays.stream().collect(Collectors.groupingBy(Recording.Interval::state, TreeMap::new, Collectors.toList()))
                .forEach((state, own) -> {
                    double inset = resting.test(state) ? ROW / 2 - 0.5 : 2;
                    double seconds = own.stream().mapToDouble(stay -> stay.to() - stay.from()).sum();
                    lane.add(Timeline.bars(axis, own, top + inset, top + ROW - inset)
                            .path("stay " + (resting.test(state) ? "colour-none" : colours.classOf(state)))
                            .add(Svg.tooltip(recording.states().get(state).name() + ": " + Svg.seconds(seconds) + " in all")));
                });
        for (Recording.Interval stay : stays) {
            double width = axis.x(stay.to()) - axis.x(stay.from());
            if (width >= NARROWEST_NAMED && !resting.test(stay.state())) {
                String name = recording.states().get(stay.state()).name();
                lane.add(Svg.text("in-bar small", axis.x(stay.from()) + 3, top + 14,
                        TextWidth.fit(name.substring(name.lastIndexOf('.') + 1), Svg.FONT_SIZE - 1, width - 4)));
            }
        }
        return lane;
    }
}
