package org.throughline.lang.validation.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.Inline;
import org.throughline.lang.Language;
import org.throughline.lang.format.Formatter;
import org.throughline.lang.project.Project;
import org.throughline.lang.serial.TextSerializer;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.structure.Places;
import org.throughline.model.design.Parameter;
import org.throughline.model.sim.SimFile;

/** Each case is a line in a file, with the codes of the diagnostics that it must get and no others. */
class VariationRulesTest {
    private static final String DESIGN = """
            component C { param kp: real = 1.0 range 0.0 .. 5.0  var last: real }
            component D { in near: bool }
            """;
    private static final String CAST = """
            robot Rover { body: Body(length = 100, width = 100) }
            world Yard {
              param far: real = 1 m range 0 .. 2 m
              param size: real = 50 mm
              post: Post(at = (far, 0), diameter = size)
              bay: Zone(at = (0, 0), length = 300, width = 300)
              end: Gate(from = (far, 0), to = (far, 100))
            }
            world Bare { }
            abstract scenario Base { controller C  world Yard  robot Rover  let a = 1 m  let b = a + 1  goal when passed(end) }
            """;

    private static void assertCodes(String text, String codes) {
        Project project = Inline.project("a.design", DESIGN, "cast.sim", CAST, "z.sim", text);
        assertEquals(codes, project.diagnostics().stream().map(Diagnostic::code).collect(Collectors.joining(" ")),
                project.diagnostics().toString());
        project.diagnostics().forEach(found -> assertEquals("z.sim", found.location().file()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            world Yard(far = uniform(a, 2 m))  expect never bay.holds   | ''
            let kp = oneOf(1, 2.5)  set kp = kp                         | ''
            measure most = max(most, last)  expect finally most < b     | ''
            let a = 500                                                 | ''
            world Yard(far = 3 m)                                       | out-of-range
            let a = 3 m  world Yard(far = a)                            | out-of-range
            world Yard(size = -1)                                       | property-range
            world Yard(far = 20 mm)                                     | bad-start
            world Yard(far = 1 s)                                       | wrong-unit
            world Yard(far = true)                                      | type-mismatch
            world Yard(far = time)                                      | not-constant
            world Yard(far = 1 m, far = 2 m)                            | duplicate-binding
            world Yard(fur = 1 m)                                       | unknown-name
            world Bare                                                  | bad-replacement
            controller D  set near = true                               | bad-replacement
            let a = true                                                | type-mismatch
            let a = 1 s                                                 | wrong-unit
            let a = oneOf(-1, 1) * uniform(1 s, 2 s)                    | wrong-unit
            let a = uniform(0.9, 1.1) * 1 s                             | wrong-unit
            let a = normal(1, 0.1) * oneOf(-1, 1) * 1 m                 | ''
            let a = b                                                   | let-cycle
            let c = d  let d = 1                                        | used-before-declared
            let c = last                                                | not-constant
            let c = [1, 2]                                              | type-mismatch
            let c = 1  let c = 2                                        | duplicate-name
            measure a = 1                                               | duplicate-name
            measure t = time  let c = t                                 | not-constant
            measure t = time  set kp = t                                | not-constant
            measure t = time when 1                                     | type-mismatch
            measure t = u  measure u = 1                                | used-before-declared
            let last = 1  expect always last > 0                        | hidden-member
            let c = uniform(2, 1)                                       | bad-draw
            let c = normal(0, -1)                                       | bad-draw
            let c = uniform(1 m, 2 s)                                   | wrong-unit
            let c = randomInt(1, 2.5)                                   | type-mismatch
            let c = oneOf(1, true)                                      | type-mismatch
            let c = oneOf()                                             | argument-count
            fail when uniform(0, 1) > 0.5                               | misplaced-draw
            limit a                                                     | not-constant
            runs 0                                                      | out-of-range
            runs 3 pass 4                                               | out-of-range
            runs 2  runs 3                                              | duplicate-clause
            for i in 0 .. 2 { }                                         | misplaced-clause
            """)
    void inAScenario(String clauses, String codes) {
        assertCodes("scenario S extends Base { " + clauses + " }", codes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            world W { param range: real = 1 range 0 .. 2  param: Post(at = (0, 0), diameter = range) }  | ''
            world W { param d: real = -1, p: Post(at = (0, 0), diameter = d) }                          | property-range
            world W { p: Post(diameter = uniform(1, 2)) }                                               | missing-property
            world W { param d: real = 1 s  p: Post(at = (0, 0), diameter = d) }                         | wrong-unit
            world W { param d: int = 3 range 0 .. 2 }                                                   | out-of-range
            world W { param d: int = 1  param d: int = 2 }                                              | duplicate-name
            world W { param d: int = e  param e: int = 2 }                                              | used-before-declared
            world W { param d: C }                                                                      | wrong-type
            world W { param d: int } abstract scenario A { world W }                                    | missing-binding
            abstract scenario A { controller D  world Yard  connect bay.holds -> near }                 | truth-signal
            abstract scenario A { controller C  robot Rover  goal when passed(end) }                    | unknown-name
            abstract scenario A { goal when last > 1 }                                                  | unknown-name
            abstract scenario A { step 3 ms } scenario S extends A { controller C  goal when true }     | step-misfit
            scenario S extends S { }                                                                    | inheritance-cycle
            scenario S extends Gone { goal when last > 1 }                                              | unknown-name
            test T for C { for i in 0 .. 2 { let k = i  set kp = k  expect kp == i } }                  | ''
            test T for C { for i in 2 .. 2 { expect true } }                                            | empty-loop
            test T for C { for i in 0 .. 2 { let i = 1  expect true } }                                 | duplicate-name
            test T for C { for i in 0 .. 2 { } expect i == 2 }                                          | out-of-scope
            test T for C { for i in 0 .. 2 { expect always true } }                                     | expectation-mode
            test T for C { for i in 0 .. 2 { limit 1 s  expect true } }                                 | misplaced-clause
            test T for C { expect uniform(0, 1) < 2 }                                                   | not-available
            """)
    void inAFile(String text, String codes) {
        assertCodes(text, codes);
    }

    @Test
    void theFormatterIndentsParamsAndLoops() {
        String tidy = """
                world W {
                  param d: real = 1 range 0 .. 2
                  p: Post(at = (0, 0), diameter = d)
                }
                abstract scenario A extends B {
                  robot R(d = uniform(1, 2)) at (0, 0)
                  measure t = time when true
                }
                test T for C {
                  for i in 0 .. 2 {
                    let k = i
                  }
                }
                """;
        assertEquals(Optional.of(tidy), Formatter.format(Language.SIM, tidy.replaceAll("(?m)^ +", "").replace(" = ", "=")));
    }

    @Test
    void theSerializerKeepsEveryClauseAndRespellsARenamedParam() {
        String text = CAST + """
                scenario S extends Base {
                  world Yard(far = a, size = 2)  robot Rover at (0, 0) heading 1  runs 3 pass 2  measure t = time when bay.holds
                }
                test T for C { for i in 0 .. 2 { let k = i  expect k == i } }
                """;
        Project project = Inline.project("a.design", DESIGN, "cast.sim", text);
        Inline.assertFindings(project);
        SimFile file = project.simFiles().get(0);
        assertEquals(text, new TextSerializer().serialize(file));
        Places.within(file, Parameter.class).get(0).setName("away");
        assertEquals(Formatter.format(Language.SIM, text.replace("far", "away")).orElseThrow(),
                new TextSerializer().serialize(file));
    }
}
