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
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.run.Format;
import org.throughline.ui.Ui;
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

    /** What a param can be set to, for a reader; empty where any number will do. */
    static String allowed(Watch watch) {
        if (!literals(watch).isEmpty()) {
            return String.join(", ", literals(watch));
        }
        return watch.range().equals(Watch.UNLIMITED) ? ""
                : Numbers.exact(watch.range().from()) + " .. " + Numbers.exact(watch.range().to());
    }

    private static List<String> literals(Watch watch) {
        return watch.format().type() == Format.Type.BOOL ? List.of("false", "true") : watch.format().literals();
    }

    @Override
    protected boolean canEdit(Object row) {
        return watches.apply(row).filter(watch -> watch.group() == Watch.Group.PARAM).isPresent();
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
        List<String> literals = literals(watches.apply(row).orElseThrow());
        choosing.setItems(literals.toArray(String[]::new));
        return literals.isEmpty() ? typing : choosing;
    }

    @Override
    protected Object getValue(Object row) {
        Playback playback = Session.shared().playback();
        playback.move(Transport::pause);
        Watch watch = watches.apply(row).orElseThrow();
        before = watch.textAt(playback.time());
        return literals(watch).isEmpty() ? before : Integer.valueOf(literals(watch).indexOf(before));
    }

    @Override
    protected void setValue(Object row, Object value) {
        watches.apply(row).ifPresent(watch -> {
            String text = value instanceof Integer index ? index < 0 ? before : literals(watch).get(index) : value.toString();
            if (!text.strip().equals(before)) {
                Session.shared().setParam(watch.name(), text);
            }
        });
    }
}
