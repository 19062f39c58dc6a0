package org.throughline.ui.trace.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Sources;
import org.throughline.ui.model.Models;

/** Lists the specs' statuses and the checks' results of the last verification. */
public final class VerificationView extends ViewPart {
    public static final String ID = "org.throughline.ui.verification";

    private Label summary;
    private Button report;
    private RowTree rows;
    private Verdict verdict;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 2).applyTo(parent);
        summary = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).indent(6, 0).grab(true, false).applyTo(summary);
        report = new Button(parent, SWT.PUSH);
        report.setText(Messages.openReport);
        report.addListener(SWT.Selection, event -> verdict.report().ifPresent(this::browse));
        rows = new RowTree(parent, location -> Sources.open(getSite().getPage(), verdict.project(), location));
        showNotice(Messages.verifyHint);
        Models.watch(parent, (project, texts) -> {
            if (verdict != null && project.equals(verdict.project()) && verdict.texts().isPresent()) {
                setSummary(verdict.texts().get().equals(texts) ? verdict.summary()
                        : NLS.bind(Messages.outOfDate, verdict.summary()));
            }
        });
    }

    @Override
    public void setFocus() {
        rows.setFocus();
    }

    void showNotice(String notice) {
        display(null, notice, List.of());
    }

    void show(Verdict result) {
        display(result, result.summary(), result.rows());
    }

    private void display(Verdict result, String text, List<Row> shown) {
        if (!summary.isDisposed()) {
            verdict = result;
            report.setEnabled(result != null && result.report().isPresent());
            rows.show(shown);
            setSummary(text);
        }
    }

    private void setSummary(String text) {
        summary.setText(Ui.literal(text));
        summary.requestLayout();
    }

    private void browse(Path file) {
        if (!Files.exists(file) || !Program.launch(file.toString())) {
            MessageDialog.openInformation(getSite().getShell(), Messages.title,
                    Ui.literal(NLS.bind(Files.exists(file) ? Messages.noBrowser : Messages.noReport, file)));
        }
    }
}
