package org.throughline.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;

class DiagramSectionTest {
    private final Xml page = Xml.parse(HtmlReport.render(Sample.coverage(), List.of()));

    @Test
    void whatNoRunReachedIsMarked() {
        assertEquals(List.of("Jammed", "D-4", "jam"),
                page.all("//*[@id='behaviour']//*[contains(@class, '-unreached')][text()]"));
        assertEquals(List.of("Red and dotted: never reached in any run. State coverage lists them."),
                page.all("//*[@id='behaviour']//figcaption"));
    }

    @Test
    void failedRunsComeFirstAmongTheFoldedDiagrams() {
        assertEquals(List.of("Sequence: Drives", "Sequence: Faults", "Requirements", "Sequence: Opens"),
                page.all("//*[@id='diagrams']//summary"));
    }
}
