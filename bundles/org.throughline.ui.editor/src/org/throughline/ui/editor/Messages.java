package org.throughline.ui.editor;

import org.eclipse.osgi.util.NLS;

/** The texts of this bundle. */
final class Messages extends NLS {
    public static String reading;
    public static String executed;
    public static String neverExecuted;
    public static String executedMark;
    public static String neverExecutedMark;
    public static String outOfDate;
    public static String notVerifiedYet;
    public static String status;
    public static String name;
    public static String id;
    public static String kind;
    public static String location;
    public static String moreLinks;
    public static String noDefinition;
    public static String noName;
    public static String notInProject;
    public static String openDeclaration;
    public static String problemGone;
    public static String format;
    public static String notFormatted;
    public static String toggleComment;
    public static String rename;
    public static String newName;
    public static String renaming;
    public static String changing;
    public static String textChanged;
    public static String notWritable;
    public static String findingReferences;
    public static String references;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {
    }
}
