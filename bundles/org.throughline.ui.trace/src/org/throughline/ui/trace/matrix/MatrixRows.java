package org.throughline.ui.trace.matrix;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.throughline.trace.Status;
import org.throughline.trace.table.Cell;
import org.throughline.trace.table.Column;
import org.throughline.trace.table.Folds.Shown;
import org.throughline.trace.table.MatrixColumns.Slot;
import org.throughline.trace.table.Row;
import org.throughline.ui.link.Statuses;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.sheet.Pen;
import org.throughline.ui.trace.sheet.Tint;
import org.throughline.ui.trace.view.Words;

/** How the matrix draws and explains a row's title and its cells. */
record MatrixRows(Clicks clicks) {
    private static final int INDENT = 8;
    private static final int MOST_INDENTS = 6;
    private static final int DOT = 10;

    static int twistyLeft(Row row) {
        return Math.min(row.depth(), MOST_INDENTS) * INDENT;
    }

    void paintTitle(Pen pen, Shown<Row> shown, Rectangle area, int idWidth) {
        Row row = shown.row();
        int x = twistyLeft(row);
        if (shown.parent()) {
            pen.twisty(shown.folded(), x, area.y + area.height / 2);
        }
        int icon = x + Pen.TWISTY;
        int id = row.standing().isPresent() ? icon + Pen.ICON + Pen.PADDING : icon;
        int text = row.id().isEmpty() ? id : id + Math.min(idWidth + 2 * Pen.PADDING, area.width - id);
        row.standing().ifPresent(standing -> pen.icon(Words.icon(standing), icon, area.y + (area.height - Pen.ICON) / 2));
        pen.line(row.id(), Tint.INK, !row.takesLinks(), new Rectangle(id, area.y, text - id, area.height));
        pen.line(row.kind() == Row.Kind.GROUP ? NLS.bind(Messages.groupTitle, row.text()) : row.text(), Tint.INK, false,
                new Rectangle(text, area.y, area.width - text - Pen.PADDING, area.height));
        pen.edge(area);
    }

    void paintCell(Pen pen, Row row, Slot slot, Rectangle area) {
        if (slot.collapsed().isPresent()) {
            long count = linksIn(row, slot).count();
            if (count > 0) {
                pen.line(Long.toString(count), Tint.LINK, true,
                        new Rectangle(area.x + area.width / 2 - Pen.PADDING, area.y, area.width, area.height));
            }
            return;
        }
        clicks.cell(row, slot.first()).ifPresent(cell -> {
            Optional<ImageDescriptor> icon = cell.suspect() ? Optional.of(Statuses.warning())
                    : lookOf(cell.proof()).map(status -> Statuses.icon(status, false));
            icon.ifPresentOrElse(image -> pen.icon(image, area.x + (area.width - Pen.ICON) / 2,
                    area.y + (area.height - Pen.ICON) / 2), () -> {
                        pen.gc().setAntialias(SWT.ON);
                        pen.gc().setBackground(Tint.LINK.colour());
                        pen.gc().fillOval(area.x + (area.width - DOT) / 2, area.y + (area.height - DOT) / 2, DOT, DOT);
                    });
        });
    }

    /** A link to anything but a spec or a risk can only be removed. */
    boolean canToggle(Row row, Slot slot) {
        return slot.collapsed().isEmpty() && (row.takesLinks() || clicks.cell(row, slot.first()).isPresent());
    }

    static String tipOf(Row row) {
        return (row.id() + "  " + row.text() + "\n" + Words.why(row)).strip();
    }

    String tipOf(Row row, Slot slot) {
        if (slot.collapsed().isPresent()) {
            return linksIn(row, slot).map(Column::name).collect(Collectors.joining("\n"));
        }
        if (!canToggle(row, slot)) {
            return "";
        }
        return row.id() + "  " + row.text() + "\n" + Words.element(slot.first()) + "\n\n" + clicks.cell(row, slot.first())
                .map(cell -> meaningOf(cell.proof()) + (cell.suspect() ? "\n" + Messages.suspectWhy : "") + "\n"
                        + Messages.clickToUnlink).orElse(Messages.clickToLink);
    }

    private Stream<Column> linksIn(Row row, Slot slot) {
        return row.cells().isEmpty() ? Stream.of() : slot.columns().stream().filter(one -> clicks.cell(row, one).isPresent());
    }

    private static Optional<Status> lookOf(Cell.Proof proof) {
        return switch (proof) {
            case FAILED -> Optional.of(Status.FAILING);
            case PROVEN -> Optional.of(Status.VERIFIED);
            case EXECUTED -> Optional.of(Status.EXERCISED);
            case UNREACHED -> Optional.of(Status.DESIGNED);
            case UNTRIED -> Optional.empty();
        };
    }

    private static String meaningOf(Cell.Proof proof) {
        return switch (proof) {
            case FAILED -> Messages.proofFailed;
            case PROVEN -> Messages.proofProven;
            case EXECUTED -> Messages.proofExecuted;
            case UNREACHED -> Messages.proofUnreached;
            case UNTRIED -> Messages.proofUntried;
        };
    }
}
