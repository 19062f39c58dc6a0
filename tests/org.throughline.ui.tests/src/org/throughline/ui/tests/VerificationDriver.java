package org.throughline.ui.tests;

import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.handlers.IHandlerService;
import org.throughline.ui.trace.sheet.Box;
import org.throughline.ui.trace.verify.ResultRow;
import org.throughline.ui.trace.verify.ResultSheet;
import org.throughline.ui.trace.verify.VerificationView;
import org.throughline.ui.trace.verify.VerifyOnSave;

/** Works the Verification view. Rows go by the text of their first cell. */
final class VerificationDriver extends SheetDriver<ResultRow> {
    private static final String TITLE = "Verification";

    private final ResultSheet results;

    private VerificationDriver(ResultSheet sheet) {
        super(TITLE, sheet);
        results = sheet;
    }

    static VerificationDriver show() throws Exception {
        return new VerificationDriver(show(VerificationView.ID, TITLE, ResultSheet.class));
    }

    /** Presses the toolbar's button, which saves first, and waits for the verdict and the report. */
    static VerificationDriver verify() throws Exception {
        Driver.press("Verify");
        Driver.settle();
        return new VerificationDriver(Driver.widgets(TITLE, ResultSheet.class).get(0));
    }

    static void toggleVerifyOnSave() throws Exception {
        Driver.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(VerifyOnSave.COMMAND, null);
    }

    String summary() {
        return Driver.widgets(TITLE, Label.class).get(0).getText();
    }

    ResultRow row(String name) {
        return results.shownRows().stream().filter(row -> row.name().equals(name)).findFirst()
                .orElseThrow(() -> new AssertionError("no row '" + name + "' in " + lines()));
    }

    /** Such as "RUN-01 verified", for each row under "Specs" or "Checks". */
    List<String> statuses(String heading) {
        return results.shownRows().stream().dropWhile(row -> !row.name().equals(heading)).skip(1)
                .takeWhile(row -> row.depth() > 0).filter(row -> row.depth() == 1).map(row -> row.name() + " " + row.status())
                .toList();
    }

    void open(String name) throws Exception {
        select(row(name).key());
        key(SWT.CR);
    }

    /** Clicks the row's time. */
    void replay(String name) throws Exception {
        Box time = results.boxesOf(row(name)).stream().filter(box -> box.link().isPresent()).findFirst().orElseThrow();
        click(results, time.left() + 2, results.reveal(row(name).key()).y + 2);
        Driver.settle();
    }
}
