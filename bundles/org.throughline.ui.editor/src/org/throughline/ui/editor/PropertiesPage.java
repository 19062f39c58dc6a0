package org.throughline.ui.editor;

import java.util.Optional;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Focus;
import org.throughline.ui.link.Sources;
import org.throughline.ui.link.Verified;
import org.throughline.ui.model.Models;

/** Shows the element that the {@link Focus} points at, whichever part it came from. */
final class PropertiesPage extends PropertySheetPage {
    private static final int LABEL_WIDTH = 170;

    private final Latest describing = new Latest();
    private Optional<Description> shown = Optional.empty();
    private boolean outdated;

    PropertiesPage() {
        setSorter(new PropertySheetSorter() {
            @Override
            public int compare(IPropertySheetEntry one, IPropertySheetEntry other) {
                return 0;
            }
        });
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Tree tree = (Tree) getControl();
        Focus.MOVES.watch(tree, focus -> update());
        Verified.RESULTS.watch(tree, verified -> update());
        Models.watch(tree, (project, texts) -> update());
        tree.addListener(SWT.Paint, event -> {
            if (outdated) {
                update();
            }
        });
        tree.addListener(SWT.DefaultSelection, event -> shown.ifPresent(description -> new Properties(description)
                .placeOfRow(tree.indexOf((TreeItem) event.item))
                .ifPresent(place -> Sources.open(getSite().getPage(), description.project(), place))));
        // After the viewer has laid out its columns, which it does by halves.
        tree.addListener(SWT.Resize, event -> Ui.later(() -> {
            if (!tree.isDisposed()) {
                tree.getColumn(0).setWidth(LABEL_WIDTH);
                tree.getColumn(1).setWidth(Math.max(LABEL_WIDTH, tree.getClientArea().width - LABEL_WIDTH));
            }
        }));
        Pages.installUndo(getSite(), IPageLayout.ID_PROP_SHEET, tree);
        update();
    }

    /** Nothing is sorted, filtered or reset here, so the page has no tools. */
    @Override
    public void makeContributions(IMenuManager menu, IToolBarManager tools, IStatusLineManager statusLine) {
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    }

    /** A disposed page has no control at all. */
    private boolean isGone() {
        return getControl() == null || getControl().isDisposed();
    }

    private void update() {
        outdated = isGone() || !getControl().isVisible();
        Focus.MOVES.latest().filter(any -> !outdated).ifPresent(focus -> {
            if (focus.project().isOpen()) {
                describing.ask(focus.project(),
                        live -> Description.at(live, new Source(focus.project(), focus.file()), focus.offset()), this::show);
            } else {
                show(Optional.empty());
            }
        });
    }

    private void show(Optional<Description> description) {
        if (!isGone() && !description.equals(shown)) {
            shown = description;
            super.selectionChanged(null, new StructuredSelection(description.map(Properties::new).stream().toList()));
        }
    }
}
