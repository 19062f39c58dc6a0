package org.throughline.ui.study;

import java.util.Locale;

import org.eclipse.osgi.util.NLS;

/** The texts of this bundle, in the user's language. */
final class Messages extends NLS {
    public static String study;
    public static String tune;
    public static String resume;
    public static String stop;
    public static String startOver;
    public static String startOverTip;
    public static String apply;
    public static String applyTip;
    public static String applyLabel;
    public static String applied;
    public static String alreadyApplied;
    public static String openReport;
    public static String whichStudy;
    public static String title;
    public static String tuning;
    public static String reading;
    public static String noStudy;
    public static String notRun;
    public static String starting;
    public static String nothingLeft;
    public static String refused;
    public static String running;
    public static String stopped;
    public static String finished;
    public static String best;
    public static String baseline;
    public static String noBest;
    public static String safeCells;
    public static String outOfDate;
    public static String tableCut;
    public static String trialAxis;
    public static String successRate;
    public static String trial;
    public static String cell;
    public static String rate;
    public static String result;
    public static String runsPassed;
    public static String passed;
    public static String failed;
    public static String bestTrial;
    public static String bestSoFar;
    public static String brokeSpec;
    public static String broke;
    public static String notAllowed;
    public static String trialTip;
    public static String cellTip;
    public static String clickToReplay;
    public static String replaySeed;

    static {
        initializeMessages(Messages.class.getName().toLowerCase(Locale.ROOT), Messages.class);
    }

    private Messages() {
    }
}
