package org.throughline.ui.trace.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.throughline.trace.table.Folds.Shown;
import org.throughline.trace.table.Nested;
import org.throughline.ui.Ui;

/** A sheet whose rows grow to hold their text, so that nothing is cut off. */
public abstract class BoxSheet<R extends Nested> extends Sheet<R> {
    private static final int NARROWEST_TEXT = 24;

    private final TextLayout layout = new TextLayout(getDisplay());

    protected BoxSheet(Composite parent) {
        super(parent, SWT.NONE);
        addDisposeListener(event -> layout.dispose());
    }

    /** For the present width, from left to right. */
    public abstract List<Box> boxesOf(R row);

    protected abstract List<Box> titles();

    protected abstract Tint paperOf(R row);

    @Override
    public final String describe(R row) {
        return boxesOf(row).stream().map(Box::text).collect(Collectors.joining("\t"));
    }

    @Override
    protected final int headerHeight() {
        return lineHeight();
    }

    @Override
    protected final int heightOf(Shown<R> row) {
        return Math.max(lineHeight(), boxesOf(row.row()).stream().filter(box -> !box.text().isEmpty())
                .map(this::laidOut).mapToInt(text -> text.getBounds().height + 2 * marginOf(text)).max().orElse(0));
    }

    @Override
    protected final void paintHeader(Pen pen) {
        for (Box title : titles()) {
            Rectangle area = new Rectangle(title.left(), 0, title.right() - title.left(), headerHeight());
            pen.fill(Tint.HEADING, area);
            pen.edge(area);
            pen.line(title.text(), Tint.INK, true, new Rectangle(title.textLeft(), 0, area.width - Pen.PADDING, area.height));
        }
    }

    @Override
    protected final void paintRow(Pen pen, Shown<R> row, Rectangle area, boolean isSelected) {
        List<Box> boxes = boxesOf(row.row());
        int left = boxes.get(0).left();
        pen.fill(isSelected ? Tint.SELECTED : paperOf(row.row()), new Rectangle(left, area.y, area.width - left, area.height));
        pen.fill(Tint.GRID, new Rectangle(left - 1, area.y, 1, area.height));
        pen.fill(Tint.GRID, new Rectangle(left, area.y - 1, area.width - left, 1));
        for (Box box : boxes) {
            pen.edge(new Rectangle(box.left(), area.y, box.right() - box.left(), area.height));
            if (box.folds() && row.parent()) {
                pen.twisty(row.folded(), box.left() + box.indent(), area.y + lineHeight() / 2);
            }
            box.icon().ifPresent(icon -> pen.icon(icon, box.iconLeft(), area.y + (lineHeight() - Pen.ICON) / 2));
            if (!box.text().isEmpty()) {
                pen.gc().setForeground(box.ink().colour());
                TextLayout text = laidOut(box);
                text.draw(pen.gc(), box.textLeft(), area.y + marginOf(text));
            }
        }
    }

    @Override
    protected final boolean press(Point at) {
        Optional<Runnable> response = responseAt(at);
        // What a link opens takes the focus, which the click would take back.
        response.ifPresent(Ui::later);
        return response.isPresent();
    }

    @Override
    protected final boolean isClickable(Point at) {
        return responseAt(at).isPresent();
    }

    @Override
    protected final String tipAt(Point at) {
        return boxAt(at).map(Box::tip).orElse("");
    }

    private Optional<Runnable> responseAt(Point at) {
        return boxAt(at).flatMap(box -> {
            Shown<R> row = rowAt(at).orElseThrow();
            if (box.folds() && row.parent() && at.x < box.iconLeft() + Pen.PADDING) {
                return Optional.of(() -> toggleFold(row.row()));
            }
            return box.link();
        });
    }

    private Optional<Box> boxAt(Point at) {
        return rowAt(at).flatMap(row -> boxesOf(row.row()).stream().filter(box -> box.left() <= at.x && at.x < box.right())
                .findFirst());
    }

    /** Centres the first line, since a Japanese line is taller than a Latin one beside it. */
    private int marginOf(TextLayout text) {
        return Math.max(0, lineHeight() - text.getLineBounds(0).height) / 2;
    }

    private TextLayout laidOut(Box box) {
        layout.setText("");
        layout.setFont(Pen.font(box.bold()));
        layout.setText(box.text());
        layout.setWidth(Math.max(NARROWEST_TEXT, box.right() - box.textLeft() - Pen.PADDING));
        if (box.link().isPresent()) {
            TextStyle underlined = new TextStyle();
            underlined.underline = true;
            layout.setStyle(underlined, 0, box.text().length() - 1);
        }
        return layout;
    }
}
