package org.throughline.ui.trace.matrix;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.throughline.trace.table.Cell;
import org.throughline.trace.table.Column;
import org.throughline.trace.table.Folds.Shown;
import org.throughline.trace.table.MatrixColumns;
import org.throughline.trace.table.MatrixColumns.Band;
import org.throughline.trace.table.MatrixColumns.Slot;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.TraceTable;
import org.throughline.ui.Ui;
import org.throughline.ui.trace.sheet.Pen;
import org.throughline.ui.trace.sheet.Sheet;
import org.throughline.ui.trace.sheet.Tint;
import org.throughline.ui.trace.view.Words;

/** The grid of the matrix, whose row and column titles stay while the cells scroll. */
public final class MatrixSheet extends Sheet<Row> {
    private static final int NARROWEST_TITLES = 220;
    private static final int WIDEST_TITLES = 560;

    private final MatrixRows rows;
    private final BiConsumer<Row, Column> toggle;
    private final Consumer<Column> open;
    private final Set<String> collapsed = new HashSet<>();
    private final Map<String, Integer> bandTitleWidths = new HashMap<>();
    private List<Column> columns = List.of();
    private MatrixHeader header;
    private int idWidth;
    private String current = "";
    private int hovered = -1;

    MatrixSheet(Composite parent, Clicks clicks, BiConsumer<Row, Column> toggle, Consumer<Column> open) {
        super(parent, SWT.H_SCROLL);
        this.rows = new MatrixRows(clicks);
        this.toggle = toggle;
        this.open = open;
        setColumns(columns);
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        addListener(SWT.Resize, event -> scrollTo(scrolled()));
        addListener(SWT.MouseMove, event -> hover(slotAt(event.x)));
        addListener(SWT.MouseExit, event -> hover(-1));
    }

    void fit(TraceTable table) {
        idWidth = widthOf(table.rows().stream().filter(row -> row.kind() != Row.Kind.NOTE).map(Row::id));
    }

    void setColumns(List<Column> newColumns) {
        columns = newColumns;
        header = new MatrixHeader(new MatrixColumns(columns, collapsed), this,
                title -> bandTitleWidths.computeIfAbsent(title, key -> widthOf(Stream.of(key))));
        scrollTo(scrolled());
    }

    /** The first of the elements that the matrix has. */
    void selectColumn(Stream<String> elements) {
        elements.map(columns()::positionOf).filter(slot -> slot >= 0).findFirst().ifPresent(this::goTo);
    }

    public MatrixColumns columns() {
        return header.columns();
    }

    /** Scrolls the element's column into view, and tells where it then is. */
    public Rectangle revealColumn(String element) {
        Rectangle area = header.areaOf(columns().positionOf(element), header.bandsHeight(), lineHeight());
        scrollTo(Math.min(area.x, Math.max(scrolled(), area.x + area.width - (getClientArea().width - titlesWidth()))));
        area.x += shift();
        return area;
    }

    @Override
    public String describe(Row row) {
        return String.join("\t", row.id(), row.text(), row.standing().map(Words::status).orElse(""),
                row.cells().stream().map(Cell::element).collect(Collectors.joining(", ")));
    }

    @Override
    protected int headerHeight() {
        // Not by the sheet's own height, which the bar below changes: the rows would move under the pointer.
        return header == null ? 0 : header.height(getParent().getSize().y - 2 * lineHeight());
    }

    @Override
    protected int heightOf(Shown<Row> row) {
        return lineHeight();
    }

    @Override
    protected void paintHeader(Pen pen) {
        int left = titlesWidth();
        Rectangle area = new Rectangle(left, 0, getClientArea().width - left, headerHeight());
        pen.fill(Tint.PAPER, area);
        header.paint(pen, area, shift(), new HashSet<>(List.of(hovered, columns().positionOf(current))));
        header.paintCorner(pen, new Rectangle(0, 0, left, area.height));
    }

    @Override
    protected void paintRow(Pen pen, Shown<Row> shown, Rectangle area, boolean isSelected) {
        Row row = shown.row();
        Tint paper = isSelected ? Tint.SELECTED : row.takesLinks() ? Tint.PAPER : Tint.BAND;
        int shift = shift();
        int right = Math.min(area.width, header.width() + shift);
        pen.fill(paper, new Rectangle(0, area.y, right, area.height));
        int cursor = columns().positionOf(current);
        for (int slot = header.slotAt(scrolled()); slot >= 0 && slot < columns().slots().size(); slot++) {
            Rectangle cell = header.areaOf(slot, area.y, area.height);
            cell.x += shift;
            if (cell.x >= right) {
                break;
            }
            if (row.takesLinks()) {
                if (!isSelected && (slot == hovered || slot == cursor)) {
                    pen.fill(Tint.HEADING, cell);
                }
                pen.fill(Tint.GRID, new Rectangle(cell.x + cell.width - 1, cell.y, 1, cell.height));
            }
            rows.paintCell(pen, row, columns().slots().get(slot), cell);
            if (isSelected && slot == cursor) {
                pen.frame(Tint.INK, new Rectangle(cell.x, cell.y + 1, cell.width, cell.height - 2));
            }
        }
        pen.edge(new Rectangle(0, area.y, right, area.height));
        Rectangle title = new Rectangle(0, area.y, titlesWidth(), area.height);
        pen.fill(paper, title);
        rows.paintTitle(pen, shown, title, idWidth);
    }

    @Override
    protected boolean press(Point at) {
        if (slotAt(at.x) >= 0) {
            current = columns().slots().get(slotAt(at.x)).first().name();
        } else if (at.x < titlesWidth()) {
            rowAt(at).ifPresent(row -> selectColumn(row.row().cells().stream().map(Cell::element)));
        }
        responseAt(at).ifPresent(Runnable::run);
        redraw();
        return at.x >= titlesWidth() || isClickable(at);
    }

    @Override
    protected boolean isClickable(Point at) {
        return responseAt(at).isPresent();
    }

    @Override
    protected String tipAt(Point at) {
        if (slotAt(at.x) < 0) {
            return rowAt(at).filter(row -> at.x < titlesWidth()).map(row -> MatrixRows.tipOf(row.row())).orElse("");
        }
        return at.y < headerHeight() ? header.tipAt(at.x - shift(), at.y)
                : rowAt(at).map(row -> rows.tipOf(row.row(), columns().slots().get(slotAt(at.x)))).orElse("");
    }

    @Override
    protected boolean key(Event event) {
        int cursor = columns().positionOf(current);
        if (columns.isEmpty()) {
            return false;
        }
        if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            goTo(Math.max(0, Math.min(cursor + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1), columns().slots().size() - 1)));
        } else if (event.character == ' ' && cursor >= 0) {
            selection().flatMap(row -> responseOf(row, columns().slots().get(cursor))).ifPresent(Runnable::run);
        } else if (event.character == '<' && cursor >= 0) {
            header.bandToCollapse(cursor).ifPresent(this::toggleBand);
        } else if (event.character == '>' && cursor >= 0) {
            columns().slots().get(cursor).collapsed().ifPresent(this::toggleBand);
        } else {
            return false;
        }
        return true;
    }

    private Optional<Runnable> responseAt(Point at) {
        if (slotAt(at.x) < 0) {
            return rowAt(at).filter(row -> row.parent() && at.x < MatrixRows.twistyLeft(row.row()) + Pen.TWISTY)
                    .map(row -> () -> toggleFold(row.row()));
        }
        Slot slot = columns().slots().get(slotAt(at.x));
        if (at.y >= headerHeight()) {
            return rowAt(at).flatMap(row -> responseOf(row.row(), slot));
        }
        Optional<Band> band = header.bandAt(at.x - shift(), at.y);
        return band.isPresent() ? band.filter(Band::collapsible).map(one -> () -> toggleBand(one))
                : Optional.of(() -> Ui.later(() -> open.accept(slot.first())));
    }

    private Optional<Runnable> responseOf(Row row, Slot slot) {
        return rows.canToggle(row, slot) ? Optional.of(() -> toggle.accept(row, slot.first()))
                : slot.collapsed().map(band -> () -> toggleBand(band));
    }

    private void toggleBand(Band band) {
        if (!collapsed.remove(band.key())) {
            collapsed.add(band.key());
        }
        setColumns(columns);
        remeasure();
    }

    private void goTo(int slot) {
        current = columns().slots().get(slot).first().name();
        revealColumn(current);
    }

    private void hover(int slot) {
        if (slot != hovered) {
            hovered = slot;
            redraw();
        }
    }

    private int slotAt(int x) {
        return x < titlesWidth() ? -1 : header.slotAt(x - shift());
    }

    /** The rows' titles get what the columns leave, within limits. */
    private int titlesWidth() {
        int width = getClientArea().width;
        return Math.max(Math.min(width / 2, Math.max(NARROWEST_TITLES, width / 3)),
                Math.min(WIDEST_TITLES, width - header.width()));
    }

    private int scrolled() {
        return getHorizontalBar().getSelection();
    }

    private int shift() {
        return titlesWidth() - scrolled();
    }

    private void scrollTo(int x) {
        int room = Math.max(1, getClientArea().width - titlesWidth());
        getHorizontalBar().setValues(Math.max(0, Math.min(x, header.width() - room)), 0, Math.max(room, header.width()), room,
                lineHeight(), room);
        redraw();
    }
}
