package org.throughline.ui.trace.sheet;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.throughline.trace.table.Folds.Shown;
import org.throughline.trace.table.Nested;
import org.throughline.ui.Ui;

/** Gives a sheet the mouse and the keys of a tree. */
final class SheetInput<R extends Nested> {
    private final Sheet<R> sheet;
    private boolean pressUsed;
    private String tip = "";

    SheetInput(Sheet<R> sheet) {
        this.sheet = sheet;
    }

    void install() {
        sheet.addListener(SWT.MouseDown, this::press);
        sheet.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && !pressUsed && sheet.indexAt(new Point(event.x, event.y)) >= 0) {
                open();
            }
        });
        sheet.addListener(SWT.MouseMove, event -> hover(new Point(event.x, event.y)));
        sheet.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.SHIFT) == 0) {
                event.doit = false;
                sheet.scrollBy(-event.count * sheet.lineHeight());
                hover(new Point(event.x, event.y));
            }
        });
        sheet.addListener(SWT.KeyDown, event -> event.doit = !(sheet.key(event) || key(event)));
        sheet.addListener(SWT.Traverse,
                event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        sheet.addListener(SWT.FocusIn, event -> sheet.redraw());
        sheet.addListener(SWT.FocusOut, event -> sheet.redraw());
        sheet.addListener(SWT.MenuDetect, event -> {
            showTip("");
            if (event.detail == SWT.MENU_KEYBOARD && sheet.selection().isPresent()) {
                Rectangle row = sheet.reveal(sheet.selection().get().key());
                Point corner = sheet.toDisplay(row.x + sheet.lineHeight(), row.y + sheet.lineHeight());
                event.x = corner.x;
                event.y = corner.y;
            }
        });
    }

    private void press(Event event) {
        Point at = new Point(event.x, event.y);
        sheet.setFocus();
        int index = sheet.indexAt(at);
        // Telling of the selection may move the rows, so the press is answered first.
        pressUsed = event.button == 1 && sheet.press(at);
        if (index >= 0 && !sheet.isDisposed()) {
            sheet.choose(index, false, !pressUsed);
        }
    }

    private void hover(Point at) {
        sheet.setCursor(sheet.isClickable(at) ? sheet.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        showTip(sheet.tipAt(at));
    }

    private void showTip(String wanted) {
        if (!wanted.equals(tip)) {
            tip = wanted;
            sheet.setToolTipText(tip.isEmpty() ? null : Ui.literal(tip));
        }
    }

    private boolean key(Event event) {
        int current = sheet.selectedIndex();
        int page = Math.max(1, sheet.getVerticalBar().getThumb());
        switch (event.keyCode) {
            case SWT.ARROW_UP -> moveTo(current - 1);
            case SWT.ARROW_DOWN -> moveTo(current + 1);
            case SWT.PAGE_UP -> moveTo(current - page);
            case SWT.PAGE_DOWN -> moveTo(current + page);
            case SWT.HOME -> moveTo(0);
            case SWT.END -> moveTo(Integer.MAX_VALUE);
            case SWT.CR, SWT.KEYPAD_CR -> open();
            case SWT.ARROW_LEFT -> fold(true);
            case SWT.ARROW_RIGHT -> fold(false);
            default -> {
                if (event.character != '-' && event.character != '+') {
                    return false;
                }
                fold(event.character == '-');
            }
        }
        return true;
    }

    /** Folding what is folded, or has no children, goes to its parent. */
    private void fold(boolean folded) {
        int index = sheet.selectedIndex();
        if (index < 0) {
            return;
        }
        Shown<R> row = sheet.shown().get(index);
        if (row.parent() && row.folded() != folded) {
            sheet.toggleFold(row.row());
        } else if (folded && row.row().depth() > 0) {
            while (index > 0 && sheet.shown().get(index).row().depth() >= row.row().depth()) {
                index--;
            }
            moveTo(index);
        }
    }

    private void moveTo(int index) {
        sheet.choose(index, true, true);
    }

    private void open() {
        if (sheet.selection().isPresent()) {
            sheet.notifyListeners(SWT.DefaultSelection, new Event());
        }
    }
}
