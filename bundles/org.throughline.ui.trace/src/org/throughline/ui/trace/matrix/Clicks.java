package org.throughline.ui.trace.matrix;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.core.resources.IProject;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Widget;
import org.throughline.lang.edit.EditRefusedException;
import org.throughline.trace.table.Cell;
import org.throughline.trace.table.Column;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.TableEdits;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Edits;
import org.throughline.ui.trace.Messages;

/** Makes the edits for clicks on cells, and shows each cell as asked for until the table has caught up with the text. */
final class Clicks {
    /** An edit can fail without a word to us, such as in a file that cannot be written. */
    private static final int PATIENCE_MILLIS = 10_000;

    private record Place(String row, String column) {
    }

    /** Its identity tells a click from a later one on the same cell. */
    private static final class Click {
        private final boolean linked;
        private boolean applied;

        Click(boolean linked) {
            this.linked = linked;
        }
    }

    private final Map<Place, Click> pending = new HashMap<>();
    private final Consumer<Runnable> refresh;
    private final Runnable redraw;
    private final Widget owner;

    /** @param refresh rebuilds the table, and then runs what it was given */
    Clicks(Consumer<Runnable> refresh, Runnable redraw, Widget owner) {
        this.refresh = refresh;
        this.redraw = redraw;
        this.owner = owner;
    }

    Optional<Cell> cell(Row row, Column column) {
        Click click = pending.isEmpty() ? null : pending.get(new Place(row.key(), column.name()));
        if (click == null) {
            return row.cell(column.name());
        }
        return click.linked ? Optional.of(new Cell(column.name(), Cell.Proof.UNTRIED, false)) : Optional.empty();
    }

    void toggle(IProject project, Row row, Column column) {
        Place place = new Place(row.key(), column.name());
        Click click = new Click(cell(row, column).isEmpty());
        pending.put(place, click);
        redraw.run();
        Runnable forget = () -> {
            if (pending.remove(place, click) && !owner.isDisposed()) {
                redraw.run();
            }
        };
        owner.getDisplay().timerExec(PATIENCE_MILLIS, () -> {
            if (!click.applied) {
                forget.run();
            }
        });
        Edits.apply(project, NLS.bind(click.linked ? Messages.linkEdit : Messages.unlinkEdit, row.id(), column.name()), model -> {
            try {
                return TableEdits.setLink(model, place.row(), place.column(), click.linked);
            } catch (EditRefusedException refusal) {
                Ui.later(forget);
                throw refusal;
            }
        }, edit -> {
            click.applied = true;
            refresh.accept(forget);
        });
    }
}
