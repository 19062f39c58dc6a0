package org.throughline.ui.sim.watches;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.throughline.engine.replay.Replay;
import org.throughline.ui.Ui;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.session.Choices;
import org.throughline.ui.sim.session.Session;

/** The run's values at the playhead, and the means to steer it: changing a param, and sending an event. */
public final class WatchesView extends ViewPart {
    public static final String ID = "org.throughline.ui.sim.watches";

    private final Session session = Session.shared();
    private SashForm sash;
    private ValueTree values;
    private Combo event;
    private Button send;
    private Label message;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).spacing(4, 0).applyTo(bar);
        Text filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.setMessage(Messages.filter);
        filter.addListener(SWT.Modify, typed -> values.filter(filter.getText()));
        event = new Combo(bar, SWT.READ_ONLY);
        event.setToolTipText(Messages.event);
        Stream.of(filter, event).forEach(
                GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(50, SWT.DEFAULT)::applyTo);
        send = new Button(bar, SWT.PUSH);
        send.setText(Messages.send);
        send.setToolTipText(Messages.sendTip);
        send.addListener(SWT.Selection, pressed -> session.send(event.getText()));

        message = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).indent(6, 2).applyTo(message);
        sash = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        values = new ValueTree(sash, this::say);
        new InterventionList(sash);
        sash.setWeights(2, 1);
        parent.addListener(SWT.Resize, resized -> sash.setOrientation(
                parent.getSize().x > Math.max(480, parent.getSize().y) ? SWT.HORIZONTAL : SWT.VERTICAL));
        Session.CHANGES.watch(parent, changed -> update());
        Choices.CHANGES.watch(parent, changed -> update());
        update();
    }

    @Override
    public void setFocus() {
        values.tree().setFocus();
    }

    private void update() {
        String[] events = session.replay().map(Replay::events).orElse(List.of()).toArray(String[]::new);
        if (!Arrays.equals(events, event.getItems())) {
            event.setItems(events);
            event.select(0);
        }
        event.setEnabled(events.length > 0);
        send.setEnabled(events.length > 0);
        sash.setMaximizedControl(session.replay().filter(Replay::isSteered).isPresent() ? null : values.tree().getParent());
        say(session.run().isEmpty() && !session.busy() ? Messages.noRunToWatch
                : session.objection().isEmpty() ? "" : "⚠ " + session.objection());
    }

    private void say(String text) {
        message.setText(Ui.literal(text));
        message.setVisible(!text.isEmpty());
        ((GridData) message.getLayoutData()).exclude = text.isEmpty();
        message.requestLayout();
    }
}
