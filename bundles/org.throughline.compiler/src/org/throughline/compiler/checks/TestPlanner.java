package org.throughline.compiler.checks;

import java.util.ArrayList;
import java.util.List;

import org.throughline.lang.types.Constants;
import org.throughline.lang.types.Type;
import org.throughline.model.design.Parameter;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ExpectClause;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.LifecycleClause;
import org.throughline.model.sim.LoopClause;
import org.throughline.model.sim.SendClause;
import org.throughline.model.sim.SetClause;
import org.throughline.model.sim.WaitClause;
import org.throughline.sim.run.Setting;
import org.throughline.sim.run.TestPlan;

/** Turns a test into the simulator's plan. Params that it sets before it does anything else are set before the start. */
public final class TestPlanner {
    private final Harness harness;
    private final CheckCase test;
    private final Conditions conditions;

    public TestPlanner(Harness harness, CheckCase test) {
        this.harness = harness;
        this.test = test;
        conditions = new Conditions(harness);
    }

    public TestPlan plan() {
        List<Setting> settings = new ArrayList<>();
        List<TestPlan.Step> steps = new ArrayList<>();
        boolean opening = true;
        for (Clause clause : test.getClauses()) {
            opening &= clause instanceof SetClause set && Constants.valueOf(set.getValue()).isPresent();
            if (opening && clause instanceof SetClause set
                    && harness.root().follow(set.getTarget()).field() instanceof Parameter) {
                settings.add(conditions.setting(set));
            } else {
                steps.add(step(clause));
            }
        }
        return new TestPlan(test.getName(), harness.view().info(), settings, conditions.observations(), steps);
    }

    private TestPlan.Step step(Clause clause) {
        if (clause instanceof LoopClause loop) {
            return new TestPlan.Loop(harness.slotOf(Fact.named(loop.getCounter())), Conditions.whole(loop.getFrom()),
                    Conditions.whole(loop.getTo()), loop.getClauses().stream().map(this::step).toList());
        }
        if (clause instanceof LetClause let) {
            return new TestPlan.Set(harness.slotOf(Fact.named(let)), conditions.slot(let.getValue()));
        }
        if (clause instanceof SetClause set) {
            Cell target = harness.root().follow(set.getTarget());
            if (target.type() instanceof Type.ArrayOf) {
                int assigning = conditions.setting(set).slot();
                return new TestPlan.Set(assigning, assigning);
            }
            return new TestPlan.Set(harness.slotOf(target), conditions.slot(set.getValue()));
        }
        if (clause instanceof SendClause send) {
            return new TestPlan.Send(harness.event(send.getEvent()));
        }
        if (clause instanceof LifecycleClause command) {
            int commanding = harness.slotCommanding(command);
            return new TestPlan.Set(commanding, commanding);
        }
        if (clause instanceof WaitClause wait) {
            return new TestPlan.Wait(Conditions.micros(wait.getDuration()) / harness.view().info().periodMicros());
        }
        return new TestPlan.Expect(conditions.expectation((ExpectClause) clause));
    }
}
