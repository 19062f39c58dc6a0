package org.throughline.ui.sim;

import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.throughline.lang.source.Diagnostic;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.scene.Scene;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Sources;
import org.throughline.ui.model.Models;

/** Plays the last run: the robot on its course, the active states and the outcome. */
public final class SimulatorView extends ViewPart {
    public static final String ID = "org.throughline.ui.sim.simulator";

    private Playback playback;
    private PlaybackBar bar;
    private Canvas canvas;
    private Label states;
    private OutcomeText outcome;
    private IProject project;
    private Replay replay;
    private String notice = "";

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        playback = new Playback(parent, this::showMoment);
        bar = new PlaybackBar(parent, playback);
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.SPACE) {
                playback.playOrPause();
            }
        });
        states = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(states);
        outcome = new OutcomeText(parent, location -> Sources.open(getSite().getPage(), project, location));
        Models.watch(parent, (changed, texts) -> {
            if (replay != null && changed.equals(project)) {
                outcome.show(replay, !texts.equals(replay.texts()));
            }
        });
        showNotice(Messages.hint);
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    /** Where the robot is drawn; empty when there is none. */
    public Optional<Pose> pose() {
        return scene().map(scene -> replay.poseAt(playback.time()));
    }

    /** What is written in place of a course; empty while one is shown. */
    public String notice() {
        return notice;
    }

    void play(Replay run) {
        if (!canvas.isDisposed()) {
            project = run.project();
            replay = run;
            notice = run.scene().isPresent() ? "" : Messages.noRobot;
            outcome.show(run, false);
            playback.start(run.record().time());
        }
    }

    void showNotice(String text) {
        clear(text, List.of());
    }

    void showErrors(IProject owner, List<Diagnostic> errors) {
        project = owner;
        clear(Messages.refused, errors);
    }

    private void clear(String text, List<Diagnostic> errors) {
        if (!canvas.isDisposed()) {
            replay = null;
            notice = text;
            outcome.showErrors(errors);
            playback.start(0);
        }
    }

    private Optional<Scene> scene() {
        return Optional.ofNullable(replay).flatMap(Replay::scene);
    }

    private void showMoment() {
        bar.update(replay);
        List<String> active = replay == null ? List.of() : replay.statesAt(playback.time());
        String text = active.isEmpty() ? "" : Ui.literal(NLS.bind(Messages.activeStates, String.join(", ", active)));
        if (!text.equals(states.getText())) {
            states.setText(text);
            states.setToolTipText(text);
        }
        canvas.redraw();
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        if (scene().isPresent()) {
            new CoursePainter(gc, area, replay).paint(scene().get(), playback.time());
            return;
        }
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setFont(canvas.getFont());
        layout.setText(notice);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, area.width * 3 / 4));
        gc.setForeground(states.getForeground());
        layout.draw(gc, area.width / 8, (area.height - layout.getBounds().height) / 2);
        layout.dispose();
    }
}
