package org.throughline.sim.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.physics.Chassis;
import org.throughline.sim.physics.Incidents;
import org.throughline.sim.physics.Simulation;

/** Runs a controller on a robot in a world. Unless it records, it allocates nothing between the start and the end. */
public final class ScenarioRunner {
    static final int TICKS_BETWEEN_POLLS = 64;
    private static final int STEPS_BETWEEN_POLLS = 4_096;

    private final ScenarioPlan plan;
    private final Controller controller;
    private final RunOptions options;
    private final Simulation simulation;
    private final Wiring wiring;
    private final Referee referee;
    private final Scorer scorer;
    /** Null unless the run is recorded. */
    private final Recorder recorder;
    private final TimedAction[] actions;
    private int nextAction;
    private long ticks;

    private ScenarioRunner(ScenarioPlan plan, Controller controller, long seed, RunOptions options) {
        this.plan = plan;
        this.controller = controller;
        this.options = options;
        simulation = Catalogue.standard().assemble(plan.robot(), plan.world(), plan.start(), seed, plan.stepMicros());
        wiring = new Wiring(plan, controller, simulation);
        referee = new Referee(plan, controller);
        scorer = new Scorer(plan.measures(), controller);
        recorder = options.recording() ? new Recorder(plan.controller(), controller, Optional.of(simulation), options)
                : null;
        actions = plan.actions().toArray(TimedAction[]::new);
        simulation.chassis().reportTo(new Listener());
    }

    /**
     * @param controller a fresh one, not yet started
     * @throws IllegalArgumentException if the plan's robot, world or wiring has a problem
     * @throws CancellationException if the options say to stop
     */
    public static RunRecord run(ScenarioPlan plan, Controller controller, long seed, RunOptions options) {
        options.stopIfCancelled();
        ScenarioRunner runner = new ScenarioRunner(plan.forSeed(seed), controller, seed, options);
        runner.start();
        if (controller.fault() == null) {
            plan.variation().ifPresent(variation -> variation.checkStarted(controller, seed, runner.plan.drawn()));
        }
        return runner.finish(runner.runToEnd(), seed);
    }

    private void start() {
        plan.settings().forEach(setting -> controller.write(setting.slot(), setting.value()));
        wiring.sense();
        if (recorder != null) {
            recorder.beforeStart();
        }
        controller.start();
    }

    private Outcome runToEnd() {
        noteStep();
        act();
        long lastTick = plan.limitMicros() / plan.controller().periodMicros();
        long stepsPerTick = plan.controller().periodMicros() / plan.stepMicros();
        Outcome outcome = review();
        while (outcome == null && ticks < lastTick) {
            outcome = tick(stepsPerTick);
        }
        return outcome == null ? Outcome.TIMEOUT : outcome;
    }

    private Outcome tick(long steps) {
        long left = steps;
        while (left > STEPS_BETWEEN_POLLS) {
            simulation.advance(STEPS_BETWEEN_POLLS);
            options.stopIfCancelled();
            left -= STEPS_BETWEEN_POLLS;
        }
        simulation.advance((int) left);
        if (++ticks % TICKS_BETWEEN_POLLS == 0) {
            options.stopIfCancelled();
        }
        wiring.sense();
        act();
        if (controller.fault() == null) {
            if (recorder != null) {
                recorder.beforeTick(ticks);
            }
            controller.tick();
        }
        return review();
    }

    /** A write may be a lifecycle command, which runs the model's code: it can change states, log and fault. */
    private void act() {
        while (nextAction < actions.length && actions[nextAction].atMicros() <= now() && controller.fault() == null) {
            TimedAction action = actions[nextAction++];
            if (action instanceof TimedAction.Write write) {
                controller.write(write.setting().slot(), write.setting().value());
            } else if (action instanceof TimedAction.Send send && ticks == 0) {
                controller.send(send.event());
            } else if (action instanceof TimedAction.Send send) {
                controller.post(send.event());
            }
            noteStep();
        }
    }

    /** Takes the controller's outputs and checks the conditions. Returns null if the run goes on. */
    private Outcome review() {
        wiring.actuate();
        wiring.observe(now());
        scorer.take(now());
        if (recorder != null) {
            recorder.capture(ticks);
        }
        return referee.check(now());
    }

    private RunRecord finish(Outcome reached, long seed) {
        Outcome outcome = referee.conclude(reached, now());
        List<ExpectationResult> results = referee.results();
        boolean arrived = outcome == Outcome.GOAL || outcome == Outcome.TIMEOUT && plan.goals().isEmpty();
        Chassis chassis = simulation.chassis();
        scorer.finish(now());
        return new RunRecord(plan.name(), seed, outcome, arrived && results.stream().allMatch(ExpectationResult::held), now(),
                chassis.travelled(), chassis.frame().pose(), simulation.steps(), Optional.ofNullable(controller.fault()),
                referee.ending(outcome), results, Arrays.stream(controller.probes()).boxed().toList(),
                Optional.ofNullable(recorder).map(done -> done.finish(ticks)), plan.drawn(), scorer.results());
    }

    private void noteStep() {
        if (recorder != null) {
            recorder.noteStep(ticks);
        }
    }

    private long now() {
        return ticks * plan.controller().periodMicros();
    }

    private final class Listener implements Incidents {
        @Override
        public void crossed(int gate, double x, double y) {
            wiring.crossed(gate);
            note(Recording.Event.Type.GATE, simulation.gateNames().get(gate), x, y);
        }

        @Override
        public void collided(String obstacle, double x, double y) {
            note(Recording.Event.Type.COLLISION, obstacle, x, y);
        }

        private void note(Recording.Event.Type type, String name, double x, double y) {
            if (recorder != null) {
                recorder.note(new Recording.Event(type, name, simulation.steps() * plan.stepMicros() / 1e6, x, y));
            }
        }
    }
}
