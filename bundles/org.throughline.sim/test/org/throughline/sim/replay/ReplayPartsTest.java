package org.throughline.sim.replay;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.run.Recording;
import org.throughline.sim.run.Recording.Interval;
import org.throughline.sim.run.Samples;
import org.throughline.sim.run.StateInfo;
import org.throughline.sim.scene.Gauge;
import org.throughline.sim.scene.Shape;

class ReplayPartsTest {
    @Test
    void outlineOfALongRunIsShortAndKeepsASingleSpike() {
        int count = 100_001;
        History history = new History(Samples.of(IntStream.range(0, count).mapToDouble(row -> row / 1000.0).toArray()),
                Samples.of(IntStream.range(0, count).mapToDouble(row -> row == 54_321 ? 99 : row % 2).toArray()));
        double[] corners = history.outline(new Span(0, 100), 500);
        assertTrue(corners.length <= 2 * (4 * 502 + 2), "corners: " + corners.length / 2);
        int spike = IntStream.range(0, corners.length / 2).filter(index -> corners[2 * index + 1] == 99).findAny().orElseThrow();
        assertEquals(54.321, corners[2 * spike], 0.2);
        assertEquals(Optional.of(new Span(0, 1)), history.range(new Span(0, 54)));
    }

    @Test
    void aValueHoldsUntilTheNextAndOneThatIsNotFiniteIsAGap() {
        History history = new History(Samples.of(0, 1, 2), Samples.of(5, 7, Double.POSITIVE_INFINITY));
        assertArrayEquals(new double[] {0.5, 5, 1, 5, 1, 7, 2, 7, 2, Double.NaN, 3, Double.NaN},
                history.outline(new Span(0.5, 3), 100));
        assertEquals(Optional.of(new Span(5, 7)), history.range(new Span(0, 3)));
        assertEquals(Optional.empty(), history.range(new Span(2, 3)));
    }

    @Test
    void ticksAreRoundAndZoomKeepsItsPivot() {
        assertEquals(List.of(0.1, 0.2, 0.3), new Span(0.05, 0.35).ticks(4));
        assertEquals(List.of(-50.0, 0.0, 50.0, 100.0), new Span(-60, 130).ticks(5));
        assertEquals(List.of(), new Span(1, 1).ticks(5));
        assertEquals(new Span(1, 6), new Span(0, 10).zoomed(2, 2));
        assertEquals(new Span(7, 10), new Span(9, 12).within(new Span(0, 10)));
        Camera camera = Camera.fitting(new Bounds(0, 0, 200, 100), 400, 400);
        assertEquals(new Camera(100, 50, 2), camera);
        Camera near = camera.zoomed(4, camera.pixelX(150), camera.pixelY(80));
        assertEquals(List.of(100.0, -60.0, 8.0), List.of(near.pixelX(150), near.pixelY(80), near.scale()));
    }

    @Test
    void regionsGetLanesOfTheirOwnBelowTheirParent() {
        List<StateInfo> states = List.of(new StateInfo("Both", StateInfo.TOP, false), new StateInfo("Left", 0, true),
                new StateInfo("Right", 0, true), new StateInfo("Done", StateInfo.TOP, true));
        StateLanes lanes = new StateLanes(new Recording(Samples.of(0, 2), Samples.of(), Samples.of(), Samples.of(), List.of(),
                states, List.of(new Interval(0, 0, 2), new Interval(1, 0, 2), new Interval(2, 0, 2), new Interval(3, 2, 2, true)),
                List.of(), 1, 0));
        assertEquals(List.of(List.of(0, 3), List.of(1), List.of(2)),
                lanes.lanes().stream().map(lane -> lane.stream().map(Interval::state).toList()).toList());
        assertEquals(List.of(0, 1, 2), lanes.activeAt(1.99));
        assertEquals(List.of(3), lanes.activeAt(2));
    }

    @Test
    void partsThatTakeTurnsShareALane() {
        List<StateInfo> states = new ArrayList<>();
        List<Interval> stays = new ArrayList<>();
        for (int part = 0; part < 8; part++) {
            states.add(new StateInfo("p" + part + ".Idle", StateInfo.TOP, true, "p" + part, true));
            states.add(new StateInfo("p" + part + ".Busy", StateInfo.TOP, true, "p" + part, false));
            stays.addAll(List.of(new Interval(2 * part, 0, part + 1), new Interval(2 * part + 1, part + 1, part + 2),
                    new Interval(2 * part, part + 2, 10)));
        }
        StateLanes lanes = StateLanes.ofBusyParts(new Recording(Samples.of(0, 10), Samples.of(), Samples.of(), Samples.of(),
                List.of(), states, stays, List.of(), 1, 0));
        assertEquals(List.of(Collections.nCopies(8, "Busy")), lanes.lanes().stream()
                .map(lane -> lane.stream().map(stay -> states.get(stay.state()).nameInPart()).toList()).toList());
    }

    @Test
    void aRayEndsAtItsReadingAndIsDottedOnlyWhereItHits() {
        Gauge ray = new Gauge.Ray("sonar.value", new Pose(10, 0, 90), 500);
        Shape.Point hit = ((Shape.Circle) ray.shapes(120).get(1)).centre();
        assertEquals(10, hit.x(), 1e-9);
        assertEquals(120, hit.y(), 1e-9);
        assertEquals(1, ray.shapes(500).size());
    }
}
