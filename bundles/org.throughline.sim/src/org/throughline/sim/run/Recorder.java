package org.throughline.sim.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Simulation;

/** Builds a {@link Recording} in bounded memory. */
final class Recorder {
    /** For intervals and for events, each. */
    static final int MOST_ENTRIES = 100_000;

    private static final int INACTIVE = -1;
    private static final int UNRECORDED = -2;

    private record Column(String name, Recording.Source source, Format format, String unit, DoubleSupplier value) {
    }

    private final ControllerInfo info;
    private final Controller controller;
    private final RunHook hook;
    private final boolean hasPose;
    private final List<Column> columns = new ArrayList<>();
    /** The pose, if there is one, then the columns. */
    private final SampleTable table;
    private final List<Recording.Interval> intervals = new ArrayList<>();
    private final List<Recording.Event> events = new ArrayList<>();
    /** For each state, the index of the interval it is in. */
    private final int[] stays;
    /** Null unless the controller has a log. */
    private final LogKeeper log;
    private long omitted;

    Recorder(ControllerInfo info, Controller controller, Optional<Simulation> simulation, RunOptions options) {
        this.hook = options.hook();
        this.info = info;
        this.controller = controller;
        log = info.log().map(channel -> new LogKeeper(controller, channel)).orElse(null);
        hasPose = simulation.isPresent();
        addChannels(info.inputs(), Recording.Source.INPUT);
        addChannels(info.outputs(), Recording.Source.OUTPUT);
        addChannels(info.variables(), Recording.Source.VARIABLE);
        List<DoubleSupplier> sources = new ArrayList<>();
        simulation.ifPresent(present -> {
            Frame frame = present.chassis().frame();
            sources.addAll(List.<DoubleSupplier>of(frame::x, frame::y, frame::heading));
            present.ports().forEach(this::addPort);
        });
        columns.forEach(column -> sources.add(column.value()));
        table = new SampleTable(sources, options.cells());
        stays = new int[info.states().size()];
        Arrays.fill(stays, INACTIVE);
    }

    void beforeStart() {
        hook.beforeStart(controller);
    }

    void beforeTick(long tick) {
        hook.beforeTick(controller, tick);
    }

    /** A second capture at the same tick replaces the first one's values. */
    void capture(long tick) {
        table.offer(tick);
        noteStep(tick);
    }

    /** Takes the states and the log, which may change more than once within a tick. */
    void noteStep(long tick) {
        hook.afterStep(controller, tick);
        if (log != null) {
            log.drain(tick * info.periodMicros());
        }
        for (int state = 0; state < stays.length; state++) {
            boolean active = controller.isActive(state);
            if (active && stays[state] == INACTIVE) {
                enter(state, seconds(tick));
            } else if (!active) {
                close(state, tick, false);
            }
        }
    }

    void note(Recording.Event event) {
        if (events.size() < MOST_ENTRIES) {
            events.add(event);
        } else {
            omitted++;
        }
    }

    Recording finish(long tick) {
        table.take(tick);
        for (int state = 0; state < stays.length; state++) {
            close(state, tick, true);
        }
        List<Recording.Series> series = new ArrayList<>();
        for (Column column : columns) {
            Samples values = table.column((hasPose ? 3 : 0) + series.size());
            series.add(new Recording.Series(column.name(), column.source(), column.format(), column.unit(), values));
        }
        Samples time = Samples.of(Arrays.stream(table.ticks()).mapToDouble(this::seconds).toArray());
        return new Recording(time, pose(0), pose(1), pose(2), series, info.states(), intervals, events, table.stride(), omitted,
                log == null ? List.of() : log.entries());
    }

    private Samples pose(int column) {
        return hasPose ? table.column(column) : Samples.of();
    }

    private void enter(int state, double time) {
        if (intervals.size() < MOST_ENTRIES) {
            stays[state] = intervals.size();
            intervals.add(new Recording.Interval(state, time, time));
        } else {
            stays[state] = UNRECORDED;
            omitted++;
        }
    }

    private void close(int state, long tick, boolean stillActive) {
        int stay = stays[state];
        if (stay >= 0) {
            intervals.set(stay, new Recording.Interval(state, intervals.get(stay).from(), seconds(tick), stillActive));
        }
        stays[state] = INACTIVE;
    }

    private void addChannels(List<Channel> channels, Recording.Source source) {
        for (Channel channel : channels) {
            columns.add(new Column(channel.name(), source, channel.format(), "", () -> controller.read(channel.slot())));
        }
    }

    private void addPort(Port port) {
        Signal signal = port.signal();
        columns.add(new Column(port.device() + "." + signal.name(), Recording.Source.DEVICE, Format.of(signal.type()),
                signal.dimension().unit(), port::get));
    }

    private double seconds(long tick) {
        return tick * info.periodMicros() / 1e6;
    }
}
