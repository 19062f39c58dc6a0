package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.throughline.trace.table.Row;
import org.throughline.ui.trace.requirements.RequirementsView;
import org.throughline.ui.trace.requirements.UsdmSheet;
import org.throughline.ui.trace.view.Words;

/** Works the Requirements view. */
final class RequirementsDriver extends SheetDriver<Row> {
    private static final String TITLE = "Requirements";

    private RequirementsDriver(UsdmSheet sheet) {
        super(TITLE, sheet);
    }

    static RequirementsDriver show() throws Exception {
        return new RequirementsDriver(show(RequirementsView.ID, TITLE, UsdmSheet.class));
    }

    /** Of the requirements and specs that show. */
    List<String> ids() {
        return sheet().shownRows().stream().filter(row -> row.standing().isPresent()).map(Row::id).toList();
    }

    /** Such as "verified, suspect". */
    String status(String id) {
        return Words.status(sheet().shownRows().stream().filter(row -> row.key().equals(id)).findFirst().orElseThrow()
                .standing().orElseThrow());
    }

    /** Beside or inside the row with that ID. Returns the ID that the dialog offered, which the spec gets. */
    String addSpec(String at, String text) throws Exception {
        select(at);
        key(SWT.INSERT);
        Shell dialog = Arrays.stream(Display.getCurrent().getShells()).filter(shell -> shell.getText().equals("Add Spec"))
                .findFirst().orElseThrow();
        List<Text> fields = Driver.widgets(dialog, Text.class);
        String id = fields.get(0).getText();
        assertFalse(dialog.getDefaultButton().isEnabled(), "OK without a text");
        fields.get(1).setText(text);
        Driver.click(dialog, "OK");
        Driver.settle();
        return id;
    }
}
