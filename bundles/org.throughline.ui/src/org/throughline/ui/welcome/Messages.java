package org.throughline.ui.welcome;

import java.util.Locale;

import org.eclipse.osgi.util.NLS;

/** The texts of this package. */
public final class Messages extends NLS {
    public static String welcome;
    public static String title;
    public static String tagline;
    public static String steps;
    public static String specify;
    public static String specifyText;
    public static String design;
    public static String designText;
    public static String verify;
    public static String verifyText;
    public static String begin;
    public static String newProject;
    public static String newProjectText;
    public static String openFolder;
    public static String openFolderText;
    public static String importFiles;
    public static String importText;
    public static String examples;
    public static String examplesHint;
    public static String noExamples;
    public static String guide;
    public static String guideText;
    public static String columnKey;
    public static String columnCommand;
    public static String columnDescription;

    static {
        initializeMessages(Messages.class.getName().toLowerCase(Locale.ROOT), Messages.class);
    }

    private Messages() {
    }
}
