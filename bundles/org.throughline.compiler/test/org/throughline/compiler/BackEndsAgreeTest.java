package org.throughline.compiler;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.throughline.lang.project.Project;
import org.throughline.lang.structure.Checks;
import org.throughline.model.design.Component;
import org.throughline.sim.run.RunOptions;
import org.throughline.sim.run.RunRecordJson;

/** The C equals the Java, bit for bit. */
class BackEndsAgreeTest {
    private static final int MODELS = Integer.getInteger("throughline.charts", 12);

    @TempDir
    Path folder;

    private static List<String> records(Project project, Backend backend) throws IOException {
        List<String> records = new ArrayList<>();
        for (CompiledCheck check : CheckCompiler.compile(project.checks(), backend)) {
            StringWriter json = new StringWriter();
            RunRecordJson.write(Models.run(check, RunOptions.RECORDED.keepingAtMost(50_000)), json);
            records.add(json.toString());
        }
        return records;
    }

    private void assertAgreeSanitised(Project project) throws IOException {
        for (Component component : project.checks().stream().map(check -> Checks.controller(check).orElseThrow()).distinct()
                .toList()) {
            new SanitisedReplay(project, component).assertAgrees(folder);
        }
        NativeTools.assertSilent(project);
    }

    @ParameterizedTest
    @MethodSource("org.throughline.compiler.Models#examples")
    void onEveryExample(String example) throws IOException {
        Project project = Models.example(example);
        assertTrue(records(project, Backend.JAVA).equals(records(project, Backend.C)), "the run records differ");
        assertAgreeSanitised(project);
    }

    @Test
    void onRandomMachinesWithTimersAndSends() throws IOException {
        for (int seed = 0; seed < MODELS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Supplier<String> step = () -> switch (random.nextInt(12)) {
                case 0 -> "deactivate activate";
                case 1, 2, 3, 4 -> "wait " + 10 * random.nextInt(1, 4) + " ms";
                default -> "send " + RandomChart.EVENTS.get(random.nextInt(RandomChart.EVENTS.size()));
            };
            assertAgreeSanitised(Models.project(new RandomChart(seed, true).component("C"), tests(step)));
        }
    }

    @Test
    void onRandomArithmetic() throws IOException {
        for (int seed = 0; seed < MODELS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Supplier<String> step = () -> "set i = %s set j = %s set x = %s wait 10 ms".formatted(random.nextInt(),
                    random.nextInt(-3, 4),
                    random.nextDouble(-400, 400));
            assertAgreeSanitised(Models.project(new RandomProgram(seed).design(), tests(step)));
        }
    }

    private static String tests(Supplier<String> step) {
        return IntStream.range(0, 4).mapToObj(number -> Stream.generate(step).limit(30)
                .collect(Collectors.joining("\n", "test T" + number + " for C {\n", "\nexpect true }\n")))
                        .collect(Collectors.joining());
    }
}
