package org.throughline.ui.link;

import org.eclipse.osgi.util.NLS;

/** The texts about edits. */
final class EditMessages extends NLS {
    public static String keepsChanging;
    public static String showPlace;
    public static String readOnly;
    public static String cannotEncode;
    public static String editedSince;
    public static String changedSince;

    static {
        initializeMessages(EditMessages.class.getPackageName() + ".messages", EditMessages.class);
    }

    private EditMessages() {
    }
}
