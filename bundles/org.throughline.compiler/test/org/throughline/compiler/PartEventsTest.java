package org.throughline.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.lang.project.Project;
import org.throughline.sim.run.Snapshot;

/** An owner starts its parts and waits for them. */
class PartEventsTest {
    private static final String WORKER = """
            component Inner { event go  machine { state Off { on go -> On } state On } }
            component Worker {
              event go
              var jobs: int
              part inner: Inner
              machine { state Free { on go -> Busy { jobs++; } } state Busy { after 30 ms -> Free } }
            }
            """;

    @Test
    void theEventReachesOnlyThatPartAtItsNextTick() {
        Models.assertSteps(WORKER + """
                component C {
                  event kick
                  part a: Worker  part b: Worker
                  machine { state S { on kick { send go to a; } on go -> Wrong } state Wrong  }
                  event go
                }""", """
                send kick expect active(a.Free) && !idle(a) && idle(b)
                wait 10 ms expect active(a.Busy) && active(b.Free) && idle(a.inner) && active(S)
                wait 20 ms expect !idle(a) wait 10 ms expect idle(a) && a.jobs == 1""");
    }

    @Test
    void anOwnerWaitsForEachRound() {
        Models.assertSteps(WORKER + """
                component C {
                  var rounds: int
                  part a: Worker
                  machine { state S { entry { send go to a; } when idle(a) -> S { rounds++; } } }
                }""", "wait 30 ms expect rounds == 0 wait 10 ms expect rounds == 1 wait 40 ms expect rounds == 2 && a.jobs == 2");
    }

    @Test
    void anOwnerNeedsNoMachineAndActivatingEmptiesTheQueue() {
        Models.assertSteps(WORKER + "component C { in now: bool  part a: Worker  do { if now { send go to a; } } }", """
                set now = true wait 10 ms expect !idle(a) && a.jobs == 0
                set now = false deactivate activate expect idle(a) wait 20 ms expect a.jobs == 0""");
    }

    @Test
    void aFailureTellsWhichPartsAreWhereTheyStarted() {
        Project project = Models.project(WORKER + """
                component C { part a: Worker  part b: Worker  machine { state S { entry { send go to a; } } } }""",
                "test T for C { wait 10 ms expect false }");
        Snapshot snapshot = Models.run(CheckCompiler.compile(project.checks(), Backend.JAVA).get(0)).expectations().get(0)
                .snapshot().orElseThrow();
        assertEquals(Set.of("a.inner.Off", "b.Free", "b.inner.Off"), Set.copyOf(snapshot.restingStates()));
        assertEquals(5, snapshot.activeStates().size());
    }

    @Test
    void aPartsQueueCanFill() {
        String design = WORKER + "component C { part a: Worker  lifecycle { starting { for i in 0 .. %d { send go to a; } } } }"
                + " // here";
        Models.assertSteps(design.replace("%d", "32"), "wait 10 ms expect a.jobs == 1");
        Models.assertFault("queue-full", design.replace("%d", "33"), "wait 10 ms");
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "initial B  state A  state B { on go -> A }",
        "parallel P { state L { state A state B } state R { state X { on go -> Y } state Y } }",
        "initial B, Y  parallel P { state L { state A state B } state R { state X state Y { on go -> X } } }",
        "initial H  state P { history H -> B  state A  state B { on go -> A } }",
        "initial H  state P { history H  initial B  state A  state B { on go -> A } }",
        "state A { after 1 s -> B  on go -> B } final B"})
    void idleMeansAllInitialStates(String states) {
        Models.assertSteps("component W { event go  machine { " + states + " } } component C { part w: W }",
                "expect idle(w) send go expect !idle(w)");
    }

    @Test
    void shortBindingsAndSimConstsHaveTheirValues() {
        Models.assertPasses("""
                class Box { var v: int = 7 }
                class User { param k: int  ref box: Box  op get(): int { return k * box.v; } }
                component C { param k: int = 3  out y: int  part box: Box  part user: User(k, box)  do { y = user.get(); } }
                """, """
                const WANTED: int[2] = [0, 3 * SEVEN]
                const SEVEN: int = 7
                const PAUSE: real = 10 ms
                test T for C { for i in 0 .. 2 { expect y == WANTED[i]  wait PAUSE } }
                world Yard { param far: real = PAUSE / 1 s }
                robot Rover { }
                scenario S { controller C  robot Rover  let far = 2.0  world Yard(far)
                  limit PAUSE  expect finally y == 3 * SEVEN }
                """);
    }
}
