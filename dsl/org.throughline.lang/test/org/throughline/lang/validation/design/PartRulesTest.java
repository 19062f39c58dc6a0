package org.throughline.lang.validation.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.throughline.lang.validation.design.Models.assertClean;
import static org.throughline.lang.validation.design.Models.assertMarks;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.Inline;
import org.throughline.lang.Language;
import org.throughline.lang.format.Formatter;
import org.throughline.lang.latency.Latencies;
import org.throughline.lang.source.Diagnostic;

/** What an owner may say to, ask of and bind in its parts. */
class PartRulesTest {
    private static final String PARTS = """
            class Plain { param k: int  param other: int }
            component Bare { event go }
            component Worker { event go  var n: int  machine { state A { on go -> B } state B } }
            component C { param k: int  var b: bool  part w: Worker  part bare: Bare  part plain: Plain
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unknown-event     | do { send «stop» to w; }
            unknown-name      | do { send go to «nobody»; }
            wrong-sort        | do { send go to «plain»; }
            bad-send          | do { send go to «bare»; }
            bad-send          | do { send go to w after «1 s»; }
            bad-send          | do { send go to w as «t»; }
            nothing-to-cancel | do { send go to w; cancel «go»; }
            unknown-event     | machine { state S { entry { send go to w; } on «go» { b = true; } } }
            event-in-hook     | lifecycle { ready { «send» go to w; } }
            type-mismatch     | do { b = idle(«bare»); }
            type-mismatch     | do { b = idle(«k»); }
            argument-count    | do { b = «idle(w, w)»; }
            unknown-name      | part p: Plain(«nothing»)
            unknown-name      | part p: Plain(«other»)
            unknown-name      | part p: Plain(«b»)
            duplicate-binding | part p: Plain(k = 1, «k»)
            """)
    void oneMistakeGivesOneError(String code, String member) {
        assertMarks(code, PARTS + member + "}");
    }

    @Test
    void toIsStillAName() {
        assertClean(PARTS + "part to: Worker  event to  do { send go to to; send to; b = idle(to) && to.n > 0; } }");
    }

    @Test
    void theNewFormsAreFormatted() {
        assertEquals("component C {\n  part p: P(a, b = c)\n  do { send go to p; }\n}\n",
                Formatter.format(Language.DESIGN, "component C {\npart p:P( a ,b=c )\ndo {send go   to p ;}\n}\n").orElseThrow());
        assertEquals("// Why\nconst A: int = 1\n", Formatter.format(Language.SIM, "// Why\n const  A:int=1\n").orElseThrow());
    }

    @Test
    void aNestedCompositeWithoutAPeriodHasItsOwners() {
        String nested = "component Leaf period 4 ms {} component Middle { part leaf: Leaf } ";
        assertClean(nested + "component Top period 4 ms { part m: Middle }");
        assertClean(nested + "async component Top { part m: Middle period 4 ms }");
        assertMarks("period-ignored", nested + "component Top period 5 ms { part «m»: Middle }");
        assertMarks("period-ignored", nested + "async component Top { part «m»: Middle }");
    }

    @Test
    void aPartWithoutPortsIsInNoChain() {
        assertEquals(List.of(), Latencies.of(Inline.project("a.design", PARTS + "do { b = w.n > 0; } }")).get(0).chains());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                           | const A: int = 1               | const B: int = A + 1
                           | package p const A: int = 1     | const A: int = p.A
            duplicate-name | const A: int = 1               | const A: int = 2
            duplicate-name | class K {}                     | const A: int = 1 const A: int = 2
            unknown-name   | const A: int = B               | const B: int = 1
            const-cycle    | class K {}                     | const A: int = B const B: int = A
            type-mismatch  | class K {}                     | const A: int = true
            wrong-type     | class K {}                     | const A: K = 1
            not-available  | class K {}                     | const A: real = uniform(0, 1)
            not-available  | class K {}                     | const A: real = time
            """)
    void aSimFileHasConstsThatDesignsCannotSee(String code, String design, String sim) {
        assertEquals(code == null ? List.of() : List.of(code),
                Inline.project("z.design", design, "a.sim", sim).diagnostics().stream().map(Diagnostic::code).toList());
    }
}
