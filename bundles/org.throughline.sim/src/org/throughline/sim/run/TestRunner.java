package org.throughline.sim.run;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.throughline.sim.geometry.Pose;

/** Runs a {@code test}. A failed expectation does not stop it; a fault does. In a loop, the first failure is kept. */
public final class TestRunner {
    private final TestPlan plan;
    private final Controller controller;
    private final RunOptions options;
    /** Null unless the run is recorded. */
    private final Recorder recorder;
    /** By identity, since an expectation's index is the caller's and need not be unique. */
    private final Map<Expectation, ExpectationResult> decided = new IdentityHashMap<>();
    private long ticks;

    private TestRunner(TestPlan plan, Controller controller, RunOptions options) {
        this.plan = plan;
        this.controller = controller;
        this.options = options;
        recorder = options.recording() ? new Recorder(plan.controller(), controller, Optional.empty(), options) : null;
    }

    /**
     * @param controller a fresh one, not yet started
     * @throws CancellationException if the options say to stop
     */
    public static RunRecord run(TestPlan plan, Controller controller, RunOptions options) {
        return new TestRunner(plan, controller, options).run();
    }

    private RunRecord run() {
        options.stopIfCancelled();
        plan.settings().forEach(setting -> controller.write(setting.slot(), setting.value()));
        if (recorder != null) {
            recorder.beforeStart();
        }
        controller.start();
        capture();
        take(plan.steps());
        List<ExpectationResult> results = plan.expectations().stream()
                .map(each -> decided.getOrDefault(each, ExpectationResult.undecided(each, now()))).toList();
        Optional<Fault> fault = Optional.ofNullable(controller.fault());
        return new RunRecord(plan.name(), 0, healthy() ? Outcome.COMPLETED : Outcome.FAULT,
                healthy() && results.stream().allMatch(ExpectationResult::held), now(), 0, Pose.ORIGIN, 0, fault,
                fault.map(cause -> RunRecord.Ending.of(cause, controller, plan.controller())), results,
                Arrays.stream(controller.probes()).boxed().toList(),
                Optional.ofNullable(recorder).map(done -> done.finish(ticks)));
    }

    private void take(List<TestPlan.Step> steps) {
        for (int i = 0; i < steps.size() && healthy(); i++) {
            options.stopIfCancelled();
            if (steps.get(i) instanceof TestPlan.Expect expect) {
                decided.compute(expect.expectation(),
                        (same, earlier) -> earlier != null && earlier.failed() ? earlier : judge(expect.expectation()));
            } else if (steps.get(i) instanceof TestPlan.Loop loop) {
                repeat(loop);
            } else {
                perform(steps.get(i));
            }
        }
    }

    private void repeat(TestPlan.Loop loop) {
        for (int count = loop.from(); count < loop.to() && healthy(); count++) {
            options.stopIfCancelled();
            controller.write(loop.counterSlot(), count);
            take(loop.steps());
        }
        if (!healthy()) {
            // A fault cut the loop short, so what has held so far was not tried for every count.
            TestPlan.expectationsIn(loop.steps())
                    .forEach(each -> decided.computeIfPresent(each, (same, result) -> result.held() ? null : result));
        }
    }

    private void perform(TestPlan.Step step) {
        if (step instanceof TestPlan.Set set) {
            double value = read(set.valueSlot());
            if (healthy()) {
                controller.write(set.slot(), value);
            }
        } else if (step instanceof TestPlan.Send send) {
            controller.send(send.event());
        } else if (step instanceof TestPlan.Wait wait) {
            for (long i = 0; i < wait.ticks() && healthy(); i++) {
                tick();
            }
        }
        capture();
    }

    private void tick() {
        if (++ticks % ScenarioRunner.TICKS_BETWEEN_POLLS == 0) {
            options.stopIfCancelled();
        }
        if (recorder != null) {
            recorder.beforeTick(ticks);
        }
        controller.tick();
        capture();
    }

    private ExpectationResult judge(Expectation expectation) {
        boolean held = healthy() && read(expectation.slot()) != 0;
        return healthy() ? ExpectationResult.decided(expectation, held, now(), controller, plan.controller())
                : ExpectationResult.undecided(expectation, now());
    }

    private double read(int slot) {
        plan.observations().forEach(time -> controller.write(time.slot(), now() / 1e6));
        return controller.read(slot);
    }

    private void capture() {
        if (recorder != null) {
            recorder.capture(ticks);
        }
    }

    private boolean healthy() {
        return controller.fault() == null;
    }

    private long now() {
        return ticks * plan.controller().periodMicros();
    }
}
