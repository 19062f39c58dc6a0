package org.throughline.ui.tests;

import java.util.Arrays;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.throughline.trace.table.Nested;
import org.throughline.ui.trace.sheet.Sheet;

/** The gestures that the Requirements, Matrix and Verification views share. */
class SheetDriver<R extends Nested> {
    private final String title;
    private final Sheet<R> sheet;

    /** The view must be showing. */
    SheetDriver(String title, Sheet<R> sheet) {
        this.title = title;
        this.sheet = sheet;
    }

    static <S> S show(String viewId, String title, Class<S> type) throws Exception {
        Driver.page().showView(viewId);
        Driver.settle();
        return Driver.widgets(title, type).get(0);
    }

    Sheet<R> sheet() {
        return sheet;
    }

    /** The rows that are not filtered or folded away, with " | " between the cells that have text. */
    List<String> lines() {
        return sheet.shownRows().stream().map(row -> sheet.describe(row).strip().replaceAll("\t+", " | ")).toList();
    }

    void select(String key) {
        Rectangle row = sheet.reveal(key);
        click(sheet, sheet.lineHeight() * 4, row.y + 2);
    }

    void key(int code) throws Exception {
        Event event = new Event();
        event.keyCode = code;
        event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
        sheet.notifyListeners(SWT.KeyDown, event);
        Driver.settle();
    }

    /** The text of the bar below the table. */
    String trail() {
        return bar().getText().replace('\u00a0', ' ');
    }

    /** Clicks the link in that bar that starts with the text. */
    void follow(String link) throws Exception {
        StyledText bar = bar();
        bar.getShell().layout(true, true);
        int start = Arrays.stream(bar.getStyleRanges()).filter(style -> style.underline && trail().startsWith(link, style.start))
                .findFirst().orElseThrow(() -> new AssertionError("no link '" + link + "' in: " + trail())).start;
        Point at = bar.getLocationAtOffset(start + 1);
        click(bar, at.x, at.y + 2);
        Driver.settle();
    }

    /** From the context menu of the selected row. */
    void choose(String label) throws Exception {
        sheet.getMenu().notifyListeners(SWT.Show, new Event());
        Arrays.stream(sheet.getMenu().getItems()).filter(item -> Driver.labelOf(item.getText()).equals(label)).findFirst()
                .orElseThrow().notifyListeners(SWT.Selection, new Event());
        Driver.settle();
    }

    void filter(String words) {
        Driver.widgets(title, Text.class).get(0).setText(words);
    }

    /** A status, a layer or a package, as its list has it. */
    void filterBy(String label) {
        Combo combo = Driver.widgets(title, Combo.class).stream().filter(one -> one.indexOf(label) >= 0).findFirst()
                .orElseThrow();
        combo.select(combo.indexOf(label));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    /** As Ctrl+Z does while the view is active. */
    void undo() throws Exception {
        Driver.page().getWorkbenchWindow().getService(IHandlerService.class)
                .executeCommand(ActionFactory.UNDO.getCommandId(), null);
        Driver.settle();
    }

    static void click(Control control, int x, int y) {
        for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
            Event event = new Event();
            event.button = 1;
            event.count = 1;
            event.x = x;
            event.y = y;
            control.notifyListeners(type, event);
        }
    }

    private StyledText bar() {
        return Driver.widgets(title, StyledText.class).get(0);
    }
}
