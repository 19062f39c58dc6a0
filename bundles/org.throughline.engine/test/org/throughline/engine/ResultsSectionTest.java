package org.throughline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.throughline.lang.project.Project;
import org.throughline.report.HtmlReport;

/** Which scenarios head the report's Results section. */
class ResultsSectionTest {
    private static final Pattern SCORE = Pattern.compile("<h3 class=\"grow\"><a href=\"#check-(\\w+)\"");
    private static final Pattern COURSE = Pattern.compile("<h3><a href=\"#check-(\\w+)\"");
    private static final Pattern OTHER_RATE = Pattern.compile("<tr><td><a href=\"#check-(\\w+)\"");
    private static final String MEASURED = "measure last = level";

    private static String scenario(String name, String world, String clauses) {
        return "scenario %s { world %s  robot Box at (0 mm, 0 mm) heading 0 deg  controller Lamp  limit 20 ms  %s }\n"
                .formatted(name, world, clauses);
    }

    private static String verifying(String specs) {
        return " expect finally level == 1 verifies " + specs;
    }

    /** Empty if the page has no such section. */
    private static String section(String... scenarios) {
        Project project = Project.of(Map.of(
                "a.usdm", "requirement R \"r\" { reason \"y\" spec S1 \"1\" spec S2 \"2\" spec S3 \"3\" }",
                "a.design", "component Lamp { out level: int  machine { state Lit { entry { level = 1; } } } }",
                "a.sim", "robot Box { body: Body(length = 100 mm, width = 100 mm) }\n" + Stream.of("A", "B", "C", "D", "E")
                        .map("world %s { floor: Floor }\n"::formatted).collect(Collectors.joining())
                        + String.join("", scenarios)));
        assertFalse(project.hasErrors(), () -> project.diagnostics().toString());
        Verification verification = Engine.evaluate(project, VerifyRequest.standard(), Progress.NONE);
        String page = HtmlReport.render(verification.coverage().orElseThrow(), List.of());
        int start = page.indexOf("<section id=\"results\"");
        return start < 0 ? "" : page.substring(start, page.indexOf("</section>", start));
    }

    private static List<String> names(Pattern kind, String section) {
        return kind.matcher(section).results().map(found -> found.group(1)).toList();
    }

    @Test
    void eachWorldHasOneHeadlineByMostRunsAndThenMostSpecs() {
        String section = section(
                scenario("FewRuns", "A", "runs 2" + verifying("S1, S2, S3")),
                scenario("MostRuns", "A", "runs 4" + verifying("S1")),
                scenario("Once", "A", MEASURED + verifying("S1, S2, S3")),
                scenario("OneSpecThrice", "B", "runs 3" + verifying("S1").repeat(3)),
                scenario("MostSpecs", "B", "runs 3" + verifying("S1, S2")),
                scenario("NoSpec", "B", "runs 3 " + MEASURED),
                scenario("Plain", "C", verifying("S1, S2, S3")),
                scenario("Measured", "C", MEASURED),
                scenario("PlainAlone", "D", verifying("S1")));
        assertEquals(List.of("MostRuns", "MostSpecs", "Measured"), names(SCORE, section));
        assertEquals(List.of("MostRuns", "MostSpecs", "Measured"), names(COURSE, section));
        assertEquals(List.of("FewRuns", "OneSpecThrice", "NoSpec"), names(OTHER_RATE, section));
        assertTrue(section.contains("<b>4 of 4</b> runs passed"));
    }

    @Test
    void ofFiveWorldsTheFourWithMostRunsAreShown() {
        String section = section(scenario("Three", "A", "runs 3 " + MEASURED), scenario("Two", "B", "runs 2 " + MEASURED),
                scenario("Six", "C", "runs 6 " + MEASURED), scenario("Four", "D", "runs 4 " + MEASURED),
                scenario("Five", "E", "runs 5 " + MEASURED));
        assertEquals(List.of("Six", "Five", "Four", "Three"), names(SCORE, section));
        assertEquals(List.of("Two"), names(OTHER_RATE, section));
    }

    @Test
    void withoutRunsOrMeasuresThereIsNoSection() {
        assertEquals("", section(scenario("Plain", "A", verifying("S1"))));
    }
}
