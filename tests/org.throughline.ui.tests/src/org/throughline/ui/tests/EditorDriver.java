package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.PageBookView;
import org.eclipse.ui.texteditor.ITextEditor;
import org.throughline.ui.editor.CoverageMarks;
import org.throughline.ui.editor.Hover;
import org.throughline.ui.folder.Folders;

/** Works one model editor with key events, which pass through the workbench's key bindings as real ones do. */
final class EditorDriver {
    final ITextEditor editor;
    final StyledText widget;

    private EditorDriver(ITextEditor editor) {
        this.editor = editor;
        widget = (StyledText) editor.getAdapter(Control.class);
    }

    static EditorDriver open(IProject project, String file) throws Exception {
        EditorDriver driver = new EditorDriver(Driver.edit(project.getFile(file)));
        Driver.settle();
        return driver;
    }

    /** Opening a folder opens editors too. */
    static void closeAll(IProject project) throws CoreException {
        for (IFile file : Folders.modelFiles(project)) {
            Optional.ofNullable(ResourceUtil.findEditor(Driver.page(), file))
                    .ifPresent(open -> Driver.page().closeEditor(open, false));
        }
    }

    String text() {
        return Driver.document(editor).get();
    }

    /** Activates the editor, with the caret before the first such text. */
    EditorDriver caretAt(String text) throws Exception {
        return caret(offsetOf(text));
    }

    EditorDriver caretAfter(String text) throws Exception {
        return caret(offsetOf(text) + text.length());
    }

    private int offsetOf(String text) {
        assertTrue(text().contains(text), text);
        return text().indexOf(text);
    }

    private EditorDriver caret(int offset) throws Exception {
        Driver.page().activate(editor);
        editor.selectAndReveal(offset, 0);
        Driver.settle();
        return this;
    }

    EditorDriver type(String text) throws Exception {
        for (char character : text.toCharArray()) {
            key(widget, SWT.NONE, character == '\n' ? SWT.CR : character);
        }
        Driver.settle();
        return this;
    }

    /** Such as {@code press(SWT.MOD1, 'z')} or {@code press(SWT.NONE, SWT.F3)}. */
    EditorDriver press(int modifiers, int key) throws Exception {
        Driver.page().activate(editor);
        key(widget, modifiers, key);
        Driver.settle();
        return this;
    }

    static void key(Control control, int modifiers, int key) {
        Event event = new Event();
        event.stateMask = modifiers;
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        control.notifyListeners(SWT.KeyDown, event);
    }

    EditorDriver undo() throws Exception {
        return press(SWT.MOD1, 'z');
    }

    EditorDriver redo() throws Exception {
        Driver.page().activate(editor);
        editor.getAction(ActionFactory.REDO.getId()).run();
        Driver.settle();
        return this;
    }

    /** Renames what is at the caret. */
    void rename(String name) throws Exception {
        press(SWT.MOD2 | SWT.MOD3, 'r');
        answerRename(name);
    }

    /** Fills in the Rename dialog, wherever it was started. */
    static void answerRename(String name) throws Exception {
        Shell dialog = dialog("Rename");
        Driver.widgets(dialog, Text.class).get(0).setText(name);
        Driver.click(dialog, "OK");
        Driver.settle();
    }

    /** Closes the message of a refused edit, and returns it. */
    static String refusal(String title) throws Exception {
        Shell dialog = dialog(title);
        String message = Driver.widgets(dialog, Label.class).stream().map(Label::getText).collect(Collectors.joining());
        Driver.click(dialog, "OK");
        return message;
    }

    private static Shell dialog(String title) throws Exception {
        Supplier<Optional<Shell>> found = () -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals(title)).findFirst();
        Driver.await("the dialog " + title, () -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    /** The texts of the annotations of one type, in reading order; the text under those that have none. */
    List<String> annotations(String type) {
        IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        List<Annotation> found = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(found::add);
        return found.stream().filter(each -> each.getType().equals(type))
                .sorted(Comparator.comparingInt(each -> model.getPosition(each).offset))
                .map(each -> Objects.requireNonNullElseGet(each.getText(),
                        () -> text().substring(model.getPosition(each).offset).substring(0, model.getPosition(each).length)))
                                .toList();
    }

    List<String> marginMarks() {
        return annotations(CoverageMarks.TYPE);
    }

    String hover(String text) {
        Hover hover = new Hover();
        return (String) hover.getHoverInfo2(viewer(), hover.getHoverRegion(viewer(), offsetOf(text)));
    }

    ITextViewer viewer() {
        return editor.getAdapter(ITextViewer.class);
    }

    /** The rows of the Properties view, such as "Kind=state". */
    static List<String> properties() throws Exception {
        Driver.page().showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
        return Stream.of(treeOf(IPageLayout.ID_PROP_SHEET).getItems()).map(row -> row.getText(0) + "=" + row.getText(1)).toList();
    }

    /** Clicks a row of the Properties view, types over its value and presses Enter. */
    static void setProperty(String label, String value) throws Exception {
        Tree tree = treeOf(IPageLayout.ID_PROP_SHEET);
        select(Stream.of(tree.getItems()).filter(row -> row.getText(0).equals(label)).findFirst().orElseThrow(),
                SWT.DefaultSelection);
        Text field = Driver.widgets(tree, Text.class).stream().filter(Text::getVisible).findFirst().orElseThrow();
        field.setText(value);
        field.notifyListeners(SWT.DefaultSelection, new Event());
        Driver.settle();
    }

    static Tree outline() throws Exception {
        Driver.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        return treeOf(IPageLayout.ID_OUTLINE);
    }

    static void select(TreeItem row, int eventType) {
        row.getParent().setSelection(row);
        Event event = new Event();
        event.item = row;
        row.getParent().notifyListeners(eventType, event);
    }

    private static Tree treeOf(String view) {
        return (Tree) ((PageBookView) Driver.page().findView(view)).getCurrentPage().getControl();
    }
}
