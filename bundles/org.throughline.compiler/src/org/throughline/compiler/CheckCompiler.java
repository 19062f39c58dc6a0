package org.throughline.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.throughline.compiler.c.CControllers;
import org.throughline.compiler.checks.Harness;
import org.throughline.compiler.checks.ScenarioPlanner;
import org.throughline.compiler.checks.TestPlanner;
import org.throughline.compiler.ir.ClassDef;
import org.throughline.compiler.java.JavaControllers;
import org.throughline.compiler.lower.Lowering;
import org.throughline.lang.structure.Checks;
import org.throughline.model.design.Component;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.ObjectiveClause;
import org.throughline.model.sim.TestCase;
import org.throughline.sim.run.Controller;
import org.throughline.sim.run.Measure;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.TestPlan;

/** Compiles checks together with the controllers they run. */
public final class CheckCompiler {
    private CheckCompiler() {
    }

    /**
     * Needs: a project without errors.
     *
     * @return in the order given
     * @throws CompilationException if a model is too large for the back end
     * @throws ToolchainException if this machine lacks what the back end needs
     */
    public static List<CompiledCheck> compile(List<CheckCase> checks, Backend backend) {
        Map<Component, List<CheckCase>> byController = checks.stream().collect(Collectors.groupingBy(
                check -> Checks.controller(check).orElseThrow(), LinkedHashMap::new, Collectors.toList()));
        Map<CheckCase, CompiledCheck> compiled = new HashMap<>();
        byController.forEach((controller, its) -> compile(controller, its, backend, false)
                .forEach(check -> compiled.put(check.check(), check)));
        return checks.stream().map(compiled::get).toList();
    }

    /** As {@link #compile} for Java, with the {@link CompiledCheck#insight} that a debugger needs. */
    public static CompiledCheck compileForInspection(CheckCase check) {
        return compile(Checks.controller(check).orElseThrow(), List.of(check), Backend.JAVA, true).get(0);
    }

    /** A study runs as its scenario, with its objective as one more measure. */
    private static ScenarioPlan planScenario(Harness harness, CheckCase check) {
        ScenarioPlanner planner = new ScenarioPlanner(harness, Checks.scenario(check).orElseThrow());
        return Checks.clauses(check, ObjectiveClause.class).stream().findFirst()
                .map(objective -> planner.plan(Measure.OBJECTIVE, objective.getValue())).orElseGet(planner::plan);
    }

    private record Planned(CheckCase check, ScenarioPlan scenario, TestPlan test, Harness harness) {
    }

    private static List<CompiledCheck> compile(Component controller, List<CheckCase> checks, Backend backend, boolean inspected) {
        Lowering lowering = new Lowering(List.of(controller), true);
        List<Harness> harnesses = new ArrayList<>();
        List<Planned> plans = new ArrayList<>();
        for (CheckCase check : checks) {
            if (harnesses.isEmpty() || harnesses.get(harnesses.size() - 1).isFull()) {
                harnesses.add(new Harness(lowering, controller));
            }
            Harness harness = harnesses.get(harnesses.size() - 1);
            plans.add(check instanceof TestCase ? new Planned(check, null, new TestPlanner(harness, check).plan(), harness)
                    : new Planned(check, planScenario(harness, check), null, harness));
        }
        Optional<Insight> insight = inspected ? Optional.of(harnesses.get(0).inspect()) : Optional.empty();
        List<ClassDef> classes = harnesses.stream().map(Harness::finish).toList();
        List<Supplier<Controller>> loaded = switch (backend) {
            case JAVA -> JavaControllers.load(lowering.program(classes), classes, controller);
            case C -> classes.stream().map(harness -> CControllers.load(lowering.program(List.of(harness)), harness)).toList();
        };
        return plans.stream().map(plan -> new CompiledCheck(plan.check(), plan.scenario(), plan.test(),
                plan.harness().view().parameters(), lowering.probes(), loaded.get(harnesses.indexOf(plan.harness())),
                insight)).toList();
    }
}
