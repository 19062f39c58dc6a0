package org.throughline.ui.trace.matrix;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.throughline.trace.table.Cell;
import org.throughline.trace.table.Column;
import org.throughline.trace.table.MatrixColumns;
import org.throughline.trace.table.MatrixColumns.Level;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.RowFilter;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Focus;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.sheet.Sheet;
import org.throughline.ui.trace.view.Actions;
import org.throughline.ui.trace.view.FilterBar;
import org.throughline.ui.trace.view.TableView;

/** Specs against design. A click on a cell adds or removes the link in the text. */
public final class MatrixView extends TableView {
    public static final String ID = "org.throughline.ui.trace.matrix";
    private static final int SCOPE_WIDTH = 150;

    /** A layer or a package. */
    private record Scope(Level level, String title) {
        String label() {
            return NLS.bind(level == Level.LAYER ? Messages.layerNamed : Messages.packageNamed, title);
        }
    }

    /** Rows and columns that were clicked stay until the filters change, or a click could make its own cell vanish. */
    private final Set<String> touchedRows = new HashSet<>();
    private final Set<String> touchedColumns = new HashSet<>();
    private List<Scope> scopes = List.of();
    private MatrixSheet sheet;
    private Combo scope;
    private Button linkedOnly;
    private IAction everyElement;
    private Clicks clicks;

    @Override
    protected Sheet<Row> createSheet(Composite parent, FilterBar filters) {
        scope = filters.add(bar -> new Combo(bar, SWT.READ_ONLY));
        scope.setToolTipText(Messages.scopeTip);
        linkedOnly = filters.add(bar -> new Button(bar, SWT.CHECK));
        linkedOnly.setText(Messages.linkedOnly);
        linkedOnly.setToolTipText(Messages.linkedOnlyTip);
        everyElement = Actions.toggle(Messages.everyElement, Ui.icon(MatrixView.class, "elements"), this::filtersChanged);
        getViewSite().getActionBars().getToolBarManager().add(everyElement);
        clicks = new Clicks(this::refresh, () -> sheet.redraw(), parent);
        sheet = new MatrixSheet(parent, clicks, this::toggle, column -> trail().open(column.location()));
        return sheet;
    }

    @Override
    protected void tableChanged() {
        List<Scope> found = Stream.of(Level.LAYER, Level.PACKAGE).flatMap(level -> table().columns().stream()
                .map(level::titleOf).filter(title -> !title.isEmpty()).distinct().sorted().map(title -> new Scope(level, title)))
                .toList();
        if (!found.equals(scopes) || scope.getItemCount() == 0) {
            int chosen = chosenScope().map(found::indexOf).orElse(-1);
            scopes = found;
            scope.setItems(Stream.concat(Stream.of(Messages.everyScope), scopes.stream().map(Scope::label))
                    .toArray(String[]::new));
            scope.select(chosen + 1);
            scope.setVisible(!scopes.isEmpty());
            RowDataFactory.swtDefaults().hint(SCOPE_WIDTH, SWT.DEFAULT).exclude(scopes.isEmpty()).applyTo(scope);
            scope.requestLayout();
        }
        sheet.fit(table());
    }

    @Override
    protected void filtersChanged() {
        touchedRows.clear();
        touchedColumns.clear();
        super.filtersChanged();
    }

    @Override
    protected List<Row> arrange(RowFilter filter) {
        Optional<Scope> chosen = chosenScope();
        boolean linked = linkedOnly.getSelection();
        boolean every = everyElement.isChecked();
        List<Column> columns = table().columns().stream()
                .filter(column -> chosen.isEmpty() || chosen.get().level().titleOf(column).equals(chosen.get().title()))
                .filter(column -> every || MatrixColumns.isUsual(column) || touchedColumns.contains(column.name())).toList();
        Set<String> names = columns.stream().map(Column::name).collect(Collectors.toSet());
        Predicate<Row> wanted = row -> touchedRows.contains(row.key()) || filter.wanted().test(row)
                && (!linked || row.cells().stream().anyMatch(cell -> names.contains(cell.element())));
        List<Row> rows = new RowFilter(filter.words(), wanted).apply(table()).stream().filter(MatrixView::belongs).toList();
        Set<String> used = linked ? rows.stream().flatMap(row -> row.cells().stream()).map(Cell::element)
                .collect(Collectors.toSet()) : names;
        sheet.setColumns(columns.stream().filter(one -> used.contains(one.name()) || touchedColumns.contains(one.name()))
                .toList());
        return rows;
    }

    @Override
    protected void follow(Focus focus) {
        super.follow(focus);
        sheet.selectColumn(Stream.concat(table().columnsAt(focus.file(), focus.offset()).stream().map(Column::name),
                table().rowAt(focus.file(), focus.offset()).stream().flatMap(row -> row.cells().stream()).map(Cell::element)));
    }

    private static boolean belongs(Row row) {
        return switch (row.kind()) {
            case NOTE -> false;
            case GOAL, USE_CASE -> !row.cells().isEmpty();
            default -> true;
        };
    }

    private Optional<Scope> chosenScope() {
        return scope.getSelectionIndex() > 0 ? Optional.of(scopes.get(scope.getSelectionIndex() - 1)) : Optional.empty();
    }

    private void toggle(Row row, Column column) {
        touchedRows.add(row.key());
        touchedColumns.add(column.name());
        turnTo(column.location());
        project().ifPresent(project -> clicks.toggle(project, row, column));
    }
}
