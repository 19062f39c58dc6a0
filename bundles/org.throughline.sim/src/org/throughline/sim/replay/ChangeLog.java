package org.throughline.sim.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.throughline.sim.run.Channel;
import org.throughline.sim.run.Controller;
import org.throughline.sim.run.Samples;

/** Records values that seldom change, such as params and the elements of arrays, by their changes alone. */
public final class ChangeLog {
    private final List<Channel> channels;
    private final double[] latest;
    private final boolean[] cut;
    private final List<DoubleStream.Builder> times = new ArrayList<>();
    private final List<DoubleStream.Builder> values = new ArrayList<>();
    private long room;
    private boolean started;

    /** @param mostChanges past so many in all, a value that changes is unknown from then on */
    public ChangeLog(List<Channel> channels, long mostChanges) {
        this.channels = List.copyOf(channels);
        latest = new double[channels.size()];
        cut = new boolean[channels.size()];
        room = mostChanges;
        channels.forEach(channel -> {
            times.add(DoubleStream.builder());
            values.add(DoubleStream.builder());
        });
    }

    public void take(Controller controller, double time) {
        for (int index = 0; index < latest.length; index++) {
            double value = controller.read(channels.get(index).slot());
            if (!started || !cut[index] && Double.compare(value, latest[index]) != 0) {
                cut[index] = started && --room < 0;
                latest[index] = value;
                times.get(index).add(time);
                values.get(index).add(cut[index] ? Double.NaN : value);
            }
        }
        started = true;
    }

    public boolean overflowed() {
        return room < 0;
    }

    /** In the order of the channels. Ends the log, which needs at least one {@link #take}. */
    public List<History> finish() {
        return IntStream.range(0, latest.length).mapToObj(index -> new History(Samples.of(times.get(index).build().toArray()),
                Samples.of(values.get(index).build().toArray()))).toList();
    }
}
