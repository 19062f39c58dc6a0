package org.throughline.ui.sim.breakpoints;

import java.util.List;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.throughline.engine.MachineElement;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.link.Breakpoints;
import org.throughline.ui.link.Breakpoints.Breakpoint;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.model.Models;
import org.throughline.ui.sim.Buttons;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.Tables;
import org.throughline.ui.sim.session.Session;

/** Lists the breakpoints of all projects, to disable, remove or go to. */
public final class BreakpointsView extends ViewPart {
    public static final String ID = "org.throughline.ui.sim.breakpoints";

    private CheckboxTableViewer viewer;
    private List<Breakpoint> breakpoints = List.of();
    private IAction remove;
    private IAction removeAll;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        holder.setLayout(new TableColumnLayout());
        viewer = CheckboxTableViewer.newCheckList(holder, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Tables.column(viewer, Messages.stopsAt, 3, Breakpoint.class,
                one -> NLS.bind(one.onState() ? Messages.onEntering : Messages.onTaking, one.label()));
        Tables.column(viewer, Messages.place, 2, Breakpoint.class, one -> (Folders.openProjects().size() > 1
                ? one.project().getName() + "/" : "") + one.file() + ":" + one.line());
        viewer.addCheckStateListener(event -> Breakpoints.setEnabled((Breakpoint) event.getElement(), event.getChecked()));
        viewer.addDoubleClickListener(event -> selected().stream().limit(1).forEach(one -> BreakpointSource.reveal(one, true)));
        viewer.addSelectionChangedListener(event -> remove.setEnabled(!selected().isEmpty()));
        Label hint = new Label(parent, SWT.WRAP);
        hint.setText(Messages.breakpointHint);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).indent(6, 0).applyTo(hint);

        remove = Buttons.action("remove", Messages.remove, () -> Breakpoints.remove(selected()));
        removeAll = Buttons.action("remove-all", Messages.removeAll, () -> Breakpoints.remove(breakpoints));
        getViewSite().getActionBars().getToolBarManager().add(remove);
        getViewSite().getActionBars().getToolBarManager().add(removeAll);
        getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.DELETE.getId(), remove);
        Tables.menu(viewer.getTable(), () -> List.of(remove, removeAll));
        Breakpoints.CHANGES.watch(parent, project -> refresh());
        Models.watch(parent, (project, texts) -> refresh());
        Session.CHANGES.watch(parent, session -> refresh());
        Playhead.MOVES.watch(parent, playhead -> selectHit());
        refresh();
    }

    @Override
    public void setFocus() {
        refresh();
        viewer.getTable().setFocus();
    }

    private List<Breakpoint> selected() {
        return Tables.selected(viewer, Breakpoint.class);
    }

    private void refresh() {
        breakpoints = Folders.openProjects().stream().flatMap(project -> Breakpoints.list(project).stream()).toList();
        if (!breakpoints.equals(viewer.getInput())) {
            viewer.setInput(breakpoints);
            viewer.setCheckedElements(breakpoints.stream().filter(Breakpoint::enabled).toArray());
        }
        remove.setEnabled(!selected().isEmpty());
        removeAll.setEnabled(!breakpoints.isEmpty());
    }

    private void selectHit() {
        List<String> keys = Session.shared().playback().stoppedAt().stream().map(MachineElement::key).toList();
        if (!keys.isEmpty()) {
            viewer.setSelection(new StructuredSelection(breakpoints.stream().filter(one -> keys.contains(one.key())).toList()),
                    true);
        }
    }
}
