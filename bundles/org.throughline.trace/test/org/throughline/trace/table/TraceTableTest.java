package org.throughline.trace.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throughline.lang.edit.EditRefusedException;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Severity;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.run.Expectation;
import org.throughline.sim.run.ExpectationResult;
import org.throughline.sim.run.ExpectationResult.Verdict;
import org.throughline.sim.run.Outcome;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.CheckResult;
import org.throughline.trace.Coverage;
import org.throughline.trace.Status;
import org.throughline.trace.TraceModel;
import org.throughline.trace.table.MatrixColumns.Slot;

class TraceTableTest {
    private static final String USDM = """
            requirement Top "Light the room" {
              reason "People trip"
              group "Switch" {
                spec On "Turn on within 5 ms"
                spec Off "モーターを止める" { description "ＰＷＭ zero" }
              }
              group "Switch" { }
              requirement Inner "Dim" { reason "Eyes"  spec Dim "Halve the level" }
            }
            goal "Be seen"
            risk Fire "It burns"
            """;
    private static final String DESIGN = """
            package lamps layer Upper
            component Lamp {
              event go
              op helper() { }
              machine { state Dark { on go -> Lit satisfies Off }  state Lit satisfies On { state Warm } }
            }
            class Spare { }
            """;

    private static Project project(String usdm, String design) {
        return Project.of(Map.of("a.usdm", usdm, "a.design", design, "b.design", "layer Upper\nclass Plain { }",
                "a.sim", "test First for lamps.Lamp { expect true verifies On }"));
    }

    private static TraceTable table(String usdm, String design, TraceTable verified) {
        return TraceTable.of(TraceModel.of(project(usdm, design)), verified);
    }

    private static TraceTable verified(Verdict verdict) {
        TraceModel trace = TraceModel.of(project(USDM, DESIGN));
        RunRecord run = new RunRecord("First", 7, Outcome.COMPLETED, verdict == Verdict.HELD, 900_000, 0, Pose.ORIGIN, 0,
                Optional.empty(), Optional.empty(),
                List.of(new ExpectationResult(0, Expectation.Mode.NOW, "true", verdict, 500_000, Optional.empty())), List.of(),
                Optional.empty());
        Coverage coverage = Coverage.of(trace, List.of(new CheckResult(trace.project().checks().get(0), Optional.empty(), run,
                Set.of(trace.satisfiedBy(trace.itemsById().get("On")).get(0).model()))));
        return TraceTable.of(coverage, coverage::explanation);
    }

    private static Standing standing(TraceTable table, String id) {
        return table.row(id).orElseThrow().standing().orElseThrow();
    }

    private static String names(List<Row> rows) {
        return rows.stream().map(row -> row.id().isEmpty() ? row.text() : row.id()).collect(Collectors.joining(", "));
    }

    private final TraceTable table = table(USDM, DESIGN, TraceTable.EMPTY);

    @Test
    void rowsFormTheStaircaseWithStatusesFromTheTextAlone() {
        assertEquals(List.of(), project(USDM, DESIGN).diagnostics().stream().filter(one -> one.severity() == Severity.ERROR)
                .toList());
        assertEquals("Be seen, Top, Reason, Switch, On, Off, Description, Switch, Inner, Reason, Dim, Fire", names(table.rows()));
        assertEquals(List.of(0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0), table.rows().stream().map(Row::stair).toList());
        assertEquals(table.rows().size(), table.rows().stream().map(Row::key).distinct().count());
        assertEquals(List.of(Status.DESIGNED, Status.UNLINKED, Status.UNLINKED),
                Stream.of("On", "Dim", "Top").map(id -> standing(table, id).status()).toList());
    }

    @Test
    void aVerdictStaysWhileTheSpecAndItsLinksDo() {
        TraceTable verified = verified(Verdict.HELD);
        Standing kept = standing(table("\n\n" + USDM.replace("Halve", "Third"), DESIGN, verified), "On");
        assertEquals(Status.VERIFIED, kept.status());
        assertEquals(List.of(new Cell("Lamp.Lit", Cell.Proof.PROVEN, false)), kept.cells());
        assertEquals(List.of(new Moment("First", 7, 500_000, Verdict.HELD)), kept.moments());
        assertEquals(Status.DESIGNED, standing(table(USDM.replace("5 ms", "4 ms"), DESIGN, verified), "On").status());
        assertEquals(Status.UNLINKED, standing(table(USDM, DESIGN.replace(" satisfies On", ""), verified), "On").status());
        assertEquals(Status.FAILING, standing(table(USDM, DESIGN, verified(Verdict.FAILED)), "Top").status());
    }

    @Test
    void everyHalfTypedTextGivesATable() {
        TraceTable verified = verified(Verdict.HELD);
        for (int end = 0; end < USDM.length(); end += 3) {
            TraceTable half = table(USDM.substring(0, end), DESIGN.substring(0, Math.min(end, DESIGN.length())), verified);
            assertEquals(half.rows().size(), half.rows().stream().map(Row::key).distinct().count());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            within      | Top, Reason, Switch, On
            ﾓｰﾀｰ　pwm   | Top, Reason, Switch, Off, Description
            lamp.lit    | Top, Reason, Switch, On
            eyes        | Top, Reason, Inner, Reason, Dim
            ROOM halve  | Top, Reason, Inner, Reason, Dim
            within eyes | ''
            """)
    void wordsMatchWhateverTheirCaseAndWidthAndKeepTheContext(String words, String expected) {
        assertEquals(expected, names(new RowFilter(words, RowFilter.ANY).apply(table)));
    }

    @Test
    void aStatusChoosesSpecsNotTheRequirementsThatInheritIt() {
        assertEquals("Top, Reason, Inner, Reason, Dim, Fire", names(new RowFilter("",
                row -> row.standing().filter(one -> one.status() == Status.UNLINKED).isPresent()).apply(table)));
    }

    @Test
    void foldsHideChildrenUntilOneIsRevealed() {
        Folds folds = new Folds();
        folds.toggle("Inner");
        folds.toggle("Top");
        assertEquals("Be seen, Top, Fire", names(folds.shown(table.rows()).stream().map(Folds.Shown::row).toList()));
        assertTrue(folds.reveal(table.rows(), "On"));
        assertEquals(table.rows().size() - 2, folds.shown(table.rows()).size());
    }

    @Test
    void columnsAreGroupedAndACollapsedGroupIsOneSlot() {
        List<Column> usual = table.columns().stream().filter(MatrixColumns::isUsual).toList();
        MatrixColumns open = new MatrixColumns(usual, Set.of());
        assertEquals(List.of("Plain", "Lamp", "Dark", "Dark -> Lit (on go)", "Lit", "Warm", "Spare"),
                open.slots().stream().map(Slot::first).map(Column::localName).toList());
        String lamp = open.bands().stream().filter(band -> band.title().equals("Lamp")).findFirst().orElseThrow().key();
        MatrixColumns closed = new MatrixColumns(usual, Set.of(lamp));
        assertEquals(List.of(1, 5, 1), closed.slots().stream().map(slot -> slot.columns().size()).toList());
        assertEquals(List.of(1, -1), List.of(closed.positionOf("Lamp.Lit.Warm"), closed.positionOf("Lamp.helper")));
    }

    @Test
    void placesInTheTextLeadToRowsAndColumns() {
        assertEquals("On", table.rowAt("a.usdm", USDM.indexOf("spec On")).orElseThrow().id());
        assertEquals("Dim", table.rowAt("a.usdm", USDM.indexOf("spec Dim") + 6).orElseThrow().id());
        assertEquals(List.of("Lamp.Lit.Warm", "Lamp.Lit", "Lamp"),
                table.columnsAt("a.design", DESIGN.indexOf("Warm")).stream().map(Column::name).toList());
    }

    @Test
    void editsFindTheirPlaceByKeyInALaterText() {
        Project later = project("// moved\n" + USDM, DESIGN);
        assertEquals(DESIGN.replace("Spare", "Spare satisfies Dim"), TableEdits.setLink(later, "Dim", "Spare", true)
                .apply("a.design", DESIGN));
        assertEquals(DESIGN.replace(" satisfies On", ""), TableEdits.setLink(later, "On", "Lamp.Lit", false)
                .apply("a.design", DESIGN));
        assertThrows(EditRefusedException.class, () -> TableEdits.setLink(later, "On", "Lamp.Gone", true));
        Row second = table.holderFor(table.rows().get(7)).orElseThrow();
        String added = TableEdits.addSpec(later, second.key(), "New", "new").apply("a.usdm", later.text("a.usdm"));
        assertTrue(names(table(added, DESIGN, TraceTable.EMPTY).rows()).contains("Description, Switch, New, Inner"), added);
        assertEquals(Optional.empty(), table.holderFor(table.row("Fire").orElseThrow()));
    }
}
