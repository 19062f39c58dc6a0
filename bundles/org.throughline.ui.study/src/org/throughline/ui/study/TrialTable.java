package org.throughline.ui.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.throughline.report.plot.Dot;
import org.throughline.report.plot.StudyPlots;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;
import org.throughline.ui.Ui;

/** A row for each trial. A click on a heading sorts by it, and a second click turns the order round. */
final class TrialTable {
    /** A native table fills no more without holding up the window. */
    static final int MOST_ROWS = 2000;

    private final Composite holder;
    private final Table table;
    private StudyResult result;
    private StudyPlots plots;
    private List<Column> columns = List.of();
    /** For each row, the place of its trial in the study's list. */
    private List<Integer> rows = List.of();
    private int selected = -1;

    private record Column(String title, int weight, Function<Trial, String> text, ToDoubleFunction<Trial> rank) {
    }

    private record Row(Trial trial, Dot.Kind kind) {
    }

    /** @param chooser hears the place, in the study's list, of the trial that the user selects */
    TrialTable(Composite parent, IntConsumer chooser) {
        holder = new Composite(parent, SWT.NONE);
        // Not virtual: GTK would measure the rows while they are empty, and cut the taller Japanese text.
        table = new Table(holder, SWT.FULL_SELECTION | SWT.SINGLE | SWT.BORDER);
        holder.setLayout(new TableColumnLayout());
        table.setHeaderVisible(true);
        // The first replay opens the simulator, which takes room from the table.
        table.addListener(SWT.Resize, event -> table.showSelection());
        Listener choice = event -> {
            int row = table.getSelectionIndex();
            if (row >= 0 && (event.type == SWT.DefaultSelection || rows.get(row) != selected)) {
                chooser.accept(rows.get(row));
            }
        };
        table.addListener(SWT.Selection, choice);
        table.addListener(SWT.DefaultSelection, choice);
    }

    Composite control() {
        return holder;
    }

    Table table() {
        return table;
    }

    void show(StudyResult shown) {
        boolean samePlan = result != null && result.plan().equals(shown.plan());
        if (!samePlan || shown.trials().size() < table.getItemCount()) {
            table.deselectAll();
            table.removeAll();
        }
        result = shown;
        plots = new StudyPlots(shown, Wording.PLOTS);
        if (!samePlan) {
            createColumns(shown.plan());
        }
        sort();
        if (!samePlan) {
            table.setTopIndex(0);
        }
    }

    void select(int trial) {
        selected = trial;
        if (trial < 0) {
            table.deselectAll();
        } else {
            table.setSelection(rows.indexOf(trial));
        }
    }

    private void createColumns(StudyPlan plan) {
        table.setSortColumn(null);
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        columns = columnsOf(plan);
        TableColumnLayout layout = new TableColumnLayout();
        for (Column column : columns) {
            TableColumn widget = new TableColumn(table, SWT.NONE);
            widget.setText(Ui.literal(column.title()));
            widget.setToolTipText(widget.getText());
            layout.setColumnData(widget, new ColumnWeightData(column.weight(), 15 * column.weight()));
            widget.addListener(SWT.Selection, event -> {
                table.setSortDirection(table.getSortColumn() == widget && table.getSortDirection() == SWT.UP ? SWT.DOWN : SWT.UP);
                table.setSortColumn(widget);
                sort();
                table.setTopIndex(0);
            });
        }
        holder.setLayout(layout);
        holder.layout();
    }

    private List<Column> columnsOf(StudyPlan plan) {
        List<Column> all = new ArrayList<>();
        all.add(new Column(plan.isSweep() ? Messages.cell : Messages.trial, 3, trial -> Integer.toString(trial.number()),
                Trial::number));
        if (!plan.isSweep()) {
            all.add(new Column(Messages.result, 6, trial -> Wording.verdict(trial, plots.kindOf(trial)),
                    trial -> -plots.kindOf(trial).ordinal()));
        }
        all.add(new Column(plan.isSweep() ? Messages.rate : plan.objective().text(), 6, trial -> StudyPlots.score(plan, trial),
                trial -> trial.value().isEmpty() ? Double.POSITIVE_INFINITY
                        : plan.objective().cost(trial.value().getAsDouble())));
        plan.parameters().forEach(each -> all.add(new Column(each.name(), 5, trial -> each.text(trial.params().get(each.name())),
                trial -> trial.params().get(each.name()))));
        all.add(new Column(Messages.runsPassed, 6, Wording::runs, Trial::passedRuns));
        return all;
    }

    private void sort() {
        Column by = columns.get(table.getSortColumn() == null ? 0 : table.indexOf(table.getSortColumn()));
        Comparator<Integer> order = Comparator.comparingDouble(place -> by.rank().applyAsDouble(result.trials().get(place)));
        boolean down = table.getSortColumn() != null && table.getSortDirection() == SWT.DOWN;
        rows = IntStream.range(0, result.trials().size()).boxed().sorted(down ? order.reversed() : order)
                .limit(MOST_ROWS).toList();
        TableItem[] items = table.getItems();
        for (int row = 0; row < rows.size(); row++) {
            fill(row < items.length ? items[row] : new TableItem(table, SWT.NONE), result.trials().get(rows.get(row)));
        }
        if (rows.indexOf(selected) != table.getSelectionIndex()) {
            table.deselectAll();
            table.select(rows.indexOf(selected));
        }
    }

    /** Touches only what has changed, which is little while a study runs. */
    private void fill(TableItem item, Trial trial) {
        Row row = new Row(trial, plots.kindOf(trial));
        if (!row.equals(item.getData())) {
            item.setData(row);
            item.setText(columns.stream().map(column -> column.text().apply(trial)).toArray(String[]::new));
            item.setFont(row.kind() == Dot.Kind.BEST ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                    : null);
        }
    }
}
