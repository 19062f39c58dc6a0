package org.throughline.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.throughline.lang.project.Project;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Places;
import org.throughline.model.design.Component;
import org.throughline.model.usdm.Spec;

class GeneratedCTest {
    @TempDir
    Path folder;

    private List<String> generate(Project project) throws IOException {
        return NativeTools.write(folder, CodeGenerator.generate(project.components(), Target.C).files());
    }

    private String runMain(List<String> sources, String main) throws IOException {
        Files.writeString(folder.resolve("main.c"), "#include <stdio.h>\n" + main);
        NativeTools.run(folder, NativeTools.STRICT, NativeTools.SANITISED, "-o", "main", "main.c", sources, "-lm");
        return NativeTools.run(folder, "./main");
    }

    @Test
    void twoInstancesShareNothing() throws IOException {
        // turn = 1 * (75 - 65) + 4 * (10 - 0) = 50, so the right wheel gets half of the power of 40.
        assertEquals("1 40 20 | 0 0 0 | 10000", runMain(generate(Models.example("first-lap")), """
                #include "Tracer_controller.h"
                static void show(Tracer *t) {
                    printf("%d %g %g | ", Tracer_isActive(t, Tracer_STATE_FOLLOWING), Tracer_getLeft(t), Tracer_getRight(t));
                }
                int main(void) {
                    Tracer a, b;
                    Tracer_init(&a);
                    Tracer_init(&b);
                    Tracer_Pid_setKp(Tracer_getPid(&a), 1.0);
                    Tracer_start(&a);
                    Tracer_start(&b);
                    Tracer_post(&a, Tracer_EVENT_START);
                    Tracer_send(&b, 99);
                    Tracer_setLight(&a, 65.0);
                    Tracer_tick(&a);
                    Tracer_tick(&b);
                    show(&a);
                    show(&b);
                    printf("%d", (int) Tracer_PERIOD_MICROS);
                    return Tracer_Fault_occurred(Tracer_getFault(&a));
                }
                """));
    }

    @ParameterizedTest
    @MethodSource("org.throughline.compiler.Models#examples")
    void hasNoHeapNoGlobalsAndOnlyFixedFrames(String example) throws IOException {
        for (String source : generate(Models.example(example)).stream().filter(name -> name.endsWith("_controller.c")).toList()) {
            NativeTools.run(folder, NativeTools.STRICT, "-Wvla", "-Wstack-usage=1024", "-fno-stack-protector", "-c", source, "-o",
                    "it.o");
            List<String> unwanted = NativeTools.run(folder, "nm", "it.o").lines().map(String::strip)
                    .filter(line -> !line.matches("\\w+ [TtRr] .*|U _?(memset|memcpy|sqrt|floor|fmod|fabs)")).toList();
            assertEquals(List.of(), unwanted);
        }
    }

    @Test
    void ringBuffersRowsAndHistoriesAreCleanToo() throws IOException {
        List<String> sources = generate(Models.project("""
                class Gain { param k: real }
                component Rig {
                  in x: real  out y: real
                  event swap
                  const TABLE: real[2][2] = [[1, 2], [3, 4]]
                  var ring: real[4]  var grid: real[2][3]  var n: int
                  part gains: Gain[2](k = TABLE[index][1])
                  op sum(cells: real[2][3]): real { let all = 0.0; for i in 0 .. 2 { all += cells[i][2 - i]; } return all; }
                  do { ring[n % 4] = x; n++; grid[0][0] = x; y = sum(grid);
                       grid[0] = [x, x, x]; y += sum(grid) * gains[n & 1].k; }
                  machine {
                    state Away { on swap -> H }
                    parallel P { on swap -> Away  state L { deep history H -> A  state A  state B } state R }
                  }
                }""", ""));
        assertCppcheckFindsNothing(sources);
        assertEquals("", NativeTools.run(folder, NativeTools.STRICT, NativeTools.SANITISED, "-O1", "-c", sources));
    }

    @ParameterizedTest
    @MethodSource("org.throughline.compiler.Models#examples")
    void cppcheckFindsNothing(String example) throws IOException {
        Project project = Models.example(example);
        // A controller's file repeats the code of its parts, and cppcheck is slow.
        List<Component> controllers = project.checks().stream().flatMap(check -> Checks.controller(check).stream()).distinct()
                .toList();
        assertCppcheckFindsNothing(NativeTools.write(folder, CodeGenerator.generate(controllers, Target.C).files()));
    }

    private void assertCppcheckFindsNothing(List<String> sources) throws IOException {
        // With "information" it also says when it could not analyse a file at all.
        assertEquals("", NativeTools.run(folder, "cppcheck", "--quiet", "--std=c99", "--suppress=missingIncludeSystem",
                "--enable=style,information", sources));
    }

    @Test
    void anIndexThatCannotChangeIsTestedOnceOnEachPath() throws IOException {
        generate(Models.project("""
                component Rig {
                  in n: int  out y: real  var a: real[4]  var b: real[4]  var c: real[2]
                  do { for i in 0 .. n { if y > 0 { y += c[i]; } y += a[i] * b[i] + c[i]; y -= a[i]; } }
                }
                """, ""));
        assertEquals(List.of("if (i >= 2) {", "if (i >= 4) {", "if (i >= 2) {"), Files.readString(folder
                .resolve("Rig_controller.c")).lines().map(String::strip).filter(line -> line.startsWith("if (i >=")).toList());
    }

    @Test
    void anOpThatNothingCallsIsLeftOut() throws IOException {
        generate(Models.project("component Rig { out y: real op used() { y = 1; } op spare() { y = sin(y); } do { used(); } }",
                ""));
        String source = Files.readString(folder.resolve("Rig_controller.c"));
        assertTrue(source.contains("Rig_used(") && !source.contains("spare") && !source.contains("sin"));
    }

    @Test
    void namesOfTheCLibraryAndNamesThatCollideWork() throws IOException {
        Project project = Models.project("""
                enum INT8 { MAX, MIN }
                class size { var errno: int = 1
                             op t(int32_t: int, NULL: int): int { let self = int32_t; return self + NULL + errno; } }
                class FILE { const EOF: int = 2  var stdin: bool
                             op printf(sqrt: real): real { let NAN = sqrt(sqrt); return NAN; } }
                class A_b { op c(): int { return 10; } }
                class A { op b_c(): int { return 20; } }
                component main {
                  in `switch`: INT8  out 出力: int  out u51fau529b: int
                  part struct: size  part typedef: FILE  part base: A_b  part object: A
                  op init(): int { let tl_add = 1; let _Bool = 2; return tl_add + _Bool; }
                  do { 出力 = struct.t(FILE.EOF, init()) + round(typedef.printf(4)); u51fau529b = base.c() + object.b_c(); }
                }
                component Main { out y: int do { y = 7; } }
                component math { out y: int do { y = 8; } }""",
                "test T for main { set `switch` = MIN wait 10 ms expect 出力 == 8 && u51fau529b == 30 && `switch` != MAX }");
        Models.assertPasses(project);
        List<String> sources = generate(project);
        assertEquals("8 7", runMain(sources, "#include <errno.h>\n#include <stdlib.h>\n" + sources.stream()
                .map(name -> "#include \"" + name.replace(".c", ".h") + "\"\n").collect(Collectors.joining()) + """
                int main(void) {
                    Tl_main a;
                    Main b;
                    Tl_main_init(&a), Tl_main_start(&a), Tl_main_tick(&a);
                    Main_init(&b), Main_start(&b), Main_tick(&b);
                    printf("%d %d", Tl_main_getu51fau529b(&a), Main_getY(&b));
                    return 0;
                }
                """));
    }

    @Test
    void oddButLegalModelsGiveNoWarning() {
        Models.assertSteps("""
                interface Unused { op f(x: int): int }
                class Holder { op pass(other: Unused): int { return other.f(1); } }
                class Empty {}
                component C {
                  in x: int  out y: bool
                  part empty: Empty  part holder: Holder
                  const GRID: int[2][2] = [[1, 2], [3, 4]]
                  op corner(grid: int[2][2], ignored: real): int { let unused = 1; let set = 0; set = 2; return grid[1][1]; }
                  do {
                    y = x == x && (x & 1) != 2 && (x | 4) != 1 && !y == y == false && empty == empty && corner(GRID, 0) == 4;
                    y = y && x >= -2147483648 && x << 40 == 0 && ~x < 0 && x / -1 == 0 && 1.0 / 0 > 0 && x < 1 == true;
                  }
                }""", "wait 10 ms expect y");
    }

    @Test
    void usersTextStaysInItsComment() throws IOException {
        List<String> sources = generate(Models.project(Map.of(
                "m.usdm", "requirement R \"r\" { reason \"r\" spec S \"a */ /* b ??/\\nc:\\\\\" spec T \"線 \\\\  \" }",
                "線??/\".design", "component Rig satisfies S, T { in x: int out y: int do { y = 1 / x; } }")));
        assertEquals("線??/\".design", runMain(sources, """
                #include "Rig_controller.h"
                int main(void) {
                    Rig r;
                    Rig_init(&r), Rig_start(&r), Rig_tick(&r);
                    printf("%s", Rig_Fault_getFile(Rig_getFault(&r)));
                    return 0;
                }
                """));
    }

    @Test
    void carriesEverySpecAndGivesIdenticalBytes() {
        Project project = Models.example("first-lap");
        Function<Project, String> all = each -> CodeGenerator.generate(each.components(), Target.C).files().stream()
                .map(GeneratedFile::text).collect(Collectors.joining());
        Places.within(project.requirementFiles().get(0), Spec.class)
                .forEach(spec -> assertTrue(all.apply(project)
                        .contains("// Satisfies " + spec.getName() + ": " + spec.getText())));
        assertEquals(all.apply(project), all.apply(Models.example("first-lap")));
        assertFalse(all.apply(project).contains("probe"));
    }
}
