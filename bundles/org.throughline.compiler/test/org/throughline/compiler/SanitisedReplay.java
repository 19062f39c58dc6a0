package org.throughline.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.throughline.compiler.c.Bridged;
import org.throughline.compiler.c.CControllers;
import org.throughline.compiler.checks.Harness;
import org.throughline.compiler.checks.ScenarioPlanner;
import org.throughline.compiler.checks.TestPlanner;
import org.throughline.compiler.ir.ClassDef;
import org.throughline.compiler.ir.Program;
import org.throughline.compiler.java.JavaControllers;
import org.throughline.compiler.lower.Lowering;
import org.throughline.lang.project.Project;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.model.design.Component;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.run.Controller;
import org.throughline.sim.run.Fault;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.ScenarioPlan;
import org.throughline.sim.run.ScenarioRunner;
import org.throughline.sim.run.TestPlan;
import org.throughline.sim.run.TestRunner;

/**
 * Notes every call made to a Java controller, then makes the same calls to the C one in a process of its own, under
 * AddressSanitizer and UndefinedBehaviorSanitizer. Every answer must have the same bits.
 */
final class SanitisedReplay {
    private static final int MOST_SCENARIOS = 2;
    private static final RunOptions SKETCHED = RunOptions.RECORDED.keepingAtMost(50_000);
    private static final String MAIN = """
            #include "bridge.c"
            #include <stdio.h>
            #define BRIDGE(name) Java_org_throughline_compiler_c_NativeController_##name
            int main(void) {
                FILE *calls = fopen("calls.bin", "rb");
                struct { int32_t operation, number; double value; } call;
                int64_t run = 0;
                long count = 0;
                while (fread(&call, sizeof call, 1, calls) == 1) {
                    if (call.operation < 0) {
                        BRIDGE(destroy)(NULL, NULL, run);
                        run = BRIDGE(create)(NULL, NULL);
                    } else {
                        double answer = BRIDGE(call)(NULL, NULL, run, call.operation, call.number, call.value);
                        if (call.operation != %s && memcmp(&answer, &call.value, 8) != 0
                                && !(isnan(answer) && isnan(call.value))) {
                            printf("call %%ld, operation %%d(%%d): C %%a, Java %%a",
                                   count, call.operation, call.number, answer, call.value);
                            return 1;
                        }
                    }
                    count++;
                }
                printf("%%ld", count);
                return 0;
            }
            """.formatted(Bridged.WRITE.ordinal());

    private final ByteArrayOutputStream calls = new ByteArrayOutputStream();
    private final Lowering lowering;
    private final Harness harness;
    private final List<Consumer<Controller>> runs = new ArrayList<>();
    private final Component component;
    private long count;

    /** For the project's tests of one component and its last few scenarios, whose calls run into millions. */
    SanitisedReplay(Project project, Component component) {
        this.component = component;
        lowering = new Lowering(List.of(component), true);
        harness = new Harness(lowering, component);
        List<CheckCase> checks = project.checks().stream().filter(each -> Checks.controller(each).orElseThrow() == component)
                .toList();
        List<Scenario> scenarios = Places.only(checks, Scenario.class);
        for (Scenario scenario : scenarios.subList(Math.max(0, scenarios.size() - MOST_SCENARIOS), scenarios.size())) {
            ScenarioPlan plan = new ScenarioPlanner(harness, scenario).plan();
            runs.add(controller -> ScenarioRunner.run(plan, controller, plan.seed(), SKETCHED));
        }
        for (CheckCase test : checks.stream().filter(check -> !scenarios.contains(check)).toList()) {
            TestPlan plan = new TestPlanner(harness, test).plan();
            runs.add(controller -> TestRunner.run(plan, controller, SKETCHED));
        }
    }

    void assertAgrees(Path folder) throws IOException {
        ClassDef root = harness.finish();
        Program program = lowering.program(List.of(root));
        Supplier<Controller> java = JavaControllers.load(program, List.of(root), component).get(0);
        for (Consumer<Controller> run : runs) {
            note(-1, 0, 0);
            run.accept(noting(java.get()));
        }
        assertTrue(count > runs.size());
        NativeTools.write(folder, CControllers.sources(program, root));
        Files.write(folder.resolve("calls.bin"), calls.toByteArray());
        Files.writeString(folder.resolve("main.c"), MAIN);
        NativeTools.run(folder, "gcc", "-std=c99", NativeTools.SANITISED, "-o", "main", "main.c", "-lm");
        assertEquals(Long.toString(count), NativeTools.run(folder, "./main"));
    }

    private Controller noting(Controller java) {
        return (Controller) Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Controller.class},
                (self, method, given) -> {
            Object answer = method.invoke(java, given);
            int number = given == null ? 0 : (Integer) given[0];
            switch (method.getName()) {
                case "write" -> note(Bridged.WRITE.ordinal(), number, (Double) given[1]);
                case "read" -> note(Bridged.READ.ordinal(), number, (Double) answer);
                case "isActive" -> note(Bridged.IS_ACTIVE.ordinal(), number, (Boolean) answer ? 1 : 0);
                case "probes" -> IntStream.range(0, ((int[]) answer).length)
                        .forEach(i -> note(Bridged.PROBE.ordinal(), i, ((int[]) answer)[i]));
                case "fault" -> Stream.ofNullable((Fault) answer)
                        .forEach(fault -> note(Bridged.FAULT_LINE.ordinal(), 0, fault.line()));
                default -> note(Bridged.valueOf(method.getName().toUpperCase(Locale.ROOT)).ordinal(), number, 0);
            }
            return answer;
        });
    }

    private void note(int operation, int number, double value) {
        calls.writeBytes(ByteBuffer.allocate(16).order(ByteOrder.nativeOrder()).putInt(operation).putInt(number).putDouble(value)
                .array());
        count++;
    }
}
