package org.throughline.ui.trace;

import java.util.Locale;

import org.eclipse.osgi.util.NLS;

/** The texts of this bundle. */
public final class Messages extends NLS {
    public static String title;
    public static String verifyHint;
    public static String verifying;
    public static String verifyAbandoned;
    public static String notVerified;
    public static String summary;
    public static String outOfDate;
    public static String share;
    public static String specs;
    public static String checks;
    public static String warnings;
    public static String passed;
    public static String failed;
    public static String scenarioRan;
    public static String testRan;
    public static String values;
    public static String activeStates;
    public static String risks;
    public static String columnName;
    public static String columnStatus;
    public static String columnText;
    public static String columnDetail;
    public static String openReport;
    public static String noBrowser;
    public static String noReport;

    static {
        initializeMessages(Messages.class.getName().toLowerCase(Locale.ROOT), Messages.class);
    }

    private Messages() {
    }
}
