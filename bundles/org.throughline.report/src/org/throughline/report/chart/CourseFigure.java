package org.throughline.report.chart;

import static org.throughline.report.markup.Tag.tag;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

import org.throughline.report.markup.Tag;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.run.Recording;
import org.throughline.sim.scene.Scene;

/** The map of a run, with its key and a log of what happened. */
public final class CourseFigure {
    private static final int MOST_LOGGED = 12;

    private CourseFigure() {
    }

    /**
     * Needs a recording with poses.
     *
     * @param failureTimes in seconds, in the order in which the failures are numbered
     * @param heading goes above the key
     */
    public static Tag of(Scene scene, Recording recording, List<Double> failureTimes, Tag heading) {
        return of(scene, recording, failureTimes, heading, false);
    }

    /** As tall as it takes to fill the page's width, within reason, and with the states named along the path. */
    public static Tag large(Scene scene, Recording recording, List<Double> failureTimes) {
        return of(scene, recording, failureTimes, tag("div"), true);
    }

    private static Tag of(Scene scene, Recording recording, List<Double> failureTimes, Tag heading, boolean large) {
        List<Mark> marks = Mark.of(recording, failureTimes);
        CourseMap map = new CourseMap(scene, recording, marks, large);
        Tag caption = tag("figcaption").add(heading);
        if (!map.statesOnPath().isEmpty()) {
            StateColours colours = new StateColours(recording);
            MachineRun machine = colours.leading();
            Tag key = tag("ul", "key");
            map.statesOnPath().forEach(state -> key.add(tag("li").add(tag("span", "swatch " + colours.classOf(state)))
                    .text(machine.nameOf(recording.states().get(state)))));
            caption.add(tag("h5").text("Path, by active state"));
            if (!machine.path().isEmpty()) {
                caption.add(tag("div", "soft").text("of " + machine.shortName(MachineRun.of(recording))));
            }
            caption.add(key);
        }
        return tag("figure").add(map.picture(), caption.add(tag("h5").text("On the way"), log(recording, marks)));
    }

    private static Tag log(Recording recording, List<Mark> marks) {
        List<Mark> shown = marks.stream().sorted(Comparator.comparing(Mark::kind)).limit(MOST_LOGGED)
                .sorted(Comparator.comparingDouble(Mark::time).thenComparing(Mark::kind, Comparator.reverseOrder())).toList();
        Tag rows = tag("tbody").add(poseRow("start", recording, 0));
        for (Mark mark : shown) {
            Tag symbol = Svg.canvas("icon", 16, 16, mark.kind().name().toLowerCase(Locale.ROOT)).add(mark.symbol(8, 8));
            rows.add(row(mark.time(), tag("td").add(symbol).text(mark.label())));
        }
        if (shown.size() < marks.size()) {
            rows.add(tag("tr").add(tag("td"), tag("td", "soft").text("and " + (marks.size() - shown.size()) + " more")));
        }
        return tag("table", "log").add(rows.add(poseRow("end", recording, recording.rows() - 1)));
    }

    private static Tag poseRow(String word, Recording recording, int row) {
        Pose pose = recording.pose(row);
        return row(recording.time().get(row), tag("td").text(word + " ").add(tag("span", "soft")
                .text("(" + Math.round(pose.x()) + ", " + Math.round(pose.y()) + ") mm, " + Math.round(pose.heading()) + "°")));
    }

    private static Tag row(double time, Tag what) {
        return tag("tr").add(tag("td", "number").text(BigDecimal.valueOf(time).setScale(2, RoundingMode.HALF_UP) + " s"), what);
    }
}
