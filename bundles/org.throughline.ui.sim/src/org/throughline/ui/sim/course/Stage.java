package org.throughline.ui.sim.course;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.throughline.engine.replay.Replay;
import org.throughline.lang.source.Location;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.replay.Camera;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.PlaybackKeys;
import org.throughline.ui.sim.chart.Palette;
import org.throughline.ui.sim.session.Session;

/** The picture of the session's run. The wheel zooms, a drag pans and a double click fits the course again. */
public final class Stage {
    private static final double ZOOM_STEP = 1.3;
    /** Following starts close enough for the robot's reach to take this share of the view. */
    private static final double FOLLOWED_SHARE = 0.18;

    private final Session session = Session.shared();
    private final FloorTexture texture = new FloorTexture();
    private final Canvas canvas;
    private final Runnable listener;
    /** Empty while the whole course is fitted. */
    private Optional<Camera> chosen = Optional.empty();
    private Optional<Bounds> courseShown = Optional.empty();
    private Map<Rectangle, ExpectationResult> expectations = Map.of();
    private boolean following;
    private Point drag = new Point(0, 0);
    private int captionHeight;

    /**
     * @param listener hears when following starts or stops
     * @param opener shows the source of an expectation
     */
    public Stage(Composite parent, Runnable listener, Consumer<Location> opener) {
        this.listener = listener;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Dispose, event -> texture.dispose());
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addListener(SWT.MouseVerticalWheel, event -> zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)),
                event.x - canvas.getSize().x / 2.0, event.y - canvas.getSize().y / 2.0));
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            drag = new Point(event.x, event.y);
            expectationAt(event).ifPresent(result -> session.playback().seek(result.timeMicros()));
        });
        canvas.addListener(SWT.MouseMove, this::pan);
        canvas.addListener(SWT.MouseDoubleClick, event -> expectationAt(event).ifPresentOrElse(
                result -> opener.accept(session.replay().orElseThrow().expectations().get(result.index())), this::fit));
        PlaybackKeys.install(canvas, this::zoom, this::fit);
        Playhead.MOVES.watch(canvas, playhead -> canvas.redraw());
        Session.CHANGES.watch(canvas, changed -> {
            expectations = Map.of();
            Optional<Bounds> course = course().map(shown -> shown.scene().bounds());
            if (course.isPresent() && !course.equals(courseShown)) {
                courseShown = course;
                fit();
            }
        });
    }

    public Canvas canvas() {
        return canvas;
    }

    public boolean following() {
        return following;
    }

    /** Empty unless a course is shown. */
    public Optional<Camera> camera() {
        return course().map(course -> chosen.orElseGet(() -> fitting(course))).map(camera -> following
                ? camera.centredOn(session.replay().orElseThrow().poseAt(session.playback().time())) : camera);
    }

    public void follow(boolean wanted) {
        boolean fitted = chosen.isEmpty();
        chosen = camera();
        if (wanted && fitted && chosen.isPresent()) {
            double close = FOLLOWED_SHARE * Math.min(canvas.getSize().x, canvas.getSize().y) / course().get().scene().reach();
            chosen = chosen.map(camera -> camera.zoomed(Math.max(1, close / camera.scale()), 0, 0));
        }
        setFollowing(wanted);
    }

    public void zoom(int steps) {
        zoom(Math.pow(ZOOM_STEP, 2 * steps), 0, 0);
    }

    public void fit() {
        chosen = Optional.empty();
        setFollowing(false);
    }

    private void zoom(double factor, double x, double y) {
        chosen = camera().map(camera -> camera.zoomed(factor, x, y));
        canvas.redraw();
    }

    private void pan(Event event) {
        if ((event.stateMask & SWT.BUTTON_MASK) != 0 && course().isPresent()) {
            chosen = camera().map(camera -> camera.dragged(event.x - drag.x, event.y - drag.y));
            drag = new Point(event.x, event.y);
            setFollowing(false);
        }
    }

    private void setFollowing(boolean wanted) {
        following = wanted;
        listener.run();
        canvas.redraw();
    }

    private Optional<Replay.Course> course() {
        return session.replay().flatMap(Replay::course);
    }

    private Optional<Replay> overlay() {
        return session.overlay().filter(other -> other.course().isPresent());
    }

    private Camera fitting(Replay.Course course) {
        Bounds bounds = overlay().flatMap(Replay::course).map(other -> other.bounds().union(course.bounds()))
                .orElse(course.bounds());
        int heading = overlay().isPresent() ? captionHeight : 0;
        return Camera.fitting(bounds, canvas.getSize().x - 2 * CoursePainter.MARGIN,
                canvas.getSize().y - CoursePainter.MARGIN - captionHeight - heading).dragged(0, (heading - captionHeight) / 2.0);
    }

    private Optional<ExpectationResult> expectationAt(Event event) {
        return expectations.keySet().stream().filter(row -> row.contains(event.x, event.y)).findFirst().map(expectations::get);
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        captionHeight = gc.stringExtent(Messages.pose).y;
        if (course().isPresent()) {
            new CoursePainter(gc, area, camera().orElseThrow(), session.playback().time())
                    .paint(session.replay().orElseThrow(), overlay(), texture);
            return;
        }
        gc.setBackground(Palette.paper());
        gc.fillRectangle(area);
        session.run().ifPresentOrElse(run -> expectations = new BenchPainter(gc, area, run, session.playback().micros()).paint(),
                () -> Palette.say(gc, area, session.notice()));
    }
}
