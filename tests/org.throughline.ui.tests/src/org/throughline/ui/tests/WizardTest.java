package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.throughline.engine.ComponentChoices;
import org.throughline.engine.Engine;
import org.throughline.engine.Progress;
import org.throughline.exchange.ExportFormat;
import org.throughline.exchange.ImportFormat;
import org.throughline.lang.project.Project;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.output.Outcome;
import org.throughline.ui.output.OutputJob;
import org.throughline.ui.output.OutputView;
import org.throughline.ui.output.SystemViewer;

class WizardTest extends WorkbenchCase {
    @AfterEach
    void closeWizards() {
        Stream.of(Display.getCurrent().getShells()).filter(shell -> shell.getData() instanceof WizardDialog)
                .forEach(Shell::close);
    }

    private static String inFront() {
        return Driver.page().getActiveEditor().getEditorInput().getName();
    }

    @Test
    void newProjectOverwritesNothingAndCopiesAnExample() throws Exception {
        Path taken = copyOfExample("lap");
        WizardDriver wizard = WizardDriver.open("newProject").type("Location:", scratch.toString());
        assertEquals(taken + " is already in use. Choose another name.", wizard.type("Name:", "lap").objection());
        assertEquals("\"a/b\" cannot be the name of a folder.", wizard.type("Name:", "a/b").objection());
        wizard.type("Name:", "mine").click("A copy of an example").pick("Example:", "first-lap").finish();
        assertEquals(Files.readString(Driver.EXAMPLE.resolve("lap.usdm")), Files.readString(scratch.resolve("mine/lap.usdm")));
        assertEquals("tracer.design", inFront());
    }

    @Test
    void newFilesInAnEmptyProjectAreValid() throws Exception {
        IProject project = WizardDriver.newProject(scratch.resolve("blank"), "Empty");
        assertEquals("requirements.usdm", inFront());
        for (String extension : List.of("usdm", "design", "sim")) {
            WizardDriver wizard = WizardDriver.open("new." + extension);
            assertTrue(wizard.type("File name:", ".arm." + extension).objection().contains("no part of the model"));
            wizard.type("File name:", "arm").finish();
            assertEquals("arm." + extension, inFront());
        }
        Project model = Engine.open(Folders.pathOf(project));
        assertFalse(model.hasErrors(), model.diagnostics().toString());
        assertEquals(List.of("Arm"), ComponentChoices.toGenerate(model));
        assertEquals(1, model.checks().size());
    }

    @Test
    void everyFormatHasItsWizards() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Stream.of(ImportFormat.values()).forEach(format -> assertNotNull(workbench.getImportWizardRegistry()
                .findWizard("org.throughline.ui.import." + format.name().toLowerCase(Locale.ROOT)), format.name()));
        Stream.of(ExportFormat.values()).forEach(format -> assertNotNull(workbench.getExportWizardRegistry()
                .findWizard("org.throughline.ui.export." + format.name().toLowerCase(Locale.ROOT)), format.name()));
    }

    @Test
    void whatIsExportedImportsIntoANewProject() throws Exception {
        Path folder = copyOfExample("lap");
        Driver.open(folder);
        WizardDriver export = WizardDriver.open("export.reqif");
        assertTrue(export.type("File:", "lap.usdm").objection().contains("model file"));
        export.type("File:", "out/lap.reqif").finish();
        assertTrue(WizardDriver.output().contains("written | " + Path.of("out", "lap.reqif")), WizardDriver.output().toString());
        assertTrue(Driver.projectOf(folder).orElseThrow().getFile("out/lap.reqif").exists());
        WizardDriver.open("export.scxml").pick("Component:", "Tracer").type("File:", "out/tracer.scxml").finish();
        assertTrue(Files.readString(folder.resolve("out/tracer.scxml")).contains("<scxml"));

        WizardDriver.open("import.reqif").type("Files:", folder.resolve("out/lap.reqif").toString())
                .type("Into folder:", scratch.resolve("copy").toString()).finish();
        assertEquals("Imported into " + scratch.resolve("copy"), WizardDriver.headline());
        assertTrue(Driver.document((ITextEditor) Driver.page().getActiveEditor()).get().contains("Pass all four gates in order"));
        assertEquals("copy", CurrentProject.of(Driver.page()).orElseThrow().getName());
    }

    @Test
    void anExistingFileIsReplacedOnlyWhenTheUserAgrees() throws Exception {
        Path folder = copyOfExample("lap");
        Path file = Files.writeString(folder.resolve("lap.puml"), "mine");
        Driver.open(folder);
        WizardDriver wizard = WizardDriver.open("export.plantuml").type("File:", "lap.puml");
        Driver.answer("Cancel");
        wizard.finish();
        assertEquals("mine", Files.readString(file));
        Driver.answer("Replace");
        wizard.finish();
        assertTrue(Files.readString(file).contains("@startuml"));
    }

    @Test
    void aBadImportWritesNothingAndLeadsToItsError() throws Exception {
        Path input = Files.writeString(scratch.resolve("door.scxml"), """
                <scxml xmlns="http://www.w3.org/2005/07/scxml" version="1.0">
                  <state id="Open">
                    <transition event="close" target="Nowhere"/>
                  </state>
                </scxml>
                """);
        WizardDriver wizard = WizardDriver.open("import.scxml").type("Into folder:", scratch.resolve("door").toString());
        assertEquals("There is no file " + input + "x.", wizard.type("Files:", input + "x").objection());
        wizard.type("Files:", input.toString()).finish();
        assertEquals("Nothing was imported.", WizardDriver.headline());
        assertFalse(Files.exists(scratch.resolve("door")));
        WizardDriver.openOutput("Nowhere");
        assertTrue(Driver.selection().startsWith("door.scxml:3"), Driver.selection());
    }

    @Test
    void generatedCodeIsListedAndOpensAndErrorsAreLocated() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        assertEquals("Generated Tracer in " + Path.of("build", "generated", "java"), WizardDriver.generate("Java"));
        WizardDriver.openOutput("Tracer.java");
        assertEquals("Tracer.java", inFront());
        StyledText code = (StyledText) Driver.page().getActiveEditor().getAdapter(Control.class);
        assertEquals(Ui.colour("keyword"), code.getStyleRangeAtOffset(code.getText().indexOf("public ")).foreground);
        assertEquals(project, ResourceUtil.getFile(Driver.page().getActiveEditor().getEditorInput()).getProject());

        Driver.choose("Run", "Generate Again");
        Driver.settle();
        assertTrue(WizardDriver.output().stream().allMatch(row -> row.startsWith("unchanged")), WizardDriver.output().toString());

        Driver.replace(Driver.edit(project.getFile("tracer.design")), "RUN-03", "RUN-99");
        Driver.choose("Run", "Generate Again");
        Driver.settle();
        assertEquals("No code was generated.", WizardDriver.headline());
        WizardDriver.openOutput("RUN-99");
        assertEquals("tracer.design:1 RUN-99", Driver.selection());
    }

    @Test
    void diagramsAreExportedAndOpenInTheSystemsProgram() throws Exception {
        IProject project = Driver.open(copyOfExample("lap"));
        WizardDriver.open("export.svg").click("Run the checks").finish();
        IResource[] files = project.getFolder("build/diagrams").members();
        IFile svg = (IFile) Stream.of(files).filter(file -> file.getName().endsWith(".svg")).findFirst().orElseThrow();
        assertTrue(WizardDriver.output().contains("written | " + svg.getName()));
        assertEquals(SystemViewer.ID, IDE.getEditorDescriptor(svg, true, false).getId());
        assertEquals(SystemViewer.ID, IDE.getEditorDescriptor("index.html", true, false).getId());
        assertTrue(IDE.getEditorDescriptor("OneLap.run.json", true, false).isInternal());
    }

    @Test
    void aCancelledJobSaysSo() throws Exception {
        new OutputJob("Waiting", "Refused", Driver.page(), scratch) {
            @Override
            protected Outcome work(Progress progress) {
                while (!progress.cancelled()) {
                    LockSupport.parkNanos(1_000_000);
                }
                throw new CancellationException();
            }
        }.schedule();
        Driver.await("the job to show", () -> Driver.page().findView(OutputView.ID) != null
                && WizardDriver.headline().equals("Waiting"));
        Driver.click(Driver.widgets("Output", CLabel.class).get(0).getParent(), "Cancel");
        Driver.settle();
        assertEquals("Cancelled, and nothing was written: Waiting", WizardDriver.headline());
    }
}
