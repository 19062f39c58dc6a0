package org.throughline.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throughline.report.Xml;
import org.throughline.report.markup.Tag;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.image.ImageFiles;
import org.throughline.sim.image.UnusableImage;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.Samples;
import org.throughline.sim.run.StateInfo;
import org.throughline.sim.scene.Figure;
import org.throughline.sim.scene.Scene;
import org.throughline.sim.scene.Shape;

/** A robot drives along y = 0 at 100 mm/s for 10 s, in Slow for the first 4 s and then in Fast. */
class FiguresTest {
    private static final double PIXEL = 0.11;
    private static final Scene SCENE = Scene.of(List.of(
            Shape.Polygon.rectangle(Shape.Role.OBSTACLE, new Bounds(0, 100, 200, 300)),
            new Shape.Label(Shape.Role.GATE, new Shape.Point(200, -100), "<門>")),
            List.of(Shape.Polygon.rectangle(Shape.Role.BODY, new Bounds(-50, -30, 50, 30))), Pose.ORIGIN);

    private static Samples over(DoubleUnaryOperator signal) {
        return Samples.of(IntStream.rangeClosed(0, 1000).mapToDouble(row -> signal.applyAsDouble(row / 100.0)).toArray());
    }

    private static Recording.Series input(String name, Format format, DoubleUnaryOperator signal) {
        return new Recording.Series(name, Recording.Source.INPUT, format, "", over(signal));
    }

    private static Recording drive(Recording.Series... series) {
        return new Recording(over(t -> t), over(t -> 100 * t), over(t -> 0), over(t -> 0), List.of(series),
                List.of(new StateInfo("Go", StateInfo.TOP, false), new StateInfo("Slow", 0, true), new StateInfo("Fast", 0, true),
                        new StateInfo("Unused", StateInfo.TOP, true)),
                List.of(new Recording.Interval(0, 0, 10, true),
                        new Recording.Interval(1, 0, 4, false), new Recording.Interval(2, 4, 10, true)),
                List.of(new Recording.Event(Recording.Event.Type.GATE, "<門>", 2, 200, 0),
                        new Recording.Event(Recording.Event.Type.COLLISION, "wall", 10, 1000, 0)), 1, 0);
    }

    private static Xml charts(Recording.Series... series) {
        return Xml.parse(RunCharts.of(drive(series), List.of(5.0), Set.of()));
    }

    private static double x(double seconds) {
        return TimeAxis.LEFT + (TimeAxis.RIGHT - TimeAxis.LEFT) * seconds / 10;
    }

    @Test
    void theCourseIsToScaleWithYUp() {
        Xml figure = Xml.parse(CourseFigure.of(SCENE, drive(), List.of(), Tag.tag("p")));
        double[] square = figure.numbers("//path[.obstacle]");
        double side = square[2] - square[0];
        assertEquals(side, square[1] - square[5], 2 * PIXEL);
        double[] bar = figure.numbers("//g[.scale-bar]/path");
        assertEquals("200 mm", figure.one("//g[.scale-bar]/text"));
        assertEquals(side, bar[3] - bar[0], 2 * PIXEL);
        double[] fast = figure.numbers("//path[.driven][title='Fast']");
        assertEquals(square[0] + 2 * side, fast[0], 3);
        assertEquals(square[0] + 5 * side, fast[fast.length - 2], 1);
        assertTrue(figure.numbers("//g[.finish]/path")[2] < Viewport.WIDTH, "the robot left the scene's bounds");
    }

    @Test
    void aMoverIsDrawnWhereItBeginsAndEnds() {
        Scene scene = SCENE.withFigures(List.of(new Figure("train",
                List.of(Shape.Polygon.rectangle(Shape.Role.MOVER, new Bounds(0, 0, 100, 20))), Pose.ORIGIN)));
        Xml figure = Xml.parse(CourseFigure.of(scene, drive(new Recording.Series("train.x", Recording.Source.DEVICE, Format.REAL,
                "mm", over(t -> 30 * t))), List.of(), Tag.tag("p")));
        double[] start = figure.numbers("//g[.start]/path[.mover]");
        assertEquals(start[0] + 3 * (start[2] - start[0]), figure.numbers("//g[.finish]/path[.mover]")[0], 6 * PIXEL);
        assertTrue(figure.all("//svg[.course]//text").contains("train"));
    }

    @Test
    void aFloorImageIsEmbeddedUprightAtTheSizeOfTheMap(@TempDir Path folder) throws IOException, UnusableImage {
        BufferedImage black = new BufferedImage(4000, 2, BufferedImage.TYPE_BYTE_GRAY);
        black.getRaster().setSamples(0, 1, 4000, 1, 0, IntStream.generate(() -> 255).limit(4000).toArray());
        ImageIO.write(black, "png", folder.resolve("a.png").toFile());
        Scene scene = Scene.of(List.of(new Shape.Picture(ImageFiles.load(folder.resolve("a.png")), new Bounds(0, 0, 1000, 100))),
                SCENE.robot(), Pose.ORIGIN);
        String link = Xml.parse(CourseFigure.of(scene, drive(), List.of(), Tag.tag("p"))).one("//image/@href");
        BufferedImage shown = ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(link.split(",")[1])));
        assertTrue(shown.getWidth() <= 2 * Viewport.WIDTH);
        assertEquals(List.of(128, 0), List.of(shown.getRGB(9, 0) >>> 24, shown.getRGB(9, shown.getHeight() - 1) >>> 24));
    }

    @Test
    void theCourseNamesGatesCollisionsAndFailures() {
        Xml figure = Xml.parse(CourseFigure.of(SCENE, drive(), List.of(5.0), Tag.tag("p")));
        assertTrue(figure.all("//svg[.course]//text").containsAll(List.of("<門>", "hit wall", "failure 1", "start", "end")));
        assertEquals(List.of("Slow", "Fast"), figure.all("//ul[.key]/li"));
        assertEquals(List.of("0.00 s", "2.00 s", "5.00 s", "10.00 s", "10.00 s"), figure.all("//td[.number]"));
    }

    @Test
    void statesSignalsAndFailuresShareOneAxis() {
        Xml charts = charts(input("step", Format.REAL, t -> t < 4 ? 0 : 1));
        assertEquals(List.of("Go", "Slow", "Fast"), charts.all("//svg[.states]//text[.name]"));
        assertEquals(x(4), charts.numbers("//path[.stay][starts-with(title, 'Fast')]")[0], PIXEL);
        assertEquals(x(4), charts.numbers("//path[.curve]")[4], PIXEL);
        assertEquals(x(5), charts.numbers("//svg[.plot]/path[.failure-time]")[0], PIXEL);
    }

    /** The route leads, the lift waits for all but a second, and the horn never stirs. */
    private static Recording threeMachines() {
        return new Recording(over(t -> t), over(t -> 100 * t), over(t -> 0), over(t -> 0), List.of(),
                Stream.of("car.route.Out", "car.route.Back", "car.lift.Idle", "car.lift.Up", "car.horn.Idle")
                        .map(name -> new StateInfo(name, StateInfo.TOP, true)).toList(),
                List.of(new Recording.Interval(0, 0, 4), new Recording.Interval(2, 0, 6), new Recording.Interval(4, 0, 10, true),
                        new Recording.Interval(1, 4, 10, true), new Recording.Interval(3, 6, 7),
                        new Recording.Interval(2, 7, 10, true)), List.of(), 1, 0);
    }

    @Test
    void severalMachinesGetARowEachUnlessTheyNeverChange() {
        Xml charts = Xml.parse(RunCharts.timeline(threeMachines(), List.of()));
        assertEquals(List.of("route", "lift"), charts.all("//svg[.states]//text[.name]"));
        assertEquals(List.of("Out", "Back", "Up"), charts.all("//text[.in-bar]"));
        assertEquals(x(6), charts.numbers("//path[.stay][starts-with(title, 'car.lift.Up')]")[0], PIXEL);
        assertEquals("Machines left out: 1 that never changed state.", charts.one("//p"));
    }

    @Test
    void aFailureStillShowsEveryStateOfSeveralMachines() {
        assertEquals(5, Xml.parse(RunCharts.of(threeMachines(), List.of(5.0), Set.of())).all("//details//text[.name]").size());
    }

    @Test
    void theLeadingMachineColoursAndNamesThePath() {
        Xml figure = Xml.parse(CourseFigure.large(SCENE, threeMachines(), List.of()));
        assertEquals(List.of("Out", "Back"), figure.all("//ul[.key]/li"));
        assertEquals(List.of("Out", "Back"), figure.all("//text[.at-state]"));
    }

    @Test
    void parallelStatesOfOneMachineDoNotShareALane() {
        List<Recording.Interval> stays = List.of(new Recording.Interval(0, 0, 4), new Recording.Interval(1, 0, 10, true),
                new Recording.Interval(2, 4, 10, true));
        assertEquals(List.of(List.of(stays.get(0), stays.get(2)), List.of(stays.get(1))), new MachineRun("a", stays).lanes());
    }

    @Test
    void aMachinesNameIsAsShortAsTellsItApart() {
        List<MachineRun> all = Stream.of("", "a.left.arm", "a.right.arm", "a.left").map(path -> new MachineRun(path, List.of()))
                .toList();
        assertEquals(List.of("controller", "left.arm", "right.arm", "left"),
                all.stream().map(one -> one.shortName(all)).toList());
    }

    @Test
    void nanAndInfinityBreakTheLineAndAreShaded() {
        Xml charts = charts(input("odd", Format.REAL, t -> t >= 2 && t < 3 ? Double.NaN : t == 7 ? Double.NEGATIVE_INFINITY : t));
        assertEquals(3, charts.one("//path[.curve]/@d").chars().filter(letter -> letter == 'M').count());
        assertEquals(x(2), charts.numbers("//path[.gap]")[0], PIXEL);
        assertTrue(charts.all("//svg[.plot]//text").contains("10"), "the scale follows the finite values");
        assertEquals(List.of(), charts(input("void", Format.REAL, t -> t < 5 ? Double.NaN : 1 / 0.0)).all("//path[.curve]"));
    }

    @Test
    void boolsEnumsAndIntsAreLabelledInTheirOwnTerms() {
        Xml charts = charts(input("on", Format.BOOL, t -> t < 1 ? 0 : 1), input("count", Format.INT, t -> t < 2 ? 0 : 1),
                input("seen", Format.enumeration(List.of("Black", "Grey", "White")), t -> t < 3 ? 0 : 2));
        assertEquals(List.of("false", "true", "0", "1"), charts.all("//svg[.plot]//text[.end]"));
        assertEquals(List.of("Black", "White"), charts.all("//svg[.bands]//text[.literal]"));
    }

    @Test
    void aLifecycleIsNamedBandsAndIsNotFoldedAway() {
        Xml charts = charts(new Recording.Series("arm.lifecycle", Recording.Source.VARIABLE,
                Format.enumeration(List.of("Ready", "Active", "Error")), "", over(t -> t >= 3 && t < 7 ? 2 : 1)));
        assertEquals(List.of("Active: 6 s in all", "Error: 4 s in all"), charts.all("//path[.band]/title"));
        double[] error = charts.numbers("//path[.band][starts-with(title, 'Error')]");
        assertEquals(x(3), error[0], PIXEL);
        assertEquals(x(7), error[2], PIXEL);
        assertEquals(List.of(), charts.all("//details | //svg[.plot]"));
    }

    @Test
    void anEnumThatTakesManyLiteralsIsACurve() {
        Format steps = Format.enumeration(IntStream.rangeClosed(0, 20).mapToObj(n -> "S" + n).toList());
        assertTrue(charts(input("step", steps, t -> Math.floor(2 * t))).all("//svg[.plot]//text[.end]").contains("S10"));
    }

    @Test
    void largeNumbersAreShortenedButNeverCut() {
        Xml charts = charts(input("count", Format.INT, t -> t < 2 ? -2e9 : 2e9));
        assertEquals(List.of("-2e9", "-1e9", "0", "1e9", "2e9"), charts.all("//svg[.plot]//text[.end]"));
        assertFalse(charts.one("//svg[.plot]").contains("…"));
    }

    @Test
    void equalSignalsShareAPlotAndConstantOnesAreListed() {
        Xml charts = charts(input("turn", Format.REAL, t -> t), input("gain", Format.REAL, t -> 2.5),
                new Recording.Series("drive.turn", Recording.Source.DEVICE, Format.INT, "deg", over(t -> t)));
        assertEquals(List.of("turn", "input, deg", "= drive.turn", "0 to 10"), charts.all("//svg[.plot]/g/g[1]/text"));
        assertEquals("Constant throughout: gain = 2.5.", charts.one("//p"));
    }

    @Test
    void amongManySignalsAFailuresOwnComeFirstAndNoneVanishes() {
        Recording recording = drive(IntStream.range(0, 40).mapToObj(n -> input("s" + n, Format.REAL, t -> t + n))
                .toArray(Recording.Series[]::new));
        Xml charts = Xml.parse(RunCharts.of(recording, List.of(5.0), Set.of("s39")));
        assertEquals("s39", charts.one("(//svg[.plot])[1]//text[.name]"));
        assertEquals(36, charts.all("//svg[.plot]").size());
        assertEquals("Not plotted: s35: 35 to 45, s36: 36 to 46, s37: 37 to 47, s38: 38 to 48.", charts.one("//p"));
    }
}
