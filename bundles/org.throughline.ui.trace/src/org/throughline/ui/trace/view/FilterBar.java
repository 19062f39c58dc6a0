package org.throughline.ui.trace.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.throughline.trace.Status;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.RowFilter;
import org.throughline.trace.table.Standing;
import org.throughline.ui.link.Statuses;
import org.throughline.ui.trace.Messages;

/** The filters above a table. They wrap when the view is narrow. */
public final class FilterBar {
    private static final int TEXT_WIDTH = 150;

    private record Choice(String label, Predicate<Row> wanted) {
        static Choice of(String label, Predicate<Standing> test) {
            return new Choice(label, row -> row.standing().filter(test).isPresent());
        }
    }

    private final List<Choice> choices = new ArrayList<>(List.of(new Choice(Messages.everyStatus, RowFilter.ANY),
            Choice.of(Messages.unsettled, standing -> !standing.status().isSettled() || standing.suspect()),
            Choice.of(Messages.suspect, Standing::suspect)));
    private final Composite bar;
    private final Runnable changed;
    private final Text words;
    private final Combo status;

    FilterBar(Composite parent, Runnable changed) {
        this.changed = changed;
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(bar);
        RowLayoutFactory.swtDefaults().center(true).spacing(4).applyTo(bar);
        words = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        words.setLayoutData(new RowData(TEXT_WIDTH, SWT.DEFAULT));
        words.setMessage(Messages.filterHint);
        words.setToolTipText(Messages.filterTip);
        words.addListener(SWT.Modify, event -> changed.run());
        Arrays.stream(Status.values())
                .forEach(one -> choices.add(Choice.of(Statuses.label(one), standing -> standing.status() == one)));
        status = add(holder -> new Combo(holder, SWT.READ_ONLY));
        status.setItems(choices.stream().map(Choice::label).toArray(String[]::new));
        status.select(0);
    }

    /** A further filter, whose selection counts as a change. */
    public <C extends Control> C add(Function<Composite, C> creator) {
        C control = creator.apply(bar);
        control.addListener(SWT.Selection, event -> changed.run());
        return control;
    }

    RowFilter filter() {
        return new RowFilter(words.getText(), choices.get(Math.max(0, status.getSelectionIndex())).wanted());
    }

    void clear() {
        status.select(0);
        words.setText("");
    }

    void setFocus() {
        words.selectAll();
        words.setFocus();
    }

    /** The down arrow goes on from the text to the rows. */
    void leadTo(Control rows) {
        words.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                rows.setFocus();
            }
        });
    }
}
