package org.throughline.trace.impact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;

import org.junit.jupiter.api.Test;
import org.throughline.lang.project.Project;
import org.throughline.trace.DesignElement;
import org.throughline.trace.TraceModel;

class UnlinkedDesignTest {
    private static List<String> unlinked(String design) {
        Project project = Project.of(Map.of("a.usdm", "requirement R \"r\" { spec S \"s\" }", "a.design", design));
        assertFalse(project.hasErrors(), project.diagnostics()::toString);
        return UnlinkedDesign.of(TraceModel.of(project)).stream().map(DesignElement::name).toList();
    }

    @Test
    void aTestBenchIsNotListedButWhatItHoldsMayBe() {
        Project project = Project.of(Map.of("a.usdm", "requirement R \"r\" { spec S \"s\" }", "a.design", """
                class Law { }
                component Robot satisfies S { }
                component Bench { part law: Law }
                component Alone { }
                component Driven { part law: Law }
                component Held { part law: Law }
                component Holder { part held: Held }
                """, "a.sim", """
                scenario Run { controller Robot }
                scenario Other { controller Driven }
                test A for Bench { expect true }
                test B for Alone { expect true }
                test C for Driven { expect true }
                test D for Held { expect true }
                """));
        assertFalse(project.hasErrors(), project.diagnostics()::toString);
        assertEquals(List.of("Law", "Alone", "Driven", "Held", "Holder"),
                UnlinkedDesign.of(TraceModel.of(project)).stream().map(DesignElement::name).toList());
    }

    @Test
    void onlyTheOutermostIsListed() {
        assertEquals(List.of("Spare", "Lamp.idle", "Lamp.Off -> Test (on test)", "Lamp.Test"), unlinked("""
                class Spare { op a() { }  op b() { } }
                component Lamp {
                  event go, test
                  op idle() { }
                  op light() { }
                  machine {
                    state Off { on go -> On satisfies S  on test -> Test }
                    state On { entry { light(); } }
                    state Test { state A { on go -> B }  state B }
                  }
                }
                """));
    }

    @Test
    void callsReachImplementationsButNotTheirNeighbours() {
        assertEquals(List.of("Fast.unused"), unlinked("""
                interface Law { op next(): real }
                class Fast implements Law { op next(): real { return two(); }  op two(): real { return 2.0; }  op unused() { } }
                class User satisfies S { ref law: Law  op run(): real { return law.next(); } }
                """));
    }

    @Test
    void aLinkedCompositeAnswersForItsParts() {
        assertEquals(List.of("Other"), unlinked("""
                component Inner { event go  machine { state A { on go -> B }  state B } }
                component Other { machine { state A } }
                component Whole satisfies S { part inner: Inner }
                """));
    }
}
