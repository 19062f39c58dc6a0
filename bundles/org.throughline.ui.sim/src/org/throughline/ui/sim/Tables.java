package org.throughline.ui.sim;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** What the simulator's tables share. */
public final class Tables {
    private static final int LEAST_WIDTH = 50;

    private Tables() {
    }

    /** Needs: the table's parent has a {@link TableColumnLayout}. */
    public static <T> void column(TableViewer viewer, String title, int weight, Class<T> type, Function<T, String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply(type.cast(row))));
        ((TableColumnLayout) viewer.getTable().getParent().getLayout()).setColumnData(column.getColumn(),
                new ColumnWeightData(weight, LEAST_WIDTH));
    }

    public static <T> List<T> selected(ColumnViewer viewer, Class<T> type) {
        return Arrays.stream(viewer.getStructuredSelection().toArray()).map(type::cast).toList();
    }

    /** A context menu of the actions that suit the moment. */
    public static void menu(Control control, Supplier<List<IAction>> actions) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> actions.get().forEach(shown::add));
        control.setMenu(menu.createContextMenu(control));
    }
}
