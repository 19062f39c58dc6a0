package org.throughline.ui.trace.requirements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.throughline.trace.Boxes;
import org.throughline.trace.Status;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.TraceTable;
import org.throughline.ui.link.Statuses;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.sheet.Box;
import org.throughline.ui.trace.sheet.BoxSheet;
import org.throughline.ui.trace.sheet.Pen;
import org.throughline.ui.trace.sheet.Tint;
import org.throughline.ui.trace.view.Trail;
import org.throughline.ui.trace.view.Words;

/** USDM's staircase as spreadsheets have it: the kind or the three boxes, the ID, then the text. */
public final class UsdmSheet extends BoxSheet<Row> {
    private static final int STAIR = 18;
    private static final int MOST_STAIRS = 5;
    private static final int ROOM_FOR_TRAIL = 860;
    private static final int MOST_NAMES = 3;

    private final Trail trail;
    private int kindWidth;
    private int idWidth;
    private int statusWidth;

    UsdmSheet(Composite parent, Trail trail) {
        super(parent);
        this.trail = trail;
        fit(TraceTable.EMPTY);
    }

    /** To the whole table, so that the columns stay put while it is filtered. */
    void fit(TraceTable table) {
        kindWidth = Pen.TWISTY + 2 * Pen.PADDING + widthOf(Stream.of(Words.kind(Row.Kind.REQUIREMENT), "□□□",
                table.rows().stream().anyMatch(row -> row.kind() == Row.Kind.USE_CASE) ? Words.kind(Row.Kind.USE_CASE) : ""));
        idWidth = 3 * Pen.PADDING + widthOf(Stream.concat(Stream.of(Messages.columnId), table.rows().stream().map(Words::id)));
        statusWidth = Pen.ICON + 5 * Pen.PADDING + widthOf(Arrays.stream(Status.values()).map(Statuses::label));
    }

    @Override
    protected List<Box> titles() {
        List<Box> titles = new ArrayList<>(List.of(Box.of(0, kindWidth, ""), Box.of(kindWidth, textLeft(), Messages.columnId),
                Box.of(textLeft(), textRight(), Messages.columnContent),
                Box.of(textRight(), statusRight(), Messages.columnStatus)));
        if (statusRight() < width()) {
            titles.add(Box.of(statusRight(), designRight(), Messages.trailDesign));
            titles.add(Box.of(designRight(), width(), Messages.trailRuns));
        }
        return titles;
    }

    @Override
    public List<Box> boxesOf(Row row) {
        int left = Math.min(row.stair(), MOST_STAIRS) * STAIR;
        int id = left + kindWidth;
        int text = left + textLeft();
        return switch (row.kind()) {
            case CATEGORY -> List.of(Box.of(left, width(), row.text()).inked(Tint.INK, true).folding(0));
            case GROUP -> List.of(Box.of(left, width(), NLS.bind(Messages.groupTitle, row.text())).inked(Tint.INK, true)
                    .folding(kindWidth - Pen.TWISTY + Pen.PADDING));
            case NOTE -> List.of(Box.of(id, text, Words.id(row)).inked(Tint.MUTED, false), Box.of(text, width(), row.text()));
            default -> {
                boolean spec = row.kind() == Row.Kind.SPEC;
                Box kind = spec ? Box.of(left, id, boxes(row)).explained(Messages.boxesTip)
                        : Box.of(left, id, Words.kind(row.kind())).inked(Tint.INK, true);
                List<Box> boxes = new ArrayList<>(List.of(kind.folding(0), Box.of(id, text, row.id()).inked(Tint.INK, !spec),
                        Box.of(text, textRight(), row.text()), status(row)));
                if (statusRight() < width()) {
                    boxes.add(step(statusRight(), designRight(), trail.design(row)));
                    boxes.add(step(designRight(), width(), trail.runs(row)));
                }
                yield boxes;
            }
        };
    }

    @Override
    protected Tint paperOf(Row row) {
        return switch (row.kind()) {
            case CATEGORY -> Tint.HEADING;
            case SPEC, NOTE, GROUP -> Tint.PAPER;
            default -> Tint.BAND;
        };
    }

    private Box status(Row row) {
        return row.standing().map(standing -> Box.of(textRight(), statusRight(), Words.status(standing))
                .with(Words.icon(standing)).explained(Words.why(row))).orElse(Box.of(textRight(), statusRight(), ""));
    }

    /** Leads to the first. The others are in the bar below the table. */
    private static Box step(int left, int right, List<Trail.Step> steps) {
        if (steps.isEmpty()) {
            return Box.of(left, right, "");
        }
        String first = steps.get(0).label();
        return Box.of(left, right, steps.size() == 1 ? first : first + " (+" + (steps.size() - 1) + ")")
                .leadingTo(steps.get(0).action())
                .explained(steps.stream().limit(MOST_NAMES).map(Trail.Step::label).collect(Collectors.joining("\n")));
    }

    private static String boxes(Row row) {
        Boxes boxes = row.standing().orElseThrow().boxes();
        return Stream.of(boxes.reviewed(), boxes.implemented(), boxes.tested()).map(ticked -> ticked ? "■" : "□")
                .collect(Collectors.joining());
    }

    private int width() {
        return getClientArea().width;
    }

    private int textLeft() {
        return kindWidth + Math.min(idWidth, width() / 4);
    }

    private int textRight() {
        return statusRight() - statusWidth;
    }

    private int statusRight() {
        return width() < ROOM_FOR_TRAIL ? width() : width() * 66 / 100;
    }

    private int designRight() {
        return width() * 84 / 100;
    }
}
