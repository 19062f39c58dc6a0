package org.throughline.ui;

import java.util.Locale;

import org.eclipse.osgi.util.NLS;

/** The texts of this bundle. */
public final class Messages extends NLS {
    public static String title;
    public static String alreadyOpen;
    public static String workspaceUnusable;
    public static String menuFile;
    public static String menuNew;
    public static String menuEdit;
    public static String menuNavigate;
    public static String menuWindow;
    public static String menuShowView;
    public static String menuHelp;
    public static String openFolderTitle;
    public static String opening;
    public static String unnamedProject;
    public static String noProject;
    public static String whichProject;
    public static String projectGone;
    public static String polling;
    public static String validating;
    public static String validationBroke;
    public static String statusFailing;
    public static String statusUnlinked;
    public static String statusDesigned;
    public static String statusExercised;
    public static String statusWaived;
    public static String statusReviewed;
    public static String statusVerified;
    public static String statusSuspect;
    public static String menuProject;
    public static String menuTheme;
    public static String themeLight;
    public static String themeDark;
    public static String menuLanguage;
    public static String languageOfSystem;
    public static String restartForTheme;
    public static String restartForLanguage;
    public static String restartNow;
    public static String restartLater;

    static {
        initializeMessages(Messages.class.getName().toLowerCase(Locale.ROOT), Messages.class);
    }

    private Messages() {
    }
}
