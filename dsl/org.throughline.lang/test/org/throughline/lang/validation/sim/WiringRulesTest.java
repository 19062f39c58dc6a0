package org.throughline.lang.validation.sim;

import static org.throughline.lang.validation.sim.Bench.assertScenario;
import static org.throughline.lang.validation.sim.Bench.assertSim;
import static org.throughline.lang.validation.sim.Bench.assertTest;

import org.junit.jupiter.api.Test;

class WiringRulesTest {
    private static final String REST = "set count = 1 set eyes = [1, 2] }";

    private static void assertWired(String clauses, String rest, String... expected) {
        assertSim("scenario S { controller Inputs world Yard robot Rover goal when false", clauses, rest, expected);
    }

    @Test
    void elementsConnectOneByOneAndIntsWiden() {
        assertWired("""
                connect drive.leftEncoder -> light  connect drive.leftEncoder -> count
                connect eye.value -> eyes[0]  at 1 s set eyes[2 - 1] = 3
                connect power -> drive.left  connect power -> drive.right""", "}");
    }

    @Test
    void connectionsRunFromOutputsToInputs() {
        assertWired("connect light -> eye.value\nconnect eye.value -> drive.left\nconnect time -> light", REST,
                "2:1 bad-connection: This runs from an input to an output. Write 'connect eye.value -> light'.",
                "3:22 bad-connection: 'eye.value' can only lead to an in port of the controller, and 'drive.left' is not one.",
                "4:9 bad-connection: A connection starts at a device's output or at an out port of the controller, and 'time' is "
                        + "neither.");
    }

    @Test
    void typesMustFit() {
        assertWired("connect eye.value -> count\nconnect eye.value -> eyes", "set light = 1 }",
                "2:1 type-mismatch: 'eye.value' is real, but 'count' is int. Change the port's type.",
                "3:1 type-mismatch: 'eye.value' is real, but 'eyes' is real[2]. Connect one element at a time.");
    }

    @Test
    void anInputHasOneSource() {
        assertWired("connect eye.value -> light\nconnect drive.leftEncoder -> light\nat 1 s set light = 1", REST,
                "3:30 two-sources: 'light' is already connected on line 2. Remove one of the two.",
                "4:12 two-sources: 'light' is already connected on line 2. The connection would overwrite this value at once.");
    }

    @Test
    void anInputWithoutASourceIsWarnedOf() {
        assertWired("set count = 1 connect eye.value -> eyes[0]", "}",
                "?1:14 unconnected-input: The input 'eyes[1]' is neither connected nor set, so it stays at zero.",
                "?1:14 unconnected-input: The input 'light' is neither connected nor set, so it stays at zero.");
    }

    @Test
    void setTakesInputsAndParamsOfParts() {
        String takes = " bad-target: 'set' takes an in port of the controller, or a param reached through parts, but ";
        assertScenario("set pids[1].kp = 5 set pids[0].gains = [0, 0.5] set pids[0].gains[1] = 1");
        assertScenario("set power = 1\nset pids[0].last = 1\nset same.kp = 1\nset drive.left = 1",
                "2:5" + takes + "'power' is an out port.", "3:5" + takes + "'pids[0].last' is a var.",
                "4:5" + takes + "'same.kp' is not reached through parts.", "5:5" + takes + "'drive.left' is a device's signal.");
        assertTest("set pids[floor(power)].kp = 1",
                "2:16 not-constant: An index here must be constant, but 'power' is an out port.");
    }

    @Test
    void setValuesFitTypeAndRange() {
        assertScenario("set pids[0].kp = 5.5\nset pids[0].gains = [0]\nset pids[1].kp = power\nset pids[1 - 1].kp = 1",
                "2:18 out-of-range: 5.5 is outside the range of 'kp', 0 .. 5.",
                "3:21 type-mismatch: 'pids[0].gains' must have 2 items, but this has 1.",
                "4:18 not-constant: In a scenario, a value must be known before the run, but 'power' is an out port.",
                "5:5 duplicate-set: 'pids[1 - 1].kp' is already set on line 2. To change it later, write 'at 1 s set ...'.");
        assertTest("set pids[0].kp = power + 1\nset pids[0].gains = pids[1].gains",
                "3:21 type-mismatch: To set the whole array 'pids[0].gains', write its items between [ and ].");
    }

    @Test
    void anUndeclaredEventIsWarnedOf() {
        assertTest("send go\nsend og",
                "?3:6 undeclared-event: 'C' declares no event 'og'. It is delivered all the same. Did you mean 'go'?");
    }
}
