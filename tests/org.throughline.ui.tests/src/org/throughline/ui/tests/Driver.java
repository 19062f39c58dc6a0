package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.folder.OpenFolderJob;
import org.throughline.ui.model.Markers;

/** Works the real workbench as a user would, from its UI thread. */
final class Driver {
    static final Path EXAMPLE = Path.of(System.getProperty("throughline.root"), "examples", "first-lap");
    private static final long PATIENCE_SECONDS = 90;

    private Driver() {
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Runs the event loop until the condition holds. */
    static void await(String what, Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.call()) {
            assertTrue(System.nanoTime() < end, "gave up waiting for " + what);
            if (!Display.getCurrent().readAndDispatch()) {
                Thread.sleep(5);
            }
        }
    }

    /** Waits for the jobs, and for what they left to the UI thread. */
    static void settle() throws Exception {
        do {
            await("the jobs to end", () -> Job.getJobManager().find(Ui.JOBS).length == 0);
            AtomicBoolean drained = new AtomicBoolean();
            Display.getCurrent().asyncExec(() -> drained.set(true));
            await("the event queue", drained::get);
        } while (Job.getJobManager().find(Ui.JOBS).length > 0 || Display.getCurrent().readAndDispatch());
    }

    static IProject open(Path folder) throws Exception {
        new OpenFolderJob(folder, page()).schedule();
        settle();
        return projectOf(folder).orElseThrow();
    }

    static Optional<IProject> projectOf(Path folder) throws IOException {
        Path real = folder.toRealPath();
        return Folders.openProjects().stream().filter(project -> Folders.pathOf(project).equals(real)).findFirst();
    }

    static ITextEditor edit(IFile file) throws PartInitException {
        return (ITextEditor) IDE.openEditor(page(), file);
    }

    static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    static void replace(ITextEditor editor, String old, String replacement) throws BadLocationException {
        document(editor).replace(document(editor).get().indexOf(old), old.length(), replacement);
    }

    /** The file, line and text selected in the editor in front. */
    static String selection() {
        IEditorPart editor = page().getActiveEditor();
        ITextSelection selection = (ITextSelection) editor.getSite().getSelectionProvider().getSelection();
        return editor.getEditorInput().getName() + ":" + (selection.getStartLine() + 1) + " " + selection.getText();
    }

    static List<IMarker> errors(IResource resource) throws CoreException {
        return Arrays.stream(resource.findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR).toList();
    }

    /** Presses a button of the main toolbar. */
    static void press(String label) {
        widgets(page().getWorkbenchWindow().getShell(), ToolBar.class).stream().flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> item.getText().equals(label)).findFirst().orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Opens the menus along a path such as "Help", "Welcome", and returns the last item. */
    static MenuItem menuItem(String... path) {
        Menu menu = page().getWorkbenchWindow().getShell().getMenuBar();
        MenuItem found = null;
        for (String label : path) {
            menu = found == null ? menu : opened(found);
            found = Arrays.stream(menu.getItems()).filter(item -> labelOf(item.getText()).equals(label)).findFirst()
                    .orElseThrow(() -> new AssertionError("no menu item " + label));
        }
        return found;
    }

    /** The labels in the menu at the end of a path. */
    static List<String> menu(String... path) {
        return Arrays.stream(opened(menuItem(path)).getItems()).map(item -> labelOf(item.getText()))
                .filter(label -> !label.isEmpty()).toList();
    }

    static void choose(String... path) {
        menuItem(path).notifyListeners(SWT.Selection, new Event());
    }

    /** Clicks a push button or a check box, or picks a radio button. */
    static void click(Control root, String label) {
        Button button = widgets(root, Button.class).stream().filter(one -> labelOf(one.getText()).startsWith(label)).findFirst()
                .orElseThrow(() -> new AssertionError("no button " + label));
        assertTrue(button.isEnabled(), label + " is enabled");
        if ((button.getStyle() & SWT.RADIO) != 0) {
            widgets(button.getParent(), Button.class).stream().filter(one -> (one.getStyle() & SWT.RADIO) != 0)
                    .forEach(one -> one.setSelection(false));
        }
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }

    /** Presses a button of the next dialog that offers it, while the caller is held up in the action that opens it. */
    static void answer(String label) {
        Display display = Display.getCurrent();
        display.timerExec(20, () -> Arrays.stream(display.getShells()).filter(shell -> shell.isVisible()
                && shell.getData() instanceof Dialog && !(shell.getData() instanceof WizardDialog)
                && widgets(shell, Button.class).stream().anyMatch(button -> labelOf(button.getText()).startsWith(label)))
                .findFirst().ifPresentOrElse(shell -> click(shell, label), () -> answer(label)));
    }

    /** Without its mnemonic and its key. */
    static String labelOf(String text) {
        return LegacyActionTools.removeMnemonics(text.replaceFirst("\t.*", ""));
    }

    private static Menu opened(MenuItem item) {
        item.getMenu().notifyListeners(SWT.Show, new Event());
        return item.getMenu();
    }

    /** The widgets of a view that is showing. */
    static <T> List<T> widgets(String viewTitle, Class<T> type) {
        CTabItem tab = widgets(page().getWorkbenchWindow().getShell(), CTabFolder.class).stream()
                .flatMap(folder -> Arrays.stream(folder.getItems())).filter(item -> item.getText().equals(viewTitle))
                .findFirst().orElseThrow();
        return widgets(tab.getControl(), type);
    }

    static <T> List<T> widgets(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(widgets(child, type)));
        }
        return found;
    }
}
