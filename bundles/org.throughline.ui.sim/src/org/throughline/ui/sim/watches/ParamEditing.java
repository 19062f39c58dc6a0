package org.throughline.ui.sim.watches;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CheckboxTreeViewer;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.throughline.engine.replay.Transport;
import org.throughline.engine.replay.Watch;
import org.throughline.ui.Ui;
import org.throughline.ui.sim.Texts;
import org.throughline.ui.sim.session.Playback;
import org.throughline.ui.sim.session.Session;

/** Edits a param's value in its cell: a list for a bool or an enum, and text for a number. */
final class ParamEditing extends EditingSupport {
    private final Function<Object, Optional<Watch>> watches;
    private final TextCellEditor typing;
    private final ComboBoxCellEditor choosing;
    private String before = "";

    ParamEditing(CheckboxTreeViewer viewer, Function<Object, Optional<Watch>> watches) {
        super(viewer);
        this.watches = watches;
        typing = new TextCellEditor(viewer.getTree());
        choosing = new ComboBoxCellEditor(viewer.getTree(), new String[0], SWT.READ_ONLY);
        choosing.setActivationStyle(ComboBoxCellEditor.DROP_DOWN_ON_MOUSE_ACTIVATION);
        choosing.getControl().addListener(SWT.Selection, event -> {
            if (!((CCombo) choosing.getControl()).getListVisible()) {
                Ui.later(viewer::applyEditorValue);
            }
        });
    }

    @Override
    protected boolean canEdit(Object row) {
        return watches.apply(row).filter(watch -> watch.group() == Watch.Group.PARAM).isPresent();
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
        List<String> literals = Texts.literals(watches.apply(row).orElseThrow());
        choosing.setItems(literals.toArray(String[]::new));
        return literals.isEmpty() ? typing : choosing;
    }

    @Override
    protected Object getValue(Object row) {
        Playback playback = Session.shared().playback();
        playback.move(Transport::pause);
        Watch watch = watches.apply(row).orElseThrow();
        before = watch.textAt(playback.time());
        return Texts.literals(watch).isEmpty() ? before : Integer.valueOf(Texts.literals(watch).indexOf(before));
    }

    @Override
    protected void setValue(Object row, Object value) {
        watches.apply(row).ifPresent(watch -> {
            String text = value instanceof Integer index ? index < 0 ? before : Texts.literals(watch).get(index)
                    : value.toString();
            if (!text.strip().equals(before)) {
                Session.shared().setParam(watch.name(), text);
            }
        });
    }
}
