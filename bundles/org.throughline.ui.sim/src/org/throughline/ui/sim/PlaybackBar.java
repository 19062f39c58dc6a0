package org.throughline.ui.sim;

import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;
import org.throughline.engine.replay.Transport;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.sim.session.Playback;
import org.throughline.ui.sim.session.Session;

/** The buttons that move the playhead, the speed and the time. */
final class PlaybackBar {
    private static final List<Double> SPEEDS = List.of(0.02, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 20.0);

    private final Session session = Session.shared();
    private final Playback playback = session.playback();
    private final Buttons buttons;
    private final ToolItem playOrPause;
    private final Label clock;

    /** @param launcher what Play does while there is no run */
    PlaybackBar(Composite parent, Runnable launcher) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 0).spacing(4, 0).applyTo(bar);
        buttons = new Buttons(bar);
        buttons.push("restart", Messages.rewind, () -> playback.move(Transport::rewind));
        buttons.push("previous-change", Messages.previousChange, () -> playback.move(Transport::toPreviousChange));
        buttons.push("step-back", Messages.stepBack, () -> playback.move(moved -> moved.step(-1)));
        playOrPause = buttons.push("play", Messages.play,
                () -> session.run().ifPresentOrElse(run -> playback.playOrPause(), launcher));
        buttons.push("step", Messages.step, () -> playback.move(moved -> moved.step(1)));
        buttons.push("next-change", Messages.nextChange, () -> playback.move(Transport::toNextChange));

        Combo speed = new Combo(bar, SWT.READ_ONLY);
        speed.setToolTipText(Messages.speed);
        SPEEDS.forEach(factor -> speed.add(NLS.bind(Messages.speedChoice, Numbers.exact(factor))));
        speed.select(SPEEDS.indexOf(playback.speed()));
        speed.addListener(SWT.Selection, event -> playback.setSpeed(SPEEDS.get(speed.getSelectionIndex())));

        clock = new Label(bar, SWT.RIGHT);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(clock);
        Playhead.MOVES.watch(bar, playhead -> update());
        update();
    }

    private void update() {
        for (ToolItem item : buttons.bar().getItems()) {
            item.setEnabled(item == playOrPause || session.run().isPresent());
        }
        buttons.dress(playOrPause, playback.playing() ? "pause" : "play", playback.playing() ? Messages.pause : Messages.play);
        clock.setText(session.replay()
                .map(replay -> NLS.bind(Messages.clock, Texts.clock(playback.micros(), replay.periodMicros()),
                Texts.clock(playback.endMicros(), replay.periodMicros()))).orElse(""));
    }
}
