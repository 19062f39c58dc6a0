package org.throughline.ui.sim.course;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Watch;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.ui.Ui;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.Texts;
import org.throughline.ui.sim.chart.Palette;
import org.throughline.ui.sim.session.Run;

/** Draws a run that has no world: the controller as a box between its ports, and below it the expectations so far. */
final class BenchPainter {
    private static final int MARGIN = 8;
    private static final int ARROW = 16;

    private final GC gc;
    private final Rectangle area;
    private final Run run;
    private final Replay replay;
    private final long micros;
    private final int line;

    BenchPainter(GC gc, Rectangle area, Run run, long micros) {
        this.gc = gc;
        this.area = area;
        this.run = run;
        this.micros = micros;
        replay = run.replay();
        line = gc.stringExtent("0").y + 2;
    }

    /** @return where each expectation was listed */
    Map<Rectangle, ExpectationResult> paint() {
        gc.setAntialias(SWT.ON);
        List<Watch> inputs = ports(Watch.Group.INPUT);
        List<Watch> outputs = ports(Watch.Group.OUTPUT);
        List<ExpectationResult> results = replay.record().expectations();
        int room = Math.max(3, (area.height - 4 * MARGIN) / line);
        int rows = Math.min(Math.max(3, Math.max(inputs.size(), outputs.size())), Math.max(room / 2, room - results.size()));
        int listed = Math.max(1, Math.min(results.size(), room - rows));
        int top = Math.max(MARGIN, (area.height - (rows + listed) * line - 2 * MARGIN) / 2);
        Rectangle box = new Rectangle(area.width * 3 / 8, top, area.width / 4, rows * line + MARGIN);
        paintBox(box, rows);
        paintPorts(inputs, box, rows, true);
        paintPorts(outputs, box, rows, false);
        // The list follows the playhead when not all of it fits.
        int decided = (int) results.stream().filter(result -> result.timeMicros() <= micros).count();
        int first = Math.max(0, Math.min(decided - (listed + 1) / 2, results.size() - listed));
        Map<Rectangle, ExpectationResult> places = new HashMap<>();
        for (ExpectationResult result : results.subList(first, Math.min(results.size(), first + listed))) {
            Rectangle row = new Rectangle(MARGIN, box.y + box.height + MARGIN + places.size() * line, area.width - 2 * MARGIN,
                    line);
            paintExpectation(result, row);
            places.put(row, result);
        }
        return places;
    }

    private List<Watch> ports(Watch.Group group) {
        return replay.watches().stream().filter(watch -> watch.group() == group).toList();
    }

    private void paintBox(Rectangle box, int rows) {
        gc.setBackground(Palette.tint(Palette.series(0), 0.15));
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 10, 10);
        gc.setForeground(Palette.series(0));
        gc.setLineAttributes(new LineAttributes(1.5f));
        gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 10, 10);
        gc.drawLine(box.x, box.y + line + 2, box.x + box.width, box.y + line + 2);
        gc.setForeground(Palette.ink());
        List<String> lines = Stream.concat(Stream.of(replay.controller()), replay.leavesAt(micros / 1e6).stream()).toList();
        for (int index = 0; index < Math.min(rows, lines.size()); index++) {
            String text = Texts.fitted(gc, index == rows - 1 && lines.size() > rows ? "…" : lines.get(index), box.width - 6);
            gc.drawString(text, box.x + (box.width - gc.stringExtent(text).x) / 2, box.y + index * (line + 2) + 2, true);
        }
    }

    private void paintPorts(List<Watch> ports, Rectangle box, int rows, boolean incoming) {
        gc.setForeground(Palette.ink());
        gc.setBackground(Palette.ink());
        gc.setLineAttributes(new LineAttributes(1));
        int tail = incoming ? box.x - ARROW : box.x + box.width;
        for (int index = 0; index < Math.min(rows, ports.size()); index++) {
            Watch port = ports.get(index);
            int top = box.y + MARGIN / 2 + index * line;
            int middle = top + line / 2;
            String text = Texts.fitted(gc, index == rows - 1 && ports.size() > rows
                    ? NLS.bind(Messages.more, ports.size() - index) : port.name() + " = " + port.textAt(micros / 1e6),
                    box.x - ARROW - MARGIN);
            gc.drawLine(tail, middle, tail + ARROW - 2, middle);
            gc.fillPolygon(new int[] {tail + ARROW, middle, tail + ARROW - 6, middle - 3, tail + ARROW - 6, middle + 4});
            gc.drawString(text, incoming ? tail - 4 - gc.stringExtent(text).x : tail + ARROW + 4, top, true);
        }
    }

    private void paintExpectation(ExpectationResult result, Rectangle row) {
        boolean decided = result.timeMicros() <= micros && (result.held() || result.failed());
        gc.setForeground(!decided ? Palette.tint(Palette.ink(), 0.7) : Ui.colour(result.held() ? "passed" : "failed"));
        gc.drawString(!decided ? "○" : result.held() ? "✓" : "✗", row.x, row.y, true);
        gc.drawString(Texts.fitted(gc, Texts.clock(result.timeMicros(), replay.periodMicros()) + " s  "
                + Texts.source(run.texts(), replay.expectations().get(result.index())), row.width - line), row.x
                        + line, row.y, true);
    }
}
