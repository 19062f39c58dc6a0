package org.throughline.lang.validation.sim;

import static org.throughline.lang.validation.sim.Bench.assertScenario;
import static org.throughline.lang.validation.sim.Bench.assertSim;
import static org.throughline.lang.validation.sim.Bench.assertTest;

import org.junit.jupiter.api.Test;

class ClauseRulesTest {
    @Test
    void aScenarioNeedsAControllerAndSomethingToCheck() {
        assertSim("", "scenario S { }", "",
                "2:10 missing-clause: 'S' has no controller. Add 'controller' and a component's name.",
                "?2:10 empty-check: 'S' checks nothing. Add an 'expect' or a 'goal when'.");
    }

    @Test
    void worldAndRobotComeTogetherOrNotAtAll() {
        String head = "scenario S { controller C goal when time > 1 s";
        assertSim(head, "", "}");
        assertSim(head, "world Yard", "}", "2:1 missing-clause: A scenario with a world needs a robot too. Add "
                + "'robot' and its name.");
        assertSim(head, "robot Rover", "}", "2:1 missing-clause: A scenario with a robot needs a world too. Add "
                + "'world' and its name.");
    }

    @Test
    void namesAreUniqueAmongRobotsAmongWorldsAndAmongChecks() {
        assertSim("test Rover for C { expect true }", "robot Rover { }\nscenario Rover { controller C goal when true }",
                "world Rover { }", "2:7 duplicate-name: There is already a robot 'Rover' at cast.sim:1:7. Rename one of them.",
                "3:10 duplicate-name: There is already a test 'Rover' at z.sim:1:6. Rename one of them.");
    }

    @Test
    void settingsComeOnce() {
        assertScenario("seed 1\nseed 2.5", "3:1 duplicate-clause: 'S' already has 'seed' on line 2. Remove one of them.",
                "3:6 type-mismatch: A seed is a whole number, such as 7.");
    }

    @Test
    void eachKindOfCheckHasItsOwnClauses() {
        assertScenario("wait 1 s\nsend go",
                "2:1 misplaced-clause: 'wait' belongs in a test. In a scenario, give each action its time: 'at 1 s send start'.",
                "3:1 misplaced-clause: In a scenario, say when the event is sent: 'at 0 s send go'.");
        assertTest("limit 1 s", "2:1 misplaced-clause: This belongs in a scenario. A test has only 'set', 'send', "
                + "'wait', 'expect', 'let', 'for' and the lifecycle commands.");
    }

    @Test
    void theComponentMustBeAbleToRun() {
        assertSim("", "test A for Base { expect true }\ntest B for Needy { expect true }", "",
                "2:12 not-runnable: 'Base' is abstract, so it cannot run. Name a component that extends it.",
                "3:12 not-runnable: 'Needy' cannot run alone: nothing binds its ref 'pid'. Give the ref a default.");
    }

    @Test
    void expectationsSayWhenOnlyInScenarios() {
        assertScenario("expect always\n(power < 1.0)\nexpect never -power > 0.0\nexpect eventually true within 60 s");
        assertScenario("expect true\nexpect always true within 1 s",
                "2:8 expectation-mode: In a scenario, say when this must hold: put 'always', 'never', 'eventually' or 'finally' "
                        + "before it.",
                "3:27 expectation-mode: 'within' goes only with a scenario's 'expect eventually'.");
        assertTest("expect never true",
                "2:8 expectation-mode: In a test, 'expect' checks at once. Remove 'never', and use 'wait' to let time pass.");
    }

    @Test
    void conditionsAreBool() {
        String remedy = " must be bool, but this is real. Compare it, as in 'x != 0'.";
        assertScenario("goal when power\nfail when power\nexpect finally power",
                "2:11 type-mismatch: A goal's condition" + remedy,
                "3:11 type-mismatch: A failure's condition" + remedy, "4:16 type-mismatch: An expectation" + remedy);
    }

    @Test
    void durationsAreWholeMicrosecondsOfTime() {
        assertTest("wait 1 mm\nwait -1 s\nwait 1e-7 s\nwait time",
                "2:6 wrong-unit: 'wait' takes a time (ms, s), but this is a length (mm, cm, m).",
                "3:6 bad-duration: 'wait' cannot be negative.",
                "4:6 bad-duration: 'wait' must be a whole number of microseconds, and under 285 years.",
                "5:6 not-constant: 'wait' must be constant, but 'time' is only known in a run.");
        assertScenario("limit 0 s", "2:7 bad-duration: 'limit' must be above 0 s.");
    }

    @Test
    void waitsAndStepsFitThePeriod() {
        assertTest("wait 0.07\nwait 15 ms", "3:6 wait-misfit: 'wait' runs whole ticks of 10 ms. Write 10 ms or 20 ms.");
        assertScenario("step 3 ms", "2:6 step-misfit: A step of 3 ms does not divide the controller's period of 10 ms.");
        assertSim("", "scenario S { controller Fast goal when false }", "",
                "2:10 step-misfit: The usual step of 1 ms does not divide the controller's period of 2.5 ms. Add 'step 0.5 ms'.");
    }

    @Test
    void timesBeyondTheLimitAreWarnedOf() {
        assertScenario("at 1 s send go\nat 1001 ms send go\nexpect eventually true within 2 s\nlimit 1005 ms",
                "?3:4 beyond-limit: This never happens, because the run ends at 1 s. Make it earlier, or raise 'limit'.",
                "?4:31 beyond-limit: The run ends at 1005 ms, before this deadline. Shorten it, or raise 'limit'.");
    }
}
