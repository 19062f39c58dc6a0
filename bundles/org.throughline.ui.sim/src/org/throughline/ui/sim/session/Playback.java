package org.throughline.ui.sim.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.throughline.engine.MachineElement;
import org.throughline.engine.replay.Firings;
import org.throughline.engine.replay.Replay;
import org.throughline.engine.replay.Transport;
import org.throughline.ui.link.Breakpoints;
import org.throughline.ui.link.Breakpoints.Breakpoint;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.sim.breakpoints.BreakpointSource;

/** Moves the session's playhead, in real time or by hand, and publishes it. For the UI thread. */
public final class Playback {
    private static final int FRAME_MILLIS = 30;
    /** After a stall the run goes on from where it was, so that nothing is missed. */
    private static final double LONGEST_FRAME_SECONDS = 0.25;
    /** While playing, a transition counts as just taken for this long in real time, so that it can be seen. */
    private static final double AFTERGLOW_SECONDS = 0.3;

    private final Session session;
    private final Runnable ticker = this::frame;
    /** Null while there is no run. */
    private Transport transport;
    /** Looked up once in a frame, and only in one in which something fires; else null. */
    private List<Breakpoint> breakpoints;
    private double speed = 1;
    private long lastFrame;

    Playback(Session session) {
        this.session = session;
    }

    public long micros() {
        return transport == null ? 0 : transport.micros();
    }

    public double time() {
        return micros() / 1e6;
    }

    /** Of the longer run, where two are shown. */
    public long endMicros() {
        return transport == null ? 0 : transport.endMicros();
    }

    public boolean playing() {
        return transport != null && transport.playing();
    }

    public List<MachineElement> stoppedAt() {
        return transport == null ? List.of() : transport.stoppedAt();
    }

    public double speed() {
        return speed;
    }

    public void setSpeed(double factor) {
        speed = factor;
    }

    public void playOrPause() {
        move(playing() ? Transport::pause : Transport::play);
    }

    public void seek(long micros) {
        move(moved -> moved.seek(micros));
    }

    /** Does nothing while there is no run. */
    public void move(Consumer<Transport> how) {
        if (transport != null) {
            how.accept(transport);
            lastFrame = System.nanoTime();
            advanced();
        }
    }

    void restart() {
        move(moved -> {
            moved.rewind();
            moved.play();
        });
    }

    /** Goes to where an intervention shows: a run that was playing gets there by itself. */
    void arriveAt(long micros) {
        if (micros == 0 && micros() > 0) {
            restart();
        } else if (micros > 0 && !playing()) {
            seek(micros);
        }
    }

    void adopt() {
        Replay replay = session.replay().orElse(null);
        if (replay == null) {
            transport = null;
        } else {
            transport = transport == null ? new Transport(replay) : transport;
            transport.replace(replay, session.overlay().map(Replay::endMicros).orElse(0L));
        }
    }

    void announce() {
        Playhead.MOVES.publish(session.run().map(this::playhead).orElse(Playhead.NONE));
    }

    private Playhead playhead(Run run) {
        Replay replay = run.replay();
        long since = micros() - (playing() ? Math.max(1, Math.round(AFTERGLOW_SECONDS * speed * 1e6)) : 1);
        return new Playhead(run.project(), Optional.of(replay.record()), run.texts(), time(),
                replay.lanes().activeAt(time()).stream().map(index -> new Playhead.Active(index,
                        replay.recording().states().get(index).name(), replay.states().get(index))).toList(),
                replay.firings().between(since, micros()).stream().map(Firings.Firing::element).filter(one -> !one.isState())
                        .distinct().toList());
    }

    private void frame() {
        if (!playing() || PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        long now = System.nanoTime();
        // An intervention is on its way, and the playhead must not pass it.
        double seconds = session.busy() ? 0 : speed * Math.min(LONGEST_FRAME_SECONDS, (now - lastFrame) / 1e9);
        lastFrame = now;
        transport.advance(seconds, element -> breakpointOf(element).isPresent());
        advanced();
        stoppedAt().stream().findFirst().flatMap(this::breakpointOf).ifPresent(hit -> BreakpointSource.reveal(hit, false));
        breakpoints = null;
    }

    private Optional<Breakpoint> breakpointOf(MachineElement element) {
        if (breakpoints == null) {
            breakpoints = Breakpoints.list(session.project().orElseThrow());
        }
        return breakpoints.stream().filter(one -> one.enabled() && one.key().equals(element.key())).findFirst();
    }

    private void advanced() {
        announce();
        if (playing()) {
            Display.getCurrent().timerExec(FRAME_MILLIS, ticker);
        }
    }
}
