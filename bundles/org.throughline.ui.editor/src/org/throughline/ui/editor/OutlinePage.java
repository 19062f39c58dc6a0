package org.throughline.ui.editor;

import java.util.List;
import java.util.function.Consumer;

import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.throughline.lang.ide.assist.Outline;
import org.throughline.ui.link.Focus;

/** The declarations of a file. Selecting one shows it in the editor, and the caret selects the one around it. */
final class OutlinePage extends ContentOutlinePage {
    private static final int OPEN_ROWS = 80;

    private final Session session;
    private OutlineNode root = OutlineNode.root(List.of());

    OutlinePage(Session session) {
        this.session = session;
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        viewer.setInput(this);
        // Only the user's own selecting comes as a widget event.
        viewer.getTree().addListener(SWT.Selection, event -> publish());
        viewer.getTree().addListener(SWT.DefaultSelection,
                event -> session.editor().ifPresent(editor -> editor.getSite().getPage().activate(editor)));
        Consumer<Analysis> reader = this::show;
        session.onAnalysis(reader);
        viewer.getTree().addDisposeListener(event -> session.removeReader(reader));
        Focus.MOVES.watch(viewer.getTree(), focus -> {
            if (focus.sender() != this && session.source().filter(source -> source.holds(focus)).isPresent()) {
                select(focus.offset());
            }
        });
        Pages.installUndo(getSite(), IPageLayout.ID_OUTLINE, viewer.getTree());
        session.analysis().ifPresent(reader);
    }

    private void show(Analysis analysis) {
        boolean first = root.children().isEmpty();
        root = OutlineNode.root(analysis.outline());
        getTreeViewer().refresh();
        if (first) {
            getTreeViewer().expandToLevel(Math.max(1, root.levelsWithin(OPEN_ROWS)));
        }
        select(session.viewer().getSelectedRange().x);
    }

    private void select(int offset) {
        OutlineNode node = root.at(offset);
        getTreeViewer().setSelection(node == root ? StructuredSelection.EMPTY : new StructuredSelection(node), true);
    }

    private void publish() {
        if (getTreeViewer().getStructuredSelection().getFirstElement() instanceof OutlineNode node) {
            session.source().ifPresent(source -> Focus.MOVES.publish(
                    new Focus(source.project(), source.file(), node.entry().name().offset(), this)));
        }
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return getChildren(root);
        }

        @Override
        public Object[] getChildren(Object element) {
            return ((OutlineNode) element).children().toArray();
        }

        @Override
        public Object getParent(Object element) {
            return element instanceof OutlineNode node && !root.equals(node.parent()) ? node.parent() : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return !((OutlineNode) element).entry().children().isEmpty();
        }
    }

    private static final class Labels extends LabelProvider implements IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            Outline.Entry entry = ((OutlineNode) element).entry();
            return Icons.labelled(entry.sort(), entry.label(), entry.detail());
        }

        @Override
        public Image getImage(Object element) {
            return Icons.of(((OutlineNode) element).entry().sort());
        }
    }
}
