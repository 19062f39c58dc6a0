package org.throughline.ui.sim;

import java.util.function.Consumer;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.throughline.ui.Ui;

/** A row of tool buttons. */
public final class Buttons {
    private final ToolBar bar;
    private final ResourceManager images;

    public Buttons(Composite parent) {
        bar = new ToolBar(parent, SWT.FLAT);
        images = new LocalResourceManager(JFaceResources.getResources(), bar);
    }

    public ToolBar bar() {
        return bar;
    }

    public ToolItem push(String icon, String tip, Runnable action) {
        return add(SWT.PUSH, icon, tip, item -> action.run());
    }

    public ToolItem toggle(String icon, String tip, Consumer<Boolean> action) {
        return add(SWT.CHECK, icon, tip, item -> action.accept(item.getSelection()));
    }

    public void dress(ToolItem item, String icon, String tip) {
        if (!tip.equals(item.getToolTipText())) {
            item.setImage(images.get(Ui.icon(Buttons.class, icon)));
            item.setToolTipText(tip);
        }
    }

    /** For a view's own tool bar or a menu. */
    public static IAction action(String icon, String label, int style, Consumer<IAction> work) {
        IAction action = new Action(label, style) {
            @Override
            public void run() {
                work.accept(this);
            }
        };
        action.setToolTipText(label);
        action.setImageDescriptor(Ui.icon(Buttons.class, icon));
        return action;
    }

    public static IAction action(String icon, String label, Runnable work) {
        return action(icon, label, IAction.AS_PUSH_BUTTON, action -> work.run());
    }

    private ToolItem add(int style, String icon, String tip, Consumer<ToolItem> action) {
        ToolItem item = new ToolItem(bar, style);
        item.addListener(SWT.Selection, event -> action.accept(item));
        dress(item, icon, tip);
        return item;
    }
}
