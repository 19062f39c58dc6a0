package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.throughline.ui.Ui;
import org.throughline.ui.editor.Completions;
import org.throughline.ui.output.OutputView;
import org.throughline.ui.trace.verify.Verdict;
import org.throughline.ui.trace.verify.VerifyState;

/** What is in sight and in reach on a small screen. */
class WindowTest extends WorkbenchCase {
    @Test
    void outputComesInFrontOfTheViewThatHasTheFocus() throws Exception {
        Driver.open(copyOfExample("lap"));
        VerificationDriver.show();
        WizardDriver.generate("Java");
        assertTrue(Driver.page().isPartVisible(Driver.page().findView(OutputView.ID)));
    }

    @Test
    void paletteKeepsItsMainLabelsAndWatchesTheirColumnsBesideTheSimulator() throws Exception {
        Driver.page().resetPerspective();
        DiagramDriver.open(Driver.open(copyOfExample("lap")));
        DiagramDriver.choose("State machine: Tracer");
        SimulatorDriver.runPaused();
        Driver.await("the diagram to give way", () -> DiagramDriver.canvas().getSize().y < 300);
        List<String> labels = Driver.widgets("Diagram", ToolBar.class).stream().flatMap(bar -> Arrays.stream(bar.getItems()))
                .map(ToolItem::getText).toList();
        assertTrue(labels.containsAll(List.of("State", "Transition")), labels.toString());

        SimulatorDriver.click("Pin");
        SimulatorDriver.setParam("power", "30");
        Tree values = Driver.widgets("Watches", Tree.class).get(0);
        List<Integer> widths = Arrays.stream(values.getColumns()).map(TreeColumn::getWidth).toList();
        assertTrue(widths.get(2) > 0 && widths.get(0) + widths.get(1) + widths.get(2) <= values.getClientArea().width,
                widths + " in " + values.getClientArea());
        Driver.page().hideView(SimulatorDriver.view());
    }

    @Test
    void toolBarHasNoAnnotationButtons() throws Exception {
        Driver.open(copyOfExample("lap"));
        assertEquals(List.of(), Driver.widgets(Driver.page().getWorkbenchWindow().getShell(), ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems())).map(ToolItem::getToolTipText).filter(Objects::nonNull)
                .filter(tip -> tip.contains("Annotation")).toList());
    }

    @Test
    void controlYRedoes() throws Exception {
        KeySequence keys = KeySequence.getInstance(SWT.getPlatform().equals("cocoa") ? "M1+M2+Z" : "M1+Y");
        assertEquals(ActionFactory.REDO.getCommandId(),
                PlatformUI.getWorkbench().getService(IBindingService.class).getPerfectMatch(keys).getParameterizedCommand()
                        .getId());
    }

    /** An open list of proposals would take the Enter after a brace or a number. */
    @Test
    void typingAloneOpensNoProposals() {
        assertEquals(0, new Completions().getCompletionProposalAutoActivationCharacters().length);
        assertFalse(Platform.getPreferencesService().getBoolean("org.eclipse.ui.genericeditor",
                "contentAssistant.autoActivationOnType", true, null));
    }

    @Test
    void verifyingNothingEarnsNoTick() throws Exception {
        Path folder = Files.createDirectories(scratch.resolve("blank"));
        Files.writeString(folder.resolve("a.usdm"), "");
        IProject project = Driver.open(folder);
        VerificationDriver.verify();
        assertEquals(Ui.icon(Verdict.class, "pending"), VerifyState.of(project).lastRun().orElseThrow().icon());
    }

    /** Quick Access reads them too. One that lacks its parent is logged. */
    @Test
    void preferencePagesAreReadWithoutComplaint() {
        assertTrue(PlatformUI.getWorkbench().getPreferenceManager().getRootSubNodes().length > 0);
    }
}
