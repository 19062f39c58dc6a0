package org.throughline.ui.model;

import org.eclipse.osgi.util.NLS;

/** The texts about building. */
final class BuildMessages extends NLS {
    public static String moreProblems;

    static {
        initializeMessages(BuildMessages.class.getPackageName() + ".messages", BuildMessages.class);
    }

    private BuildMessages() {
    }
}
