package org.throughline.ui.sim;

import java.util.function.IntConsumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.throughline.engine.replay.Transport;
import org.throughline.ui.sim.session.Playback;
import org.throughline.ui.sim.session.Session;

/** The keys that move the playhead and zoom, in every picture of a run. */
public final class PlaybackKeys {
    private static final int LEAP_TICKS = 10;

    private PlaybackKeys() {
    }

    public static void install(Control control, IntConsumer zoom, Runnable fit) {
        Playback playback = Session.shared().playback();
        control.addListener(SWT.Traverse,
                event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        control.addListener(SWT.KeyDown, event -> {
            boolean byState = (event.stateMask & SWT.MOD1) != 0;
            int ticks = (event.stateMask & SWT.SHIFT) != 0 ? LEAP_TICKS : 1;
            switch (event.character > ' ' ? event.character : event.keyCode) {
                case SWT.SPACE -> playback.playOrPause();
                case SWT.ARROW_RIGHT -> playback.move(byState ? Transport::toNextChange : moved -> moved.step(ticks));
                case SWT.ARROW_LEFT -> playback.move(byState ? Transport::toPreviousChange : moved -> moved.step(-ticks));
                case SWT.HOME -> playback.move(Transport::rewind);
                case SWT.END -> playback.seek(playback.endMicros());
                case '+', '=' -> zoom.accept(1);
                case '-' -> zoom.accept(-1);
                case '0' -> fit.run();
                default -> { }
            }
        });
    }
}
