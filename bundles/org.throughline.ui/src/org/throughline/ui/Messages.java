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
    public static String newProject;
    public static String newProjectHint;
    public static String folder;
    public static String opening;
    public static String unnamedProject;
    public static String noProject;
    public static String whichProject;
    public static String projectGone;
    public static String polling;
    public static String validating;
    public static String validationBroke;
    public static String colouring;
    public static String statusFailing;
    public static String statusUnlinked;
    public static String statusDesigned;
    public static String statusExercised;
    public static String statusWaived;
    public static String statusReviewed;
    public static String statusVerified;
    public static String statusSuspect;

    static {
        initializeMessages(Messages.class.getName().toLowerCase(Locale.ROOT), Messages.class);
    }

    private Messages() {
    }
}
