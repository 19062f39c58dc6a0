package org.throughline.compiler;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

import org.eclipse.emf.ecore.EObject;
import org.throughline.compiler.lower.Probes;
import org.throughline.model.sim.CheckCase;
import org.throughline.sim.run.Controller;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.TestPlan;

/** A scenario or a test with the compiled code it runs. It may be used from several threads at once. */
public final class CompiledCheck {
    private final CheckCase check;
    private final ScenarioPlan scenario;
    private final TestPlan test;
    private final Map<String, Tunable> parameters;
    private final Probes probes;
    private final Supplier<Controller> controllers;
    private final Optional<Insight> insight;

    /** Exactly one of the two plans is null. */
    CompiledCheck(CheckCase check, ScenarioPlan scenario, TestPlan test, Map<String, Tunable> parameters, Probes probes,
            Supplier<Controller> controllers, Optional<Insight> insight) {
        this.insight = insight;
        this.check = check;
        this.scenario = scenario;
        this.test = test;
        this.parameters = parameters;
        this.probes = probes;
        this.controllers = controllers;
    }

    public CheckCase check() {
        return check;
    }

    public Optional<ScenarioPlan> scenario() {
        return Optional.ofNullable(scenario);
    }

    public Optional<TestPlan> test() {
        return Optional.ofNullable(test);
    }

    /** A controller for one run. */
    public Controller newController() {
        return controllers.get();
    }

    /** The classes, ops, components, states and transitions that a run with these probe counts executed. */
    public Set<EObject> executed(int[] hits) {
        return probes.executed(hits);
    }

    /** The states and transitions, by the number of the probe that entering or taking each sets. */
    public Map<Integer, EObject> machineProbes() {
        return probes.ofMachines();
    }

    /** Present if it was compiled for inspection. */
    public Optional<Insight> insight() {
        return insight;
    }

    /** By path from the controller, such as {@code pid.kp} or {@code gains[2]}. */
    public Map<String, Tunable> parameters() {
        return parameters;
    }
}
