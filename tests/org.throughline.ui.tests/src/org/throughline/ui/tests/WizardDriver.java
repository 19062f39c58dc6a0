package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardDescriptor;

/** Fills in a wizard by the labels that the user sees, and reads the Output view afterwards. */
record WizardDriver(WizardDialog dialog) {
    /** Starts a New, Import or Export wizard, as picking it from the platform's list does. */
    static WizardDriver open(String id) throws Exception {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWizardDescriptor entry = Stream.of(workbench.getNewWizardRegistry(), workbench.getImportWizardRegistry(),
                workbench.getExportWizardRegistry()).map(registry -> registry.findWizard("org.throughline.ui." + id))
                .filter(Objects::nonNull).findFirst().orElseThrow(() -> new AssertionError("no wizard " + id));
        IWorkbenchWizard wizard = entry.createWizard();
        wizard.init(workbench, StructuredSelection.EMPTY);
        WizardDialog dialog = new WizardDialog(Driver.page().getWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
        return showing();
    }

    /** The wizard that a button or a menu item has opened. */
    static WizardDriver showing() throws Exception {
        Driver.settle();
        return Stream.of(Display.getCurrent().getShells()).map(Shell::getData).filter(WizardDialog.class::isInstance)
                .map(dialog -> new WizardDriver((WizardDialog) dialog)).findFirst().orElseThrow();
    }

    /** @param contents "Starter" or "Empty" */
    static IProject newProject(Path folder, String contents) throws Exception {
        open("newProject").type("Location:", folder.getParent().toString()).type("Name:", folder.getFileName().toString())
                .click(contents).finish();
        return Driver.projectOf(folder).orElseThrow();
    }

    /** Presses Generate on the tool bar for the current project, and returns the Output view's headline. */
    static String generate(String target) throws Exception {
        Driver.press("Generate");
        showing().pick("Target:", target).finish();
        return headline();
    }

    static String headline() {
        return Driver.widgets("Output", CLabel.class).get(0).getText();
    }

    /** The Output view's rows, with their cells joined by " | ". */
    static List<String> output() {
        return Stream.of(outputTable().getItems()).map(row -> Stream.of(row.getText(0), row.getText(1), row.getText(2))
                .filter(cell -> !cell.isEmpty()).collect(Collectors.joining(" | "))).toList();
    }

    /** Double-clicks the first row of the Output view that holds the text. */
    static void openOutput(String text) throws Exception {
        Table table = outputTable();
        table.setSelection(output().indexOf(output().stream().filter(row -> row.contains(text)).findFirst().orElseThrow()));
        Event event = new Event();
        event.item = table.getSelection()[0];
        table.notifyListeners(SWT.DefaultSelection, event);
        Driver.settle();
    }

    WizardDriver type(String label, String text) {
        field(label, Text.class).setText(text);
        return this;
    }

    WizardDriver pick(String label, String start) throws Exception {
        Combo combo = field(label, Combo.class);
        combo.select(combo.indexOf(choices(label).stream().filter(item -> item.startsWith(start)).findFirst().orElseThrow()));
        combo.notifyListeners(SWT.Selection, new Event());
        Driver.settle();
        return this;
    }

    List<String> choices(String label) {
        return List.of(field(label, Combo.class).getItems());
    }

    WizardDriver click(String label) {
        Driver.click(dialog.getShell(), label);
        return this;
    }

    /** What the page says against finishing, which it must then not allow. */
    String objection() {
        assertFalse(dialog.getCurrentPage().isPageComplete());
        return dialog.getCurrentPage().getErrorMessage();
    }

    void finish() throws Exception {
        click("Finish");
        Driver.settle();
    }

    private <T> T field(String label, Class<T> type) {
        return Driver.widgets(dialog.getCurrentPage().getControl(), Control.class).stream()
                .dropWhile(one -> !(one instanceof Label name && Driver.labelOf(name.getText()).equals(label)))
                .filter(type::isInstance).map(type::cast).findFirst().orElseThrow(() -> new AssertionError("no field " + label));
    }

    private static Table outputTable() {
        return Driver.widgets("Output", Table.class).get(0);
    }
}
