package org.throughline.ui.sim.watches;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolItem;
import org.throughline.engine.replay.Intervention;
import org.throughline.trace.Seconds;
import org.throughline.ui.sim.Buttons;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.Tables;
import org.throughline.ui.sim.session.Session;

/** What was done to the run by hand, to go to, to take back, or to copy into a scenario. */
final class InterventionList {
    private final Session session = Session.shared();
    private final Composite control;
    private final TableViewer viewer;

    InterventionList(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(control);
        Label title = new Label(control, SWT.NONE);
        title.setText(Messages.interventions);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).indent(6, 0).applyTo(title);
        Buttons buttons = new Buttons(control);
        Composite holder = new Composite(control, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(holder);
        holder.setLayout(new TableColumnLayout());
        viewer = new TableViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        Tables.column(viewer, "", 1, Intervention.class,
                one -> one.atMicros() == 0 ? Messages.atTheStart : Seconds.text(one.atMicros()));
        Tables.column(viewer, "", 3, Intervention.class, Intervention::action);

        buttons.push("copy", Messages.copyClauses, this::copy);
        ToolItem remove = buttons.push("remove", Messages.remove, this::removeSelected);
        buttons.push("remove-all", Messages.removeAll, () -> session.withdraw(all()));
        viewer.addSelectionChangedListener(event -> remove.setEnabled(!selected().isEmpty()));
        viewer.addDoubleClickListener(event -> selected().stream().limit(1)
                .forEach(one -> session.playback().seek(one.atMicros())));
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.DEL) {
                removeSelected();
            }
        });
        Runnable refresh = () -> {
            viewer.setInput(all());
            remove.setEnabled(!selected().isEmpty());
        };
        Session.CHANGES.watch(control, changed -> refresh.run());
        refresh.run();
    }

    private List<Intervention> all() {
        return session.replay().map(replay -> replay.experiment().interventions()).orElse(List.of());
    }

    private List<Intervention> selected() {
        return Tables.selected(viewer, Intervention.class);
    }

    private void removeSelected() {
        if (!selected().isEmpty()) {
            session.withdraw(selected());
        }
    }

    private void copy() {
        Clipboard clipboard = new Clipboard(control.getDisplay());
        clipboard.setContents(new Object[] {all().stream().map(one -> one.clause() + System.lineSeparator())
                .collect(Collectors.joining())}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
