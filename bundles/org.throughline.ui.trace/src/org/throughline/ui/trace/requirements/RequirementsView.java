package org.throughline.ui.trace.requirements;

import java.util.List;

import org.eclipse.swt.widgets.Composite;
import org.throughline.trace.table.Row;
import org.throughline.trace.table.RowFilter;
import org.throughline.ui.trace.sheet.Sheet;
import org.throughline.ui.trace.view.FilterBar;
import org.throughline.ui.trace.view.TableView;

/** The USDM table with the statuses, as the text is now. */
public final class RequirementsView extends TableView {
    public static final String ID = "org.throughline.ui.trace.requirements";

    private UsdmSheet sheet;

    @Override
    protected Sheet<Row> createSheet(Composite parent, FilterBar filters) {
        sheet = new UsdmSheet(parent, trail());
        return sheet;
    }

    @Override
    protected void tableChanged() {
        sheet.fit(table());
    }

    @Override
    protected List<Row> arrange(RowFilter filter) {
        return filter.apply(table());
    }
}
