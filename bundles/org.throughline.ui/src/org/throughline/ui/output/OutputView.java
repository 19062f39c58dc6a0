package org.throughline.ui.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.throughline.ui.Ui;
import org.throughline.ui.output.Outcome.Line;

/** Shows the last generation, import or export: its files, its warnings and its errors. */
public final class OutputView extends ViewPart {
    public static final String ID = "org.throughline.ui.output";
    private static final ColumnLayoutData PLACE_WIDTH = new ColumnWeightData(1, 120);

    private Composite area;
    private CLabel headline;
    private Button cancel;
    private TableViewer table;
    private Text details;
    private Job running;

    static Optional<OutputView> open(IWorkbenchPage page) {
        Ui.closeWelcome();
        try {
            OutputView view = (OutputView) page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE);
            // Showing alone leaves it behind a neighbour that has the focus.
            page.bringToTop(view);
            return Optional.of(view);
        } catch (PartInitException e) {
            Ui.show(e);
            return Optional.empty();
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(area);
        headline = new CLabel(area, SWT.NONE);
        headline.setText(Messages.hint);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(headline);
        cancel = WidgetFactory.button(SWT.PUSH).text(IDialogConstants.CANCEL_LABEL).onSelect(event -> running.cancel())
                .layoutData(new GridData()).create(area);
        createTable();
        details = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        details.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 40).applyTo(details);
        include(cancel, false);
        include(details, false);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.COPY.getId(), new Action() {
            @Override
            public void run() {
                copy();
            }
        });
    }

    private void createTable() {
        Composite holder = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 40).applyTo(holder);
        TableColumnLayout columns = new TableColumnLayout();
        holder.setLayout(columns);
        table = new TableViewer(holder, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.getTable().setHeaderVisible(true);
        column(columns, Messages.columnResult, new ColumnPixelData(130),
                ColumnLabelProvider.createTextImageProvider(line -> ((Line) line).label(), line -> icon(((Line) line).kind())));
        column(columns, Messages.columnText, new ColumnWeightData(4, 200),
                ColumnLabelProvider.createTextProvider(line -> ((Line) line).text().lines().findFirst().orElse("")));
        column(columns, Messages.columnPlace, PLACE_WIDTH,
                ColumnLabelProvider.createTextProvider(line -> ((Line) line).place()));
        table.addSelectionChangedListener(event -> showDetails());
        table.addOpenListener(event -> selected().stream().findFirst().ifPresent(
                line -> line.file().ifPresent(file -> DiskFiles.open(getSite().getPage(), file, line.location()))));
    }

    private void column(TableColumnLayout columns, String title, ColumnLayoutData width, ColumnLabelProvider labels) {
        TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(labels);
        columns.setColumnData(column.getColumn(), width);
    }

    void showRunning(Job job) {
        present(job.getName(), null, List.of());
        running = job;
        include(cancel, true);
    }

    void show(Outcome outcome) {
        present(outcome.headline(), outcome.succeeded() ? null : icon(Outcome.Kind.ERROR), outcome.lines());
        include(cancel, false);
        if (!outcome.succeeded() && !outcome.lines().isEmpty()) {
            table.setSelection(new StructuredSelection(outcome.lines().get(0)));
        }
    }

    private void present(String text, Image image, List<Line> lines) {
        headline.setText(Ui.literal(text));
        headline.setImage(image);
        table.setInput(lines);
        Composite holder = table.getTable().getParent();
        ((TableColumnLayout) holder.getLayout()).setColumnData(table.getTable().getColumn(2),
                lines.stream().allMatch(line -> line.place().isEmpty()) ? new ColumnPixelData(0) : PLACE_WIDTH);
        holder.layout();
        showDetails();
    }

    /** A message may be longer than its row, or hold text to paste into the model. */
    private void showDetails() {
        Optional<Line> line = selected().stream().findFirst().filter(one -> one.kind() != Outcome.Kind.FILE);
        details.setText(line.map(Line::text).orElse(""));
        include(details, line.isPresent());
        ((GridData) details.getLayoutData()).grabExcessVerticalSpace = details.getText().contains("\n");
        area.layout();
    }

    private void copy() {
        if (details.isFocusControl()) {
            details.copy();
        } else if (!selected().isEmpty()) {
            String text = selected().stream().map(line -> String.join("\t", line.label(), line.text(), line.place()).strip())
                    .collect(Collectors.joining(System.lineSeparator()));
            Clipboard clipboard = new Clipboard(area.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    private List<Line> selected() {
        return Stream.of(table.getStructuredSelection().toArray()).map(Line.class::cast).toList();
    }

    private void include(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
        area.layout();
    }

    private static Image icon(Outcome.Kind kind) {
        return PlatformUI.getWorkbench().getSharedImages().getImage(switch (kind) {
            case ERROR -> ISharedImages.IMG_OBJS_ERROR_TSK;
            case WARNING -> ISharedImages.IMG_OBJS_WARN_TSK;
            case NOTE -> ISharedImages.IMG_OBJS_INFO_TSK;
            case FILE -> ISharedImages.IMG_OBJ_FILE;
        });
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }
}
