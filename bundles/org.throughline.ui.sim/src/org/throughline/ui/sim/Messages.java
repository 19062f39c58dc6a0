package org.throughline.ui.sim;

import java.util.Locale;

import org.eclipse.osgi.util.NLS;

/** The texts of this bundle. */
public final class Messages extends NLS {
    public static String hint;
    public static String running;
    public static String abandoned;
    public static String refused;
    public static String noCheck;
    public static String check;
    public static String testName;
    public static String seed;
    public static String seedTip;
    public static String badSeed;
    public static String runAgain;
    public static String keepReference;
    public static String reference;
    public static String referenceIs;
    public static String ofReference;
    public static String withSeed;
    public static String play;
    public static String pause;
    public static String rewind;
    public static String step;
    public static String stepBack;
    public static String nextChange;
    public static String previousChange;
    public static String speed;
    public static String speedChoice;
    public static String slider;
    public static String clock;
    public static String follow;
    public static String zoomIn;
    public static String zoomOut;
    public static String fit;
    public static String passed;
    public static String failed;
    public static String steered;
    public static String reachedGoal;
    public static String reachedGoalBut;
    public static String completed;
    public static String metFailCondition;
    public static String reachedLimit;
    public static String faulted;
    public static String atTime;
    public static String failureAt;
    public static String outOfDate;
    public static String skipped;
    public static String thinned;
    public static String incomplete;
    public static String more;
    public static String pose;
    public static String activeStates;
    public static String measures;
    public static String notReached;
    public static String drawn;
    public static String stoppedAt;
    public static String millimetres;
    public static String metres;
    public static String states;
    public static String referenceStates;
    public static String noRunToPlot;
    public static String nothingPlotted;
    public static String chooseValues;
    public static String separateAxes;
    public static String tooManyPlotted;
    public static String noRunToWatch;
    public static String filter;
    public static String name;
    public static String tickToPlot;
    public static String value;
    public static String pinned;
    public static String pin;
    public static String unpin;
    public static String inputs;
    public static String outputs;
    public static String params;
    public static String vars;
    public static String devices;
    public static String robot;
    public static String cannotSet;
    public static String anyNumber;
    public static String anyWhole;
    public static String numberWithin;
    public static String wholeWithin;
    public static String clickToChange;
    public static String changeFromHere;
    public static String changeFromStart;
    public static String event;
    public static String send;
    public static String sendTip;
    public static String tooLate;
    public static String interventions;
    public static String atTheStart;
    public static String copyClauses;
    public static String remove;
    public static String removeAll;
    public static String toggleBreakpoint;
    public static String noPlaceForBreakpoint;
    public static String breakpointHint;
    public static String stopsAt;
    public static String place;
    public static String onEntering;
    public static String onTaking;

    static {
        initializeMessages(Messages.class.getName().toLowerCase(Locale.ROOT), Messages.class);
    }

    private Messages() {
    }
}
