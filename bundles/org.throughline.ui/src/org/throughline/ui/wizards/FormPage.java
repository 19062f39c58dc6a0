package org.throughline.ui.wizards;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A wizard page of labelled rows, checked whenever one of them changes. */
abstract class FormPage extends WizardPage {
    private static final int FIELD_WIDTH = 380;

    private Composite area;
    private boolean filling;

    FormPage(String title, String description) {
        super(title, title, null);
        setDescription(description);
    }

    /** Adds the rows. */
    protected abstract void fill();

    /** What stops the user from finishing. An empty text stands for something not yet entered, which is no error. */
    protected abstract Optional<String> obstacle();

    @Override
    public final void createControl(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).spacing(8, 8).applyTo(area);
        filling = true;
        fill();
        filling = false;
        setControl(area);
        check();
    }

    protected final void check() {
        if (filling) {
            return;
        }
        Optional<String> obstacle;
        try {
            obstacle = obstacle();
        } catch (InvalidPathException e) {
            obstacle = Optional.of(NLS.bind(Messages.badPath, e.getInput()));
        }
        setErrorMessage(obstacle.filter(text -> !text.isEmpty()).orElse(null));
        setPageComplete(obstacle.isEmpty());
    }

    protected final Composite area() {
        return area;
    }

    protected final Text text(String label, String value) {
        Text text = field(label, value);
        ((GridData) text.getLayoutData()).horizontalSpan = 2;
        return text;
    }

    protected final Text folder(String label, String value) {
        return browsable(label, value, current -> {
            DirectoryDialog dialog = new DirectoryDialog(getShell(), SWT.SHEET);
            dialog.setFilterPath(current);
            return dialog.openDialog();
        });
    }

    protected final Text browsable(String label, String value, Function<String, Optional<String>> browse) {
        Text text = field(label, value);
        WidgetFactory.button(SWT.PUSH).text(Messages.browse).layoutData(GridDataFactory.fillDefaults().create())
                .onSelect(event -> browse.apply(text.getText()).ifPresent(text::setText)).create(area);
        return text;
    }

    protected final Combo choice(String label, List<String> items, int chosen) {
        new Label(area, SWT.NONE).setText(label);
        Combo combo = new Combo(area, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(chosen);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, event -> check());
        return combo;
    }

    /** A check box or a radio button. */
    protected final Button option(int style, String label, boolean chosen) {
        Button button = WidgetFactory.button(style).text(label).onSelect(event -> check())
                .layoutData(GridDataFactory.fillDefaults().span(3, 1).create()).create(area);
        button.setSelection(chosen);
        return button;
    }

    protected final Label remark(String text) {
        return WidgetFactory.label(SWT.WRAP).text(text)
                .layoutData(GridDataFactory.fillDefaults().span(3, 1).hint(FIELD_WIDTH, SWT.DEFAULT).create()).create(area);
    }

    private Text field(String label, String value) {
        new Label(area, SWT.NONE).setText(label);
        Text text = new Text(area, SWT.BORDER);
        text.setText(value);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> check());
        return text;
    }
}
