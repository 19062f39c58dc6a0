package org.throughline.sim.hakoniwa;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;

import org.throughline.sim.run.Channel;
import org.throughline.sim.run.Controller;
import org.throughline.sim.run.ControllerInfo;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Outcome;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecord;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.ScenarioRunner;
import org.throughline.sim.run.TimedAction;

/** Runs a scenario as the world of an outside controller. Sensors and conditions are read at every physics step. */
public final class OutsideRun {
    private OutsideRun() {
    }

    /**
     * @param plan without conditions that read the controller's insides
     * @param shells fresh controllers of the model
     * @throws PeerException if the controller is silent or leaves, or a param does not fit its slot
     */
    public static RunRecord run(ScenarioPlan plan, long seed, RunOptions options, Supplier<Controller> shells, Bindings bindings,
            WorldEnd world) throws IOException {
        ScenarioPlan staged = plan.forSeed(seed);
        float[] values = parameters(staged, shells.get(), bindings.parameters());
        ByteBuffer sensors = world.reset(bindings.parameters().stream().map(Channel::name).toList(), values, options.cancelled());
        Controller shell = shells.get();
        try {
            RunRecord record = ScenarioRunner.run(stepwise(staged, bindings),
                    new OutsideController(shell, world, bindings, sensors, staged), seed, options);
            world.finish(switch (record.outcome()) {
                case GOAL -> WorldEnd.Event.GOAL;
                case TIMEOUT, COMPLETED -> WorldEnd.Event.TIME_OVER;
                case FAILED, FAULT -> WorldEnd.Event.HIT_WALL;
            }, record.outcome() == Outcome.GOAL ? record.timeMicros() : 0);
            return record;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Params that are computed from others get their values at the start, so a spare controller is started. */
    private static float[] parameters(ScenarioPlan plan, Controller spare, List<Channel> channels) {
        plan.settings().forEach(setting -> spare.write(setting.slot(), setting.value()));
        spare.start();
        float[] values = new float[channels.size()];
        for (int i = 0; i < values.length; i++) {
            Channel channel = channels.get(i);
            double value = spare.read(channel.slot());
            values[i] = (float) value;
            if (!Float.isFinite(values[i]) || channel.format().type() != Format.Type.REAL && values[i] != value) {
                throw new PeerException("hakoniwa-params", "The param " + channel.name() + " is " + channel.format().format(value)
                        + ", which its slot, a float of 32 bits, cannot hold.");
            }
        }
        return values;
    }

    /** Of the timed writes only those to in ports remain: nothing else can reach the controller during a run. */
    private static ScenarioPlan stepwise(ScenarioPlan plan, Bindings bindings) {
        ControllerInfo own = plan.controller();
        ControllerInfo info = new ControllerInfo(own.name(), plan.stepMicros(), List.of(), own.inputs(),
                own.outputs().stream().filter(port -> bindings.actuators().stream().anyMatch(one -> one.channel() == port.slot()))
                        .toList(), List.of());
        List<TimedAction> actions = plan.actions().stream().filter(action -> !(action instanceof TimedAction.Write write)
                || own.inputs().stream().anyMatch(port -> port.slot() == write.setting().slot())).toList();
        return new ScenarioPlan(plan.name(), info, plan.robot(), plan.world(), plan.start(), plan.settings(), plan.sensors(),
                plan.actuators(), actions, plan.observations(), plan.goals(), plan.failures(), plan.limitMicros(),
                plan.stepMicros(), plan.expectations(), plan.seed(), plan.measures(), plan.quota(), plan.variation(),
                        plan.drawn());
    }
}
