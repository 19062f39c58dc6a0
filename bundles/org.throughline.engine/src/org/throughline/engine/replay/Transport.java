package org.throughline.engine.replay;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;

import org.throughline.engine.MachineElement;

/** The playhead of a replay: where it stands, and how it moves. It stands on ticks, and knows nothing of real time. */
public final class Transport {
    private Replay replay;
    private long endMicros;
    private long micros;
    /** What has been played of the next tick. */
    private double carry;
    /** Breakpoints up to and including this time are behind. */
    private long passedMicros = -1;
    private boolean playing;
    private List<MachineElement> stoppedAt = List.of();

    public Transport(Replay replay) {
        this.replay = replay;
        endMicros = replay.endMicros();
    }

    /**
     * Goes on in another run, from the same time if that has it.
     *
     * @param leastEndMicros the end of a run that is shown with it
     */
    public void replace(Replay other, long leastEndMicros) {
        replay = other;
        endMicros = Math.max(other.endMicros(), leastEndMicros);
        micros = onTick(micros);
        passedMicros = Math.min(passedMicros, micros);
    }

    public long micros() {
        return micros;
    }

    public long endMicros() {
        return endMicros;
    }

    public boolean playing() {
        return playing;
    }

    /** The elements whose breakpoints stopped the playing, until the playhead moves on. */
    public List<MachineElement> stoppedAt() {
        return stoppedAt;
    }

    /** From the start, if it stands at the end. */
    public void play() {
        if (micros >= endMicros) {
            rewind();
        }
        stoppedAt = List.of();
        playing = true;
    }

    public void pause() {
        playing = false;
    }

    /** To before the start, so that a breakpoint on an initial state is still ahead. */
    public void rewind() {
        seek(0);
        passedMicros = -1;
    }

    /** Pauses at the nearest tick. */
    public void seek(long wanted) {
        micros = onTick(wanted);
        passedMicros = micros;
        carry = 0;
        playing = false;
        stoppedAt = List.of();
    }

    public void step(long ticks) {
        seek(micros + ticks * replay.periodMicros());
    }

    /** Or to the end, if there is none. */
    public void toNextChange() {
        seek(replay.firings().nextChange(micros).orElse(endMicros));
    }

    public void toPreviousChange() {
        seek(replay.firings().previousChange(micros).orElse(0));
    }

    /** While playing, moves on by so much simulated time, but no further than the first breakpoint. */
    public void advance(double seconds, Predicate<MachineElement> hasBreakpoint) {
        if (!playing) {
            return;
        }
        carry += seconds * 1e6;
        long whole = (long) (carry / replay.periodMicros()) * replay.periodMicros();
        carry -= whole;
        long target = Math.min(endMicros, micros + whole);
        OptionalLong stop = replay.firings().between(passedMicros, target).stream()
                .filter(firing -> hasBreakpoint.test(firing.element())).mapToLong(Firings.Firing::micros).findFirst();
        if (stop.isPresent()) {
            seek(stop.getAsLong());
            stoppedAt = replay.firings().between(micros - 1, micros).stream().map(Firings.Firing::element).filter(hasBreakpoint)
                    .distinct().toList();
        } else {
            micros = target;
            passedMicros = target;
            playing = target < endMicros;
        }
    }

    private long onTick(long wanted) {
        long period = replay.periodMicros();
        return wanted >= endMicros ? endMicros : Math.min(endMicros, (Math.max(0, wanted) + period / 2) / period * period);
    }
}
