package org.throughline.ui.tests;

import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.throughline.trace.table.Cell;
import org.throughline.trace.table.Row;
import org.throughline.ui.trace.matrix.MatrixSheet;
import org.throughline.ui.trace.matrix.MatrixView;

/** Works the Matrix view. Elements go by their full names, such as "Tracer.Following". */
final class MatrixDriver extends SheetDriver<Row> {
    private static final String TITLE = "Matrix";

    private final MatrixSheet matrix;

    private MatrixDriver(MatrixSheet sheet) {
        super(TITLE, sheet);
        matrix = sheet;
    }

    static MatrixDriver show() throws Exception {
        return new MatrixDriver(show(MatrixView.ID, TITLE, MatrixSheet.class));
    }

    /** A collapsed group counts as its first element. */
    List<String> columns() {
        return matrix.columns().slots().stream().map(slot -> slot.first().name()).toList();
    }

    List<String> specs() {
        return matrix.shownRows().stream().filter(Row::takesLinks).map(Row::id).toList();
    }

    List<String> links(String id) {
        return matrix.shownRows().stream().filter(row -> row.key().equals(id)).flatMap(row -> row.cells().stream())
                .map(Cell::element).toList();
    }

    /** Does not wait for the edit. */
    void press(String id, String element) {
        Rectangle row = matrix.reveal(id);
        click(matrix, matrix.revealColumn(element).x + 2, row.y + 2);
    }

    /** Adds or removes the link. */
    void toggle(String id, String element) throws Exception {
        press(id, element);
        Driver.settle();
    }

    /** Collapses or expands the class that holds the element. */
    void toggleClassOf(String element) {
        Rectangle title = matrix.revealColumn(element);
        click(matrix, title.x + 2, title.y - 2);
    }

    void linkedOnly(boolean wanted) {
        Button box = Driver.widgets(TITLE, Button.class).get(0);
        box.setSelection(wanted);
        box.notifyListeners(SWT.Selection, new Event());
    }
}
