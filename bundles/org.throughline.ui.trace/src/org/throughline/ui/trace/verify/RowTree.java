package org.throughline.ui.trace.verify;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.throughline.lang.source.Location;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.Ui;

/** The table of the Verification view. */
final class RowTree {
    private static final int LONGEST_TIP_LINE = 100;

    private final TreeViewer viewer;
    private final TreeColumnLayout columns = new TreeColumnLayout();
    private final ResourceManager images;

    RowTree(Composite parent, Consumer<Location> opener) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(holder);
        holder.setLayout(columns);
        images = new LocalResourceManager(JFaceResources.getResources(), holder);
        viewer = new TreeViewer(holder, SWT.SINGLE | SWT.FULL_SELECTION);
        viewer.getTree().setHeaderVisible(true);
        viewer.setContentProvider(new Content());
        viewer.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        ColumnViewerToolTipSupport.enableFor(viewer);
        addColumn(Messages.columnName, 19, Row::name, true);
        addColumn(Messages.columnStatus, 9, Row::status, false);
        addColumn(Messages.columnText, 38, Row::text, false);
        addColumn(Messages.columnDetail, 34, Row::detail, false);
        viewer.addOpenListener(event -> {
            if (((IStructuredSelection) event.getSelection()).getFirstElement() instanceof Row row) {
                row.location().ifPresentOrElse(opener, () -> viewer.setExpandedState(row, !viewer.getExpandedState(row)));
            }
        });
    }

    void show(List<Row> rows) {
        viewer.setInput(Row.heading("", "", "", rows));
    }

    void setFocus() {
        viewer.getTree().setFocus();
    }

    private void addColumn(String title, int weight, Function<Row, String> cell, boolean withIcon) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(title);
        columns.setColumnData(column.getColumn(), new ColumnWeightData(weight));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return cell.apply((Row) row).replaceAll("\\s*\\R\\s*", " ");
            }

            @Override
            public Image getImage(Object row) {
                return withIcon ? images.get(Ui.icon(Ui.class, ((Row) row).icon())) : null;
            }

            @Override
            public String getToolTipText(Object row) {
                String text = cell.apply((Row) row);
                return text.isEmpty() ? null : Ui.literal(text.replaceAll("(.{" + LONGEST_TIP_LINE + "}\\S{0,20})\\s?", "$1\n"));
            }
        });
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return getChildren(root);
        }

        @Override
        public Object[] getChildren(Object row) {
            return ((Row) row).children().toArray();
        }

        @Override
        public Object getParent(Object row) {
            return null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((Row) row).children().isEmpty();
        }
    }
}
