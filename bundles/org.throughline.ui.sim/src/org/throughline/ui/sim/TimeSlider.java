package org.throughline.ui.sim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.throughline.engine.replay.Firings;
import org.throughline.sim.replay.Span;
import org.throughline.trace.Seconds;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.sim.chart.Mark;
import org.throughline.ui.sim.chart.Palette;
import org.throughline.ui.sim.plots.RunChart;
import org.throughline.ui.sim.session.Playback;
import org.throughline.ui.sim.session.Session;

/** The run from start to end, with its state changes, interventions and failures marked. A drag moves the playhead. */
public final class TimeSlider {
    private static final int HEIGHT = 26;
    private static final int INSET = 10;
    private static final int MARKS_Y = 6;
    private static final int TRACK_Y = 18;
    private static final int THUMB = 6;

    private final Session session = Session.shared();
    private final Playback playback = session.playback();
    private final Canvas canvas;
    /** Later ones are painted over earlier ones. */
    private List<Mark> marks = List.of();

    TimeSlider(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, HEIGHT).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> collectMarks());
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            playback.seek(markAt(event).map(mark -> Math.round(mark.at() * 1e6)).orElse(microsAt(event.x)));
        });
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON1) != 0) {
                playback.seek(microsAt(event.x));
            } else {
                canvas.setToolTipText(markAt(event).map(mark -> Ui.literal(mark.text())).orElse(Messages.slider));
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> playback.move(moved -> moved.step(-Integer.signum(event.count))));
        PlaybackKeys.install(canvas, steps -> { }, () -> { });
        Playhead.MOVES.watch(canvas, playhead -> canvas.redraw());
        Session.CHANGES.watch(canvas, changed -> collectMarks());
    }

    public Canvas canvas() {
        return canvas;
    }

    /** The pixel of a time in seconds. */
    public int xOf(double time) {
        return INSET + (int) Math.round(whole().share(time) * width());
    }

    private long microsAt(int x) {
        return Math.round(whole().at((x - INSET) / (double) width()) * 1e6);
    }

    private Span whole() {
        return new Span(0, playback.endMicros() / 1e6);
    }

    private int width() {
        return Math.max(1, canvas.getSize().x - 2 * INSET);
    }

    /** A pixel shows one change of state at most. */
    private void collectMarks() {
        List<Mark> found = new ArrayList<>();
        session.replay().ifPresent(replay -> {
            Set<Integer> taken = new HashSet<>();
            for (Firings.Firing firing : replay.firings().all()) {
                if (firing.element().isState() && taken.add(xOf(firing.micros() / 1e6))) {
                    found.add(new Mark(firing.micros() / 1e6, Mark.Kind.CHANGE, Seconds.text(firing.micros()) + "  "
                            + String.join(", ", replay.leavesAt(firing.micros() / 1e6))));
                }
            }
            found.addAll(RunChart.incidents(replay));
        });
        marks = found;
        canvas.redraw();
    }

    private Optional<Mark> markAt(Event event) {
        return marks.stream().filter(mark -> event.y < TRACK_Y - THUMB && Math.abs(xOf(mark.at()) - event.x) <= THUMB).min(
                Comparator.comparing(Mark::kind).reversed().thenComparingInt(mark -> Math.abs(xOf(mark.at()) - event.x)));
    }

    private void paint(GC gc) {
        gc.setBackground(Palette.paper());
        gc.fillRectangle(canvas.getClientArea());
        gc.setAntialias(SWT.ON);
        gc.setBackground(Palette.tint(Palette.ink(), 0.25));
        gc.fillRoundRectangle(INSET, TRACK_Y - 2, width(), 4, 4, 4);
        if (session.run().isPresent()) {
            int x = xOf(playback.time());
            marks.forEach(mark -> mark.paint(gc, xOf(mark.at()), MARKS_Y));
            gc.setBackground(Palette.series(0));
            gc.fillRoundRectangle(INSET, TRACK_Y - 2, x - INSET, 4, 4, 4);
            gc.fillOval(x - THUMB, TRACK_Y - THUMB, 2 * THUMB, 2 * THUMB);
        }
    }
}
