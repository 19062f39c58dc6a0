package org.throughline.ui.trace.verify;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.throughline.trace.Seconds;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.sheet.Box;
import org.throughline.ui.trace.sheet.BoxSheet;
import org.throughline.ui.trace.sheet.Pen;
import org.throughline.ui.trace.sheet.Tint;
import org.throughline.ui.trace.view.Trail;

/** The table of the Verification view. */
public final class ResultSheet extends BoxSheet<ResultRow> {
    private static final int INDENT = 12;
    private static final int NARROWEST_DETAILS = 130;

    private final Trail trail;
    private int nameWidth;
    private int statusWidth;
    private int timeWidth;

    ResultSheet(Composite parent, Trail trail) {
        super(parent);
        this.trail = trail;
        show(List.of());
    }

    void show(List<ResultRow> rows) {
        nameWidth = Pen.TWISTY + Pen.ICON + 2 * INDENT + widthOf(Messages.columnName, rows, ResultRow::name);
        // A list of errors has neither statuses nor times, and needs their room for its messages.
        boolean bare = !rows.isEmpty() && rows.stream().allMatch(row -> row.status().isEmpty() && row.replay().isEmpty());
        statusWidth = bare ? 0 : widthOf(Messages.columnStatus, rows, ResultRow::status);
        timeWidth = bare ? 0 : widthOf(Messages.columnTime, rows, ResultSheet::timeOf);
        setRows(rows);
    }

    @Override
    protected List<Box> titles() {
        return Stream.of(Box.of(0, statusLeft(), Messages.columnName), Box.of(statusLeft(), timeLeft(), Messages.columnStatus),
                Box.of(timeLeft(), textLeft(), Messages.columnTime), Box.of(textLeft(), width(), Messages.columnDetail))
                .filter(title -> title.right() > title.left()).toList();
    }

    @Override
    public List<Box> boxesOf(ResultRow row) {
        Box time = Box.of(timeLeft(), textLeft(), timeOf(row));
        return List.of(Box.of(0, statusLeft(), row.name()).inked(Tint.INK, row.isHeading()).with(row.icon())
                .folding(row.depth() * INDENT), Box.of(statusLeft(), timeLeft(), row.status()),
                row.replay().map(at -> time.leadingTo(() -> trail.replay(at.check(), at.seed(), at.timeMicros()))
                        .explained(NLS.bind(Messages.replayTip, at.check()))).orElse(time),
                Box.of(textLeft(), width(), row.text()));
    }

    @Override
    protected Tint paperOf(ResultRow row) {
        return row.isHeading() ? Tint.BAND : Tint.PAPER;
    }

    private static String timeOf(ResultRow row) {
        return row.replay().map(at -> "▶ " + Seconds.text(at.timeMicros())).orElse("");
    }

    private int widthOf(String title, List<ResultRow> rows, Function<ResultRow, String> cell) {
        return 3 * Pen.PADDING + widthOf(Stream.concat(Stream.of(title), rows.stream().map(cell)).distinct());
    }

    private int width() {
        return getClientArea().width;
    }

    private int statusLeft() {
        return Math.min(nameWidth, Math.max(width() / 3, width() - shownStatusWidth() - timeWidth - NARROWEST_DETAILS));
    }

    private int timeLeft() {
        return statusLeft() + shownStatusWidth();
    }

    private int shownStatusWidth() {
        return Math.min(statusWidth, width() / 5);
    }

    private int textLeft() {
        return timeLeft() + timeWidth;
    }
}
