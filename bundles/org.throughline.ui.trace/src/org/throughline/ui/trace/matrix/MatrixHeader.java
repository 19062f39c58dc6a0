package org.throughline.ui.trace.matrix;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

import org.eclipse.swt.graphics.Rectangle;
import org.throughline.trace.table.MatrixColumns;
import org.throughline.trace.table.MatrixColumns.Band;
import org.throughline.trace.table.MatrixColumns.Level;
import org.throughline.trace.table.MatrixColumns.Slot;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.sheet.Pen;
import org.throughline.ui.trace.sheet.Sheet;
import org.throughline.ui.trace.sheet.Tint;
import org.throughline.ui.trace.view.Words;

/** The places of the matrix's columns, and the titles and bands above them. Its x counts from the first column. */
final class MatrixHeader {
    private static final int WIDEST_BAND_TITLE = 130;
    private static final int LONGEST_TITLE = 260;

    private final MatrixColumns columns;
    private final int line;
    private final int[] lefts;
    private final int titleLength;

    MatrixHeader(MatrixColumns columns, Sheet<?> sheet, ToIntFunction<String> bandTitleWidth) {
        this.columns = columns;
        line = sheet.lineHeight();
        int[] widths = new int[columns.slots().size()];
        Arrays.fill(widths, line);
        // A class has its name in its own column too, but a layer or a package only in its band.
        columns.bands().stream().filter(band -> band.level() != Level.CLASS).forEach(band -> {
            int wanted = Math.min(WIDEST_BAND_TITLE, bandTitleWidth.applyAsInt(band.title()) + Pen.TWISTY + 2 * Pen.PADDING);
            int missing = Math.max(0, wanted - Arrays.stream(widths, band.from(), band.to()).sum());
            int count = band.to() - band.from();
            IntStream.range(band.from(), band.to()).forEach(slot -> widths[slot] += (missing + count - 1) / count);
        });
        lefts = new int[widths.length + 1];
        IntStream.range(0, widths.length).forEach(slot -> lefts[slot + 1] = lefts[slot] + widths[slot]);
        titleLength = Math.min(LONGEST_TITLE, sheet.widthOf(columns.slots().stream().map(MatrixHeader::titleOf)));
    }

    MatrixColumns columns() {
        return columns;
    }

    int width() {
        return lefts[lefts.length - 1];
    }

    /** The titles get no more than a third of the view. */
    int height(int viewHeight) {
        return bandsHeight() + Math.max(line, Math.min(titleLength, viewHeight / 3) + 2 * Pen.PADDING);
    }

    int bandsHeight() {
        return columns.levels().size() * line;
    }

    /** -1 outside the columns. */
    int slotAt(int x) {
        int found = Arrays.binarySearch(lefts, x);
        return x >= width() ? -1 : found >= 0 ? found : -found - 2;
    }

    Rectangle areaOf(int slot, int y, int height) {
        return new Rectangle(lefts[slot], y, lefts[slot + 1] - lefts[slot], height);
    }

    Rectangle areaOf(Band band) {
        return new Rectangle(lefts[band.from()], columns.levels().indexOf(band.level()) * line,
                lefts[band.to()] - lefts[band.from()], line);
    }

    /** For a point above a column. The title of a collapsed band counts as the band. */
    Optional<Band> bandAt(int x, int y) {
        return columns.bands().stream().filter(band -> areaOf(band).contains(x, y)).findFirst()
                .or(columns.slots().get(slotAt(x))::collapsed);
    }

    /** The innermost around the slot that is still open. */
    Optional<Band> bandToCollapse(int slot) {
        return columns.bands().stream()
                .filter(band -> band.collapsible() && !band.collapsed() && band.from() <= slot && slot < band.to()).findFirst();
    }

    String tipAt(int x, int y) {
        return bandAt(x, y).map(band -> Words.level(band.level()) + "  " + band.title())
                .orElseGet(() -> Words.element(columns.slots().get(slotAt(x)).first()));
    }

    /** Above the rows' titles. */
    void paintCorner(Pen pen, Rectangle area) {
        pen.fill(Tint.HEADING, area);
        pen.edge(area);
        for (int band = 0; band < columns.levels().size(); band++) {
            String name = Words.level(columns.levels().get(band));
            pen.gc().setFont(Pen.font(false));
            int width = pen.gc().stringExtent(name).x;
            pen.line(name, Tint.MUTED, false, new Rectangle(area.width - width - Pen.TWISTY, band * line, width, line));
        }
        pen.line(Messages.specs, Tint.INK, true, new Rectangle(Pen.PADDING, area.height - line, area.width, line));
    }

    /** @param shift from the header's x to the sheet's */
    void paint(Pen pen, Rectangle area, int shift, Set<Integer> lit) {
        for (int slot = slotAt(area.x - shift); slot >= 0 && slot < lefts.length - 1 && lefts[slot] + shift < area.x + area.width;
                slot++) {
            Slot its = columns.slots().get(slot);
            int top = its.collapsed().map(band -> areaOf(band).y + line).orElse(bandsHeight());
            Rectangle title = areaOf(slot, top, area.height - top);
            title.x += shift;
            pen.fill(lit.contains(slot) ? Tint.SELECTED : Tint.HEADING, title);
            pen.edge(title);
            pen.gc().setFont(Pen.font(its.collapsed().isPresent() || its.first().isOwner()));
            pen.gc().setForeground(Tint.INK.colour());
            UprightText.draw(pen, titleOf(its),
                    new Rectangle(title.x, title.y + Pen.PADDING, title.width, title.height - 2 * Pen.PADDING));
        }
        for (Band band : columns.bands()) {
            Rectangle whole = areaOf(band);
            whole.x += shift;
            // The title stays in sight for as long as any of its band is.
            Rectangle seen = whole.intersection(area);
            if (!seen.isEmpty()) {
                paint(pen, band, seen);
            }
        }
    }

    private static void paint(Pen pen, Band band, Rectangle area) {
        pen.fill(Tint.BAND, area);
        pen.edge(area);
        int indent = band.collapsible() ? Pen.TWISTY : Pen.PADDING;
        if (band.collapsible()) {
            pen.twisty(band.collapsed(), area.x, area.y + area.height / 2);
        }
        if (band.level() != Level.CLASS || band.to() - band.from() > 1) {
            pen.line(band.title(), Tint.INK, false, new Rectangle(area.x + indent, area.y, area.width - indent - 2, area.height));
        }
    }

    static String titleOf(Slot slot) {
        return slot.collapsed().map(Band::title)
                .orElseGet(() -> "› ".repeat(slot.first().nesting()) + switch (slot.first().kind()) {
            case OPERATION -> slot.first().localName() + "()";
            case TRANSITION -> slot.first().localName().replace(" -> ", " → ");
            default -> slot.first().localName();
        });
    }
}
