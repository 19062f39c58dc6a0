package org.throughline.ui.trace.view;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.throughline.ui.Ui;

/** Actions from lambdas. */
public final class Actions {
    private Actions() {
    }

    public static IAction of(String label, Runnable work) {
        return create(label, IAction.AS_PUSH_BUTTON, work);
    }

    public static IAction of(String label, ImageDescriptor icon, Runnable work) {
        IAction action = of(label, work);
        action.setImageDescriptor(icon);
        return action;
    }

    public static IAction toggle(String label, ImageDescriptor icon, Runnable work) {
        IAction action = create(label, IAction.AS_CHECK_BOX, work);
        action.setImageDescriptor(icon);
        return action;
    }

    /** For a label with the user's text, in which '&' and '@' mean nothing. */
    static IAction literal(String label, Runnable work) {
        return of(Ui.literal(label) + (label.contains("@") ? "\t" : ""), work);
    }

    private static IAction create(String label, int style, Runnable work) {
        return new Action(label, style) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
