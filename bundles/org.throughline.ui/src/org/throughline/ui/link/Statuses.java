package org.throughline.ui.link;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.osgi.util.NLS;
import org.throughline.trace.Status;
import org.throughline.ui.Messages;
import org.throughline.ui.Ui;

/** The words and icons of the statuses, the same in every view. */
public final class Statuses {
    private Statuses() {
    }

    public static String label(Status status) {
        return switch (status) {
            case FAILING -> Messages.statusFailing;
            case UNLINKED -> Messages.statusUnlinked;
            case DESIGNED -> Messages.statusDesigned;
            case EXERCISED -> Messages.statusExercised;
            case WAIVED -> Messages.statusWaived;
            case REVIEWED -> Messages.statusReviewed;
            case VERIFIED -> Messages.statusVerified;
        };
    }

    public static String label(Status status, boolean suspect) {
        return suspect ? NLS.bind(Messages.statusSuspect, label(status)) : label(status);
    }

    /** A suspect link keeps a settled status from looking settled. */
    public static ImageDescriptor icon(Status status, boolean suspect) {
        return suspect && status.isSettled() ? warning() : Ui.icon(Statuses.class, status.label());
    }

    public static ImageDescriptor warning() {
        return Ui.icon(Statuses.class, "warning");
    }
}
