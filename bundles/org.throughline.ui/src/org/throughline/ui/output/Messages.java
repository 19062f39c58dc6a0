package org.throughline.ui.output;

import java.util.Locale;

import org.eclipse.osgi.util.NLS;

/** The texts of this package. */
public final class Messages extends NLS {
    public static String title;
    public static String hint;
    public static String error;
    public static String warning;
    public static String note;
    public static String cancelled;
    public static String refreshing;
    public static String columnResult;
    public static String columnText;
    public static String columnPlace;
    public static String noFile;
    public static String noProgram;

    static {
        initializeMessages(Messages.class.getName().toLowerCase(Locale.ROOT), Messages.class);
    }

    private Messages() {
    }
}
