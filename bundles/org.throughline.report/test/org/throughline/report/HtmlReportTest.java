package org.throughline.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.TraceModel;

class HtmlReportTest {
    private final Xml page = Xml.parse(HtmlReport.render(Sample.coverage(), List.of()));

    @Test
    void opensWithTheVerdictAndTheWorstNewsFirst() {
        assertEquals("1 of 5 specs verified", page.one("//*[@id='verdict']//h2"));
        assertEquals("2 checks failed", page.one("//*[.headline-row]/*[.badge]/text()"));
        assertEquals(List.of("1 of 3 checks passed", "2 of 3 states entered", "1 of 2 transitions taken"),
                page.all("//a[.tile]"));
        assertEquals("Open on time", page.one("//*[@id='verdict']//li[.prose]"));
        assertEquals(List.of("Drives", "Faults", "D-2", "D-5", "D-4", "D-3", "Door.Jammed", "Door.Open -> Jammed (on jam)"),
                page.all("//li[.concern]//a"));
    }

    @Test
    void takesItsTitleAndCaptionsFromTheModel() {
        Xml titled = Xml.parse(HtmlReport.render(Sample.coverage(source -> source.replace("goal ", "title \"A door\" goal ")
                .replace("component Door", "// Not this.\n\n// Opens <b>\r\n// and jams.\ncomponent Door")), List.of()));
        assertEquals("A door", titled.one("//h1"));
        assertEquals("Opens <b> and jams.", titled.one("//*[@id='behaviour']//*[.comment]"));
    }

    @Test
    void amongManyChecksOnlyThoseThatPassedAreFolded() {
        Coverage few = Sample.coverage();
        Project project = Sample.project(Sample.REQUIREMENTS, Sample.DESIGN, Sample.CHECKS + IntStream.range(0, 6)
                .mapToObj(n -> "test More" + n + " for Door { expect motor == 0.0 }\n").collect(Collectors.joining()));
        Xml many = Xml.parse(HtmlReport.render(Coverage.of(TraceModel.of(project), IntStream.range(0, 9)
                .mapToObj(n -> new CheckResult(project.checks().get(n), Optional.empty(),
                        few.results().get(n < 3 ? n : 0).record(), Set.of())).toList()), List.of()));
        assertEquals(List.of("Drives", "Faults"), many.all("//article/header//h3"));
        assertEquals(7, many.all("//article/details/summary//h3").size());
        assertEquals("D-1", many.one("//*[@id='check-Opens']/details/summary//a"));
        assertSelfContained(many);
    }

    @Test
    void theStaircaseStepsRightWithEachLevel() {
        assertEquals(List.of(0, 1, 1, 2), Stream.of("DOOR", "D-1", "DOOR.1", "D-3")
                .map(id -> page.all("//tr[@id='req-" + id + "']/td[.stair]").size()).toList());
        assertEquals("Functional", page.one("//tr[.category]"));
        assertEquals("<Opening>", page.one("//tr[.group]"));
        assertEquals(List.of("They queue outside", "Fingers"), page.all("//tr[.remark]/td[.prose]"));
        assertEquals("Reason Faster is unsafe", page.one("//tr[@id='req-D-2']//div[.note]"));
    }

    @Test
    void everyRowOfTheStaircaseFillsTheTable() {
        assertEquals("2", page.one("//col/@span"));
        assertEquals(6, page.all("//col").size());
        String rows = "//table[.usdm]//tr";
        assertEquals(page.all(rows), page.all(rows + "[count(*[not(@colspan)]) + sum(*/@colspan) = 7]"));
    }

    @Test
    void statusesAreWordsWithEvidence() {
        assertEquals(List.of("verified", "failing", "exercised", "designed", "unlinked"),
                page.all("//tr[.spec]//*[.badge]/text()"));
        assertEquals("#check-Opens", page.one("//tr[@id='req-D-1']/td[.evidence]//a/@href"));
        assertEquals("No run executed Door.Jammed.", page.one("//tr[@id='req-D-4']/td[.evidence]"));
        assertEquals(7, page.all("//*[@id='legend']//*[.badge]").size());
    }

    @Test
    void theMatrixMarksEachLinkUnderItsGroups() {
        assertEquals(List.of("Control", "doors", "Door"), page.all("//tr[.grouping]/th[.edge]"));
        assertEquals(List.of("Shut", "Shut -> Open on push", "Open", "Jammed"), page.all("//tr[.elements]/th/div"));
        assertEquals(List.of("", "●", "", "", "", "", "✕", "", "◐", "", "", "", "", "", "", "○"),
                page.all("//table[.matrix]/tbody/tr/td[position() > 2]"));
        assertEquals("D-5", page.one("//*[@id='traceability']//p/a"));
    }

    @Test
    void aFailedExpectationShowsItsLineTimeValuesAndStates() {
        String failure = "//*[@id='check-Drives']/div[.failure][1]";
        assertEquals("door.sim:8", page.one(failure + "//*[.place]"));
        assertEquals("expect motor == 40.0 verifies D-2", page.one(failure + "//mark"));
        assertEquals(List.of("0.5 s", "motor = 30", "Open"), page.all(failure + "//dd"));
        assertEquals("failure 1, 2", page.one("//*[@id='check-Drives']//text[.at-failure]"));
    }

    @Test
    void aTestShowsTheStepsThatLeadToEachExpectation() {
        assertEquals(List.of("send push; wait 500 ms", "motor == 40.0", "motor > 35.0"),
                page.all("//*[@id='check-Drives']/table//code"));
    }

    @Test
    void failedChecksComeFirstAndUnfolded() {
        assertEquals(List.of("Drives", "Faults", "Opens"), page.all("//article//h3"));
        assertEquals(List.of("Opens"), page.all("//article[details]//h3"));
        assertEquals("undecided", page.one("//*[@id='check-Faults']//td/*[.badge]/text()"));
        assertTrue(page.one("//*[@id='check-Drives']//p[.note]").contains("one in 50"));
    }

    @Test
    void anExpectationThatMissesItsDesignSaysSo() {
        Xml missed = Xml.parse(HtmlReport.render(Sample.coverage(source -> source.replace("verifies D-1", "verifies D-1, D-4")),
                List.of()));
        assertEquals("D-1, D-4 (design not reached)", missed.one("//*[@id='check-Opens']/table/tbody/tr/td[4]"));
    }

    @Test
    void listsWhatNoRunReached() {
        assertEquals(List.of("Open -> Jammed (on jam)", "Jammed"), page.all("//*[@id='coverage']//li/*[.grow]"));
    }

    @Test
    void listsWarningsButNotFailuresAgain() {
        Location place = Location.startOf("door.usdm");
        Xml warned = Xml.parse(HtmlReport.render(Sample.coverage(), List.of(new Diagnostic(place, Severity.WARNING, "a", "Mind."),
                new Diagnostic(place, Severity.ERROR, "expectation-failed", "Failed."))));
        assertEquals("Mind.", warned.one("//*[@id='warnings']//*[.prose]"));
        assertEquals("1 warning", warned.one("//li[.concern]/a"));
    }

    @Test
    void anEmptyProjectIsNotCalledVerified() {
        Xml empty = Xml.parse(HtmlReport.render(Coverage.of(TraceModel.of(Sample.project("", "", "")), List.of()), List.of()));
        assertEquals("No specs yet", empty.one("//*[@id='verdict']//h2"));
        assertEquals("incomplete", empty.one("//*[.headline-row]/*[.badge]/text()"));
    }

    @Test
    void aModelWithErrorsGetsAPageOfThem() {
        Project project = Project.of(Map.of("a.design", "class A {\r\n  var x: = 1\r\n}"));
        Xml errors = Xml.parse(HtmlReport.renderErrors(project, List.of(project.diagnostics().get(0),
                new Diagnostic(Location.startOf("gone.sim"), Severity.ERROR, "unreadable", "Cannot read it."))));
        assertEquals("Nothing was verified", errors.one("//*[@id='verdict']//h2"));
        assertEquals(2, errors.all("//*[@id='errors']//li").size());
        assertEquals("var x: = 1", errors.one("//code"));
    }

    @Test
    void usersTextStaysTextInBothReports() {
        String text = "</td><script>alert(1)</script> &amp; ]]> <!-- 日本語 𠮷";
        String name = "'><img src=x> #%41 名";
        Coverage coverage = Sample.coverage(source -> source.replace("Open on a push", text).replace("Opens", "`" + name + "`")
                .replace("D-1", "`" + name + "`").replace("Beep", "Beep\u0007"));
        Xml odd = Xml.parse(HtmlReport.render(coverage, List.of()));
        assertEquals(text, odd.one("(//tr[.spec])[1]/td[.prose]"));
        assertEquals(name, odd.one("(//tr[.spec])[1]/th"));
        assertEquals("Beep␇", odd.one("//tr[@id='req-D-5']/td[.prose]"));
        assertSelfContained(odd);
        assertEquals(List.of(name, name), Xml.parse(JUnitReport.render(coverage)).all("//testcase[1]/@name"));
    }

    @Test
    void loadsNothingAndEveryLinkLands() {
        assertSelfContained(page);
    }

    @Test
    void equalResultsGiveEqualTextInAnyLocale() {
        String expected = HtmlReport.render(Sample.coverage(), List.of());
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertEquals(expected, HtmlReport.render(Sample.coverage(), List.of()));
        } finally {
            Locale.setDefault(before);
        }
    }

    private static void assertSelfContained(Xml report) {
        assertEquals(List.of(), report.all("//script | //img | //link | //@src"));
        assertFalse(report.one("//style").matches("(?s).*(url\\(|@import).*"));
        List<String> ids = report.all("//@id");
        assertEquals(ids.size(), Set.copyOf(ids).size());
        report.all("//@href").forEach(href -> assertTrue(href.matches("#[\\p{L}\\p{N}_.-]+") && ids.contains(href.substring(1)),
                href));
    }
}
