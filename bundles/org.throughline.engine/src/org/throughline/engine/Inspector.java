package org.throughline.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

import org.throughline.engine.replay.Firings;
import org.throughline.sim.replay.ChangeLog;
import org.throughline.sim.replay.History;
import org.throughline.sim.run.Channel;
import org.throughline.sim.run.Controller;
import org.throughline.sim.run.RunHook;
import org.throughline.sim.run.Setting;
import org.throughline.sim.run.TimedAction;

/** Steers one run, and notes what its recording lacks. Needs the Java back end, whose probes are the live array. */
final class Inspector implements RunHook {
    /** 32 MB of times and values. */
    private static final int MOST_CHANGES = 2_000_000;
    private static final int MOST_FIRINGS = 500_000;
    /** What generated code writes to a probe. */
    private static final int HIT = 1;
    /** Still counts as executed, and lets the next hit show. */
    private static final int SEEN = 2;

    private final long periodMicros;
    private final List<Setting> settings;
    private final Deque<TimedAction> actions;
    private final int[] probes;
    private final List<MachineElement> elements;
    private final ChangeLog changes;
    private final List<Firings.Firing> firings = new ArrayList<>();

    /** @param actions in time order */
    Inspector(long periodMicros, List<Setting> settings, List<TimedAction> actions, List<Channel> watched,
            Map<Integer, MachineElement> byProbe) {
        this.periodMicros = periodMicros;
        this.settings = settings;
        this.actions = new ArrayDeque<>(actions);
        probes = byProbe.keySet().stream().mapToInt(Integer::intValue).toArray();
        elements = List.copyOf(byProbe.values());
        changes = new ChangeLog(watched, MOST_CHANGES);
    }

    @Override
    public void beforeStart(Controller controller) {
        settings.forEach(setting -> controller.write(setting.slot(), setting.value()));
    }

    @Override
    public void beforeTick(Controller controller, long tick) {
        while (!actions.isEmpty() && actions.peek().atMicros() <= tick * periodMicros) {
            TimedAction action = actions.remove();
            if (action instanceof TimedAction.Write write) {
                controller.write(write.setting().slot(), write.setting().value());
            } else if (action instanceof TimedAction.Send send) {
                controller.post(send.event());
            }
        }
    }

    @Override
    public void afterStep(Controller controller, long tick) {
        changes.take(controller, tick * periodMicros / 1e6);
        int[] hits = controller.probes();
        for (int index = 0; index < probes.length && firings.size() < MOST_FIRINGS; index++) {
            if (hits[probes[index]] == HIT) {
                hits[probes[index]] = SEEN;
                firings.add(new Firings.Firing(tick * periodMicros, elements.get(index)));
            }
        }
    }

    List<History> histories() {
        return changes.finish();
    }

    Firings firings() {
        return new Firings(firings);
    }

    boolean keptAll() {
        return !changes.overflowed() && firings.size() < MOST_FIRINGS;
    }
}
