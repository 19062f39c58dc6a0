package org.throughline.lang.validation.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.lang.Inline;
import org.throughline.lang.Language;
import org.throughline.lang.format.Formatter;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.model.sim.CheckCase;

class StudyRulesTest {
    private static final String DESIGN = """
            enum Mode { Fast, Safe }
            class Pid { param kp: real = 1.0 range 0.0 .. 5.0  param gains: real[2]  var last: real }
            component C { param speed: real = 1 cm/s range 0 .. 1 m/s  param n: int  param keep: bool  param mode: Mode
              part pid: Pid  ref same: Pid = pid }
            """;
    private static final String SCENARIOS = """
            abstract scenario Base { controller C  let gap = 1 m  measure lap = time when time > 1 s }
            scenario S extends Base { expect always true verifies R-1 }
            """;

    private static Project project(String study) {
        return Inline.project("a.usdm", "requirement R \"r\" { reason \"r\" spec R-1 \"s\" }\nrisk K \"k\"", "a.design", DESIGN,
                "s.sim", SCENARIOS, "z.sim", study);
    }

    /** Each as its code and the text that it marks. */
    private static String findings(String clauses) {
        String text = "study T { " + clauses + " }";
        return project(text).diagnostics().stream().filter(found -> found.location().file().equals("z.sim"))
                .map(found -> found.code() + " "
                        + text.substring(found.location().offset()).substring(0, found.location().length()))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vary pid.kp minimise lap else 60 s repeat until 3 pass or 3 fail keep R-1, R method grid trials 9",
        "vary speed in 1 cm/s .. 20 vary n in [1, 2, 4] vary mode in [Fast, Mode.Safe] maximize -lap + pid.last seed 3",
        "vary keep keep R-1 vary mode vary gap in 1 m .. 2 m vary pid.gains[1] in -1 .. 1 minimize time repeat 5 pass 4",
        "sweep pid.kp steps 3; sweep mode repeat 2 seed 4"})
    void acceptsClausesInAnyOrder(String clauses) {
        assertEquals("", findings(clauses + " scenario S"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vary pid.last in 0 .. 1          | bad-target pid.last
            vary same.kp                     | bad-target same.kp
            vary lap in 0 .. 1               | bad-target lap
            vary pid.gains in 0 .. 1         | bad-target pid.gains
            vary n                           | missing-range n
            vary gap                         | missing-range gap
            vary n in 0 .. 1.5               | type-mismatch 1.5
            vary n in 3 .. 3                 | bad-range 3
            vary n in 3                      | bad-range 3
            vary n in [1, 2, 0 + 1]          | bad-range 0 + 1
            vary n in 0 .. n                 | not-constant n
            vary mode in Fast .. Safe        | bad-range Fast
            vary mode in [Fast, 1]           | type-mismatch 1
            vary speed in 0 .. 2 m/s         | out-of-range 2 m/s
            vary speed in 0 .. 2 s           | wrong-unit 2 s
            vary gap in [1 s]                | wrong-unit 1 s
            vary this.pid.kp                 | duplicate-clause this.pid.kp
            maximise lap                     | duplicate-clause maximise lap
            repeat 0                         | out-of-range 0
            repeat 2 pass 3                  | out-of-range 3
            repeat until 1.5 pass or 2 fail  | type-mismatch 1.5
            trials 4 random 5                | out-of-range 5
            method baeys                     | unknown-method baeys
            keep R-1, K                      | bad-keep K
            """)
    void marksTheMistake(String clause, String expected) {
        assertEquals(expected, findings("scenario S vary pid.kp minimise lap " + clause));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vary pid.kp minimise lap                                 | missing-clause T
            scenario S minimise lap                                  | missing-clause T
            scenario S vary pid.kp                                   | missing-clause T
            scenario Base vary pid.kp minimise lap                   | not-runnable Base
            scenario S vary pid.kp minimise lap > 1 s                | type-mismatch lap > 1 s
            scenario S vary pid.kp minimise 3                        | constant-objective 3
            scenario S vary pid.kp minimise lap else 6 m             | wrong-unit 6 m
            scenario S vary pid.kp minimise lap else time            | not-constant time
            scenario S vary pid.kp minimise uniform(0, 1)            | misplaced-draw uniform(0, 1)
            scenario S sweep pid.kp minimise lap                     | misplaced-clause minimise lap
            scenario S sweep pid.kp steps 1                          | out-of-range 1
            scenario S sweep mode steps 2                            | bad-range 2
            scenario S sweep pid.kp sweep mode sweep speed           | duplicate-clause sweep speed
            """)
    void marksWhatIsMissingOrMisplaced(String clauses, String expected) {
        assertEquals(expected, findings(clauses));
    }

    @Test
    void aMistypedScenarioIsTheOnlyMistake() {
        List<Diagnostic> found = project("study T { scenario Z  vary pid.kp  minimise lap + eye.value }").diagnostics().stream()
                .filter(each -> each.location().file().equals("z.sim")).toList();
        assertEquals(List.of(20), found.stream().map(each -> each.location().column()).toList());
    }

    @Test
    void aStudyIsNoCheck() {
        Project project = project("study T { scenario S sweep mode }");
        assertEquals(List.of("S"), project.checks().stream().map(CheckCase::getName).toList());
        assertEquals(1, project.studies().size());
    }

    @Test
    void isFormatted() {
        assertEquals(Optional.of("""
                study T {
                  vary n in [1, 2]
                  vary kp in -1 .. 1 // wide
                  minimise (a + b) else 60 s
                  keep R-1, R-2
                }
                """), Formatter.format(Language.SIM, """
                study  T{
                vary n in[1,2]
                      vary kp in -1..1 // wide
                minimise(a+b)else 60 s
                 keep R-1,R-2
                }"""));
    }
}
