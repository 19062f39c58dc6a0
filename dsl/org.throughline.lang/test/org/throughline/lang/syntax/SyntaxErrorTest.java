package org.throughline.lang.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.throughline.lang.Inline.assertDesign;
import static org.throughline.lang.Inline.assertFindings;
import static org.throughline.lang.Inline.assertUsdm;
import static org.throughline.lang.Inline.project;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throughline.lang.source.Diagnostic;

class SyntaxErrorTest {
    private static final String SEMICOLON = " missing-semicolon: Expected ';' after this statement.";
    private static final String UNCLOSED = " unclosed-brace: This '{' is never closed. Add the missing '}'.";

    private static void assertStatement(String statement, String expected) {
        assertDesign("class A { var x: int op f() {\n" + statement + "\n} }", expected);
    }

    @Test
    void eachMissingSemicolonIsMarkedAtTheEndOfItsStatement() {
        assertDesign("class A { op f() {\nx = 1\nx = 2\nx++\nf()\n} }", "2:6" + SEMICOLON, "3:6" + SEMICOLON, "4:4" + SEMICOLON,
                "5:4" + SEMICOLON);
    }

    @Test
    void aMistypedKeywordGetsTheNearOne() {
        assertDesign("component C { machine {\nstat Idle { }\n} }",
                "2:1 unknown-keyword: 'stat' is not a keyword here. Did you mean 'state'?");
        assertStatement("whille (x > 0) { }", "2:1 unknown-keyword: 'whille' is not a keyword here. Did you mean 'while'?");
        assertUsdm("requirement R \"r\" {\nspce R-1a \"s\"\n}",
                "2:1 unknown-keyword: 'spce' is not a keyword here. Did you mean 'spec'?");
        assertFindings(project("a.sim", "test T for C { expect x > 5 verifes R-1 }"),
                "1:29 unknown-keyword: 'verifes' is not a keyword here. Did you mean 'verifies'?");
    }

    @Test
    void indentationTellsWhichBraceIsNeverClosed() {
        assertDesign("""
                class A {
                  op f() {
                    if (true) {
                      return;
                  }
                  op g() { }
                }
                """, "3:15" + UNCLOSED);
        assertDesign("class A {\nop f() {\nop g() {\n}\n}", "2:8" + UNCLOSED);
        assertDesign("class A {", "1:9" + UNCLOSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"component C { machine { state A { after 1 s -> A { if (true) { } }\nsatisfies R-1, R-2\n} } }",
        "component C { machine { state A { }\nsatisfies R-1\nstate B } }", "class A { op f() { }\nsatisfies R-1\n}",
        "class A { }\nsatisfies R-1\nclass B { }"})
    void aLinkAfterItsBlockIsToldWhereItGoes(String text) {
        assertDesign(text,
                "2:1 misplaced-satisfies: 'satisfies' goes before the block. Move it and its ids in front of the '{'.");
    }

    @Test
    void aSurplusBraceGivesOneError() {
        assertDesign("class A { }\n}", "2:1 unopened-brace: This '}' has no '{' to close.");
        assertDesign("class A { }\nvar x: int\nvar y: int\n}", "2:1 unexpected-token: Expected 'layer', 'enum', 'const', "
                + "'abstract', 'class', 'interface', 'async' or 'component', but found 'var'. The file has more '}' than '{', "
                + "so a block above may end too early.");
    }

    @Test
    void independentErrorsAllShow() {
        assertDesign("class A {\nvar x:\nvar y: int\nvar z int\nvar w = 3\nop f() { y = (1 + 2; }\n}",
                "2:7 missing-token: Expected a type after ':'.",
                "4:6 missing-token: Expected ':' after 'z'.",
                "5:7 unexpected-token: Expected ':' and a type, but found '='.",
                "6:20 missing-token: Expected ')' after '2'.");
    }

    @Test
    void habitsFromOtherLanguagesAreNamed() {
        assertStatement("if (x = 1) { }", "2:7 assignment-as-value: '=' assigns. To compare, write '=='.");
        assertStatement("int y = 1;", "2:1 local-without-let: A local variable is declared with 'let', as in 'let y = 0;'.");
        assertStatement("for (int i = 0; i < 3; i++) { }",
                "2:1 for-syntax: A loop is written 'for i in 0 .. n { ... }', without parentheses.");
        assertStatement("if x > 0 and x < 2 { }", "2:10 unknown-operator: 'and' is not an operator. Write '&&'.");
        assertStatement("# note", "2:1 stray-character: '#' has no meaning here. A comment begins with '//'.");
        assertDesign("class A { op f(int x) { } }", "1:16 type-before-name: The name comes first, then the type: 'x: int'.");
        assertDesign("component C { machine { state A { on a => A } } }", "1:40 unknown-operator: An arrow is written '->'.");
    }

    @Test
    void theExpectedSetIsExact() {
        assertDesign("class A extends B extends C { }",
                "1:19 unexpected-token: Expected 'implements', 'satisfies' or '{', but found 'extends'.");
        assertUsdm("requirement R Follow the line",
                "1:15 unexpected-token: Expected a text in double quotes, but found 'Follow'.");
    }

    @Test
    void unclosedQuotesAndCommentsHideWhatFollows() {
        assertDesign("class A { /* x\n}", "1:11 unclosed-comment: This comment is never closed. End it with '*/'.");
        assertDesign("class `A { }", "1:7 unclosed-name: This backquote is not closed on its line. End the name with '`'.");
        assertUsdm("goal \"\"\"a\n{", "1:6 unclosed-string: This string is never closed. End it with \"\"\".");
        assertUsdm("requirement R \"a {\nreason \"b\"\n}", "1:15 unclosed-string: This string is not closed on its line. "
                + "End it with '\"', or put text of several lines between \"\"\" and \"\"\".");
    }

    @Test
    void badEscapesAndUnits() {
        assertUsdm("goal \"C:\\data\"", "1:9 bad-escape: '\\d' is not an escape. Write \\\\ for a backslash; the others are "
                + "\\\", \\n, \\r, \\t and \\u with 4 hex digits.");
        assertStatement("x = 10 sec;", "2:8 unknown-unit: 'sec' is not a unit. Did you mean 's'?");
        assertStatement("x = 10 dge/s;", "2:8 unknown-unit: 'dge/s' is not a unit. Did you mean 'deg/s'?");
        assertStatement("x = 3 km;",
                "2:7 unknown-unit: 'km' is not a unit. The units are mm, cm, m, deg, rad, ms, s, rpm, and rates such as mm/s.");
    }

    @Test
    void inputMethodCharactersNameTheAsciiWanted() {
        assertDesign("class 𠮷 ｛ var x： int }",
                "1:9 non-ascii-symbol: '｛' is a full-width or typographic form. Write the ASCII '{'.",
                "1:16 non-ascii-symbol: '：' is a full-width or typographic form. Write the ASCII ':'.");
        assertUsdm("要求 要求－01 “走る”", "1:6 non-ascii-symbol: '－' is a full-width or typographic form. Write the ASCII '-'.",
                "1:10 wrong-quote: A string begins and ends with the ASCII quote \", not with “.");
        assertStatement("x =\u200B 1;", "2:4 stray-character: The invisible character U+200B has no meaning here. "
                + "Remove it, or put the name that holds it in backquotes.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anyLineEndCountsLines(String lineEnd) {
        assertDesign("// note\nclass A {\n\n op f() { f() }\n}".replace("\n", lineEnd), "4:14" + SEMICOLON);
    }

    @Test
    void aFloodOfErrorsSaysThatItIsCutShort() {
        List<Diagnostic> found = project("a.design", "class A { op f() {\n" + "f()\n".repeat(500) + "} }").diagnostics();
        assertEquals(51, found.size());
        assertEquals("too-many-errors", found.get(50).code());
    }
}
