package org.throughline.ui.trace.view;

import java.util.function.BiConsumer;
import java.util.function.Predicate;

import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.throughline.trace.table.Row;
import org.throughline.ui.Ui;
import org.throughline.ui.trace.Messages;

/** Asks for a new spec's text, and offers an ID. */
final class AddSpecDialog extends StatusDialog {
    private static final int TEXT_WIDTH = 460;

    private final Row holder;
    private final String offeredId;
    private final Predicate<String> taken;
    private final BiConsumer<String, String> receiver;
    private Text id;
    private Text text;

    /** @param receiver gets the ID and the text */
    AddSpecDialog(Shell parent, Row holder, String offeredId, Predicate<String> taken, BiConsumer<String, String> receiver) {
        super(parent);
        this.holder = holder;
        this.offeredId = offeredId;
        this.taken = taken;
        this.receiver = receiver;
        setTitle(Messages.addSpecTitle);
        setHelpAvailable(false);
        setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(area);
        Label where = new Label(area, SWT.WRAP);
        where.setText(Ui.literal(NLS.bind(Messages.addSpecInto, (holder.id() + " " + holder.text()).strip())));
        GridDataFactory.fillDefaults().span(2, 1).hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(where);
        id = field(area, Messages.addSpecId, offeredId);
        text = field(area, Messages.addSpecText, "");
        text.setFocus();
        validate();
        return area;
    }

    @Override
    protected void okPressed() {
        receiver.accept(id.getText().strip(), text.getText().strip());
        super.okPressed();
    }

    private Text field(Composite area, String label, String value) {
        new Label(area, SWT.NONE).setText(label);
        Text field = new Text(area, SWT.BORDER);
        field.setText(value);
        field.addListener(SWT.Modify, event -> validate());
        GridDataFactory.fillDefaults().grab(true, false).hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(field);
        return field;
    }

    private void validate() {
        if (taken.test(id.getText().strip())) {
            updateStatus(Status.error(NLS.bind(Messages.idTaken, id.getText().strip())));
        } else {
            // A field that is still empty is no mistake yet, so it only holds back the button.
            updateStatus(id.getText().isBlank() || text.getText().isBlank() ? Status.error("") : Status.OK_STATUS);
        }
    }
}
