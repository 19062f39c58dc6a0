package org.throughline.ui.editor;

import java.util.Comparator;
import java.util.stream.Stream;

import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.throughline.lang.source.Location;
import org.throughline.ui.link.Sources;

/** Lists references in the Search view, a line each. */
public final class ReferencePage extends AbstractTextSearchViewPage {
    private static final Comparator<Object> IN_READING_ORDER = Comparator.comparing(
            element -> ((ReferenceQuery.Hit) element).location(),
            Comparator.comparing(Location::file).thenComparingInt(Location::offset));

    public ReferencePage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected TableViewer createTableViewer(Composite parent) {
        return new TableViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL | SWT.VIRTUAL);
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        viewer.setUseHashlookup(true);
        viewer.setContentProvider((IStructuredContentProvider) input -> Stream.of(((ReferenceResult) input).getElements())
                .sorted(IN_READING_ORDER).toArray());
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        throw new IllegalStateException("the page has only a flat layout");
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        clear();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) throws PartInitException {
        openAndSelect(getSite().getPage(), ((ReferenceQuery.Hit) match.getElement()).file(), offset, length, activate);
    }

    private static final class Labels extends LabelProvider implements IStyledLabelProvider {
        private static final StyledString.Styler MATCH = StyledString.createColorRegistryStyler(null,
                "org.eclipse.search.ui.match.highlight");

        @Override
        public StyledString getStyledText(Object element) {
            ReferenceQuery.Hit hit = (ReferenceQuery.Hit) element;
            return new StyledString(Sources.describe(hit.location()) + "  ", Icons.QUIET).append(hit.before())
                    .append(hit.name(), MATCH).append(hit.after());
        }
    }
}
