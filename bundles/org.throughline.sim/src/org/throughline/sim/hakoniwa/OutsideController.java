package org.throughline.sim.hakoniwa;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

import org.throughline.sim.run.Controller;
import org.throughline.sim.run.Fault;
import org.throughline.sim.run.ScenarioPlan;

/** Stands for a controller in another process. The model's own is never started: it only holds the ports and reads conditions. */
final class OutsideController implements Controller {
    private final Controller shell;
    private final WorldEnd world;
    private final Bindings bindings;
    private final ByteBuffer sensors;
    private final long stepMicros;
    private final long pressMicros;
    private final long[] zeros;
    /** When each press of a button begins. */
    private final Map<Slot, Deque<Long>> presses = new LinkedHashMap<>();
    private long now;

    OutsideController(Controller shell, WorldEnd world, Bindings bindings, ByteBuffer sensors, ScenarioPlan plan) {
        this.shell = shell;
        this.world = world;
        this.bindings = bindings;
        this.sensors = sensors;
        stepMicros = plan.stepMicros();
        pressMicros = plan.controller().periodMicros() + WorldEnd.LEAD_MICROS;
        zeros = new long[bindings.sensors().size()];
    }

    @Override
    public void start() {
        exchange(true);
    }

    @Override
    public void tick() {
        now += stepMicros;
        exchange(false);
    }

    private void exchange(boolean first) {
        writeSensors();
        try {
            if (first) {
                world.connect();
            }
            world.reach(WorldEnd.FIRST_TIME + now);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bindings.actuators().forEach(port -> shell.write(port.channel(), port.slot().read(world.actuators())));
        for (int offset = Layout.ENCODER_RESETS; offset <= Layout.GYRO_RESET; offset += Integer.BYTES) {
            if (world.takeReset(offset)) {
                zero(offset);
            }
        }
    }

    private void zero(int resetOffset) {
        for (int i = 0; i < zeros.length; i++) {
            Bindings.Port port = bindings.sensors().get(i);
            if (port.slot().resetOffset() == resetOffset) {
                zeros[i] = port.slot().whole(shell.read(port.channel()));
            }
        }
    }

    private void writeSensors() {
        presses.keySet().forEach(button -> button.write(sensors, 0, 0));
        for (int i = 0; i < zeros.length; i++) {
            Bindings.Port port = bindings.sensors().get(i);
            port.slot().write(sensors, shell.read(port.channel()), zeros[i]);
        }
        presses.forEach((button, begins) -> {
            begins.removeIf(begin -> begin + 2 * pressMicros <= now);
            if (!begins.isEmpty() && begins.getFirst() <= now && now < begins.getFirst() + pressMicros) {
                button.write(sensors, 1, 0);
            }
        });
    }

    @Override
    public void send(int event) {
        post(event);
    }

    /** A button held at the controller's first reading is no press, and each press and release must last until it looks. */
    @Override
    public void post(int event) {
        Slot button = bindings.buttons().get(event);
        if (button != null) {
            Deque<Long> begins = presses.computeIfAbsent(button, any -> new ArrayDeque<>());
            long firstReading = (WorldEnd.LEAD_MICROS + stepMicros - 1) / stepMicros * stepMicros;
            begins.add(Math.max(now, begins.isEmpty() ? firstReading + stepMicros : begins.getLast() + 2 * pressMicros));
        }
    }

    @Override
    public void write(int slot, double value) {
        shell.write(slot, value);
    }

    @Override
    public double read(int slot) {
        return shell.read(slot);
    }

    @Override
    public boolean isActive(int state) {
        return false;
    }

    @Override
    public Fault fault() {
        return shell.fault();
    }

    /** What it executes is unknown. */
    @Override
    public int[] probes() {
        return new int[0];
    }
}
