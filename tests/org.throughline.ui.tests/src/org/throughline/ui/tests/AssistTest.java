package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.throughline.engine.Engine;
import org.throughline.engine.Progress;
import org.throughline.engine.VerifyRequest;
import org.throughline.trace.Coverage;
import org.throughline.ui.editor.Completions;
import org.throughline.ui.link.Verified;
import org.throughline.ui.model.Models;

class AssistTest extends WorkbenchCase {
    private IProject project;

    private EditorDriver design() throws Exception {
        project = Driver.open(copyOfExample("lap"));
        EditorDriver.closeAll(project);
        return EditorDriver.open(project, "tracer.design");
    }

    @Test
    void completesAndNavigatesToASpec() throws Exception {
        EditorDriver design = design().caretAfter("class Odometer").type(" satisfies SA");
        int caret = design.viewer().getSelectedRange().x;
        ICompletionProposal spec = Stream.of(new Completions().computeCompletionProposals(design.viewer(), caret))
                .filter(each -> each.getDisplayString().equals("SAFE-01  Stop when the sensor has seen only white for 500 ms"))
                .findFirst().orElseThrow();
        spec.apply(Driver.document(design.editor));
        design.caretAt("SAFE-01 {");
        Driver.await("occurrences", () -> design.annotations("org.eclipse.ui.genericeditor.text")
                .equals(List.of("SAFE-01", "SAFE-01")));

        design.press(SWT.MOD1 | SWT.MOD2, 'g');
        Driver.await("four references", () -> Stream.of(NewSearchUI.getQueries())
                .anyMatch(query -> query.getSearchResult().getLabel().equals("SAFE-01: found 4 in lap")));
        Driver.page().hideView(Driver.page().findView(NewSearchUI.SEARCH_VIEW_ID));
        design.press(SWT.NONE, SWT.F3);
        assertEquals("lap.usdm:24 SAFE-01", Driver.selection());
    }

    @Test
    void formatsCommentsFoldsAndFixes() throws Exception {
        EditorDriver design = design();
        String tidy = design.text();
        Driver.replace(design.editor, "  var last: real", "var   last:real");
        Driver.replace(design.editor, "    state Stopped", "state  Stopped");
        design.caretAt("Odometer {").press(SWT.MOD1 | SWT.MOD2, 'f');
        assertEquals(tidy, design.text());
        assertEquals(tidy.indexOf("Odometer {"), design.viewer().getSelectedRange().x);

        design.caretAt("event start").press(SWT.MOD1, '/');
        assertEquals(tidy.replace("event start", "// event start"), design.text());
        design.press(SWT.MOD1, '/');
        assertEquals(tidy, design.text());

        ((ProjectionViewer) design.viewer()).doOperation(ProjectionViewer.COLLAPSE_ALL);
        assertEquals(List.of("class Pid satisfies RUN-03 {", "class Odometer {", "component Tracer period 10 ms {"),
                design.widget.getText().lines().filter(line -> !line.isEmpty()).toList());

        Driver.replace(design.editor, "-> OffLine", "-> OffLin");
        Driver.settle();
        IMarker marker = Driver.errors(project).get(0);
        IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
        assertEquals("Change to \"OffLine\"", fix.getLabel());
        fix.run(marker);
        Driver.settle();
        assertEquals(tidy, design.text());
    }

    @Test
    void outlineAndPropertiesFollowTheCaretAndLeadBack() throws Exception {
        EditorDriver design = design().caretAt("return wheel");
        Tree outline = EditorDriver.outline();
        Driver.await("the op", () -> outline.getSelectionCount() == 1
                && outline.getSelection()[0].getText().equals("distance  op"));
        EditorDriver.select(outline.getItem(0), SWT.Selection);
        assertEquals("tracer.design:1 Pid", Driver.selection());

        design.caretAt("RUN-05");
        Driver.await("the spec", () -> EditorDriver.properties().contains("ID=RUN-05"));
        assertTrue(EditorDriver.properties().contains("Satisfied by=Tracer.Following -> Stopped"));
        EditorDriver.setProperty("Text", "Stop after \"one\" lap");
        assertTrue(Files.readString(scratch.resolve("lap/lap.usdm")).contains("spec RUN-05 \"Stop after \\\"one\\\" lap\"\n"));
        Driver.await("the new text", () -> EditorDriver.properties().contains("Text=Stop after \"one\" lap"));
    }

    @Test
    void marginShowsTheLastVerificationUntilItIsStale() throws Exception {
        EditorDriver design = design();
        EditorDriver specs = EditorDriver.open(project, "lap.usdm");
        assertTrue(design.hover("RUN-02").contains("Drive off within 20 ms of the start button"));
        Coverage coverage = Engine.evaluate(Models.load(project), VerifyRequest.standard(), Progress.NONE).coverage()
                .orElseThrow();
        Verified.from(project, coverage, coverage::explanation).publish();
        Driver.settle();
        assertTrue(specs.marginMarks().contains("RUN-02: verified"), specs.marginMarks()::toString);
        assertTrue(design.marginMarks().containsAll(List.of("Tracer.Waiting: executed",
                "Tracer.Following.OffLine -> OnLine (when light <= 98.0): never executed by any check")),
                        design.marginMarks()::toString);
        assertTrue(design.hover("RUN-02").contains("Status: verified\n"));

        design.caretAt("class Pid").type("\n");
        assertTrue(specs.marginMarks().contains("RUN-02: verified (out of date: the model has changed)"));
        design.undo();
        assertTrue(specs.marginMarks().contains("RUN-02: verified"));
    }
}
