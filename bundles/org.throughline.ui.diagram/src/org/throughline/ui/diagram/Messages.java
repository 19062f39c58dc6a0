package org.throughline.ui.diagram;

import org.eclipse.osgi.util.NLS;

/** The texts of this bundle. */
public final class Messages extends NLS {
    public static String drawing;
    public static String chooser;
    public static String noProject;
    public static String noDiagram;
    public static String tooLarge;
    public static String broken;
    public static String lastGood;
    public static String oldRun;
    public static String show;
    public static String firstComponent;
    public static String zoomIn;
    public static String zoomOut;
    public static String actualSize;
    public static String fit;
    public static String link;
    public static String unexecuted;
    public static String legend;
    public static String notVerified;
    public static String verifiedBefore;
    public static String export;
    public static String exportSvg;
    public static String exportPng;
    public static String exported;
    public static String exportFailed;
    public static String overwrite;
    public static String add;
    public static String rename;
    public static String editText;
    public static String delete;
    public static String open;
    public static String breakpoint;
    public static String entry;
    public static String during;
    public static String exit;
    public static String moveInto;
    public static String target;
    public static String source;
    public static String makeInitial;
    public static String topLevel;
    public static String undoAdd;
    public static String undoRename;
    public static String undoEdit;
    public static String undoMove;
    public static String undoRetarget;
    public static String undoDelete;
    public static String askName;
    public static String askFirstState;
    public static String askLabel;
    public static String askStatements;
    public static String askMember;
    public static String pickTarget;
    public static String badEnd;
    public static String badParent;
    public static String cannotDelete;
    public static String defaultInitial;
    public static String refused;
    public static String refusedGone;
    public static String refusedBroken;
    public static String refusedUsed;
    public static String refusedCaptured;
    public static String refusedName;
    public static String refusedTaken;
    public static String toolSelect;
    public static String hintSelect;
    public static String toolState;
    public static String hintState;
    public static String toolParallel;
    public static String hintParallel;
    public static String toolFinal;
    public static String hintFinal;
    public static String toolHistory;
    public static String hintHistory;
    public static String toolDeepHistory;
    public static String hintDeepHistory;
    public static String toolInitial;
    public static String hintInitial;
    public static String toolTransition;
    public static String hintTransition;
    public static String toolClass;
    public static String hintClass;
    public static String toolInterface;
    public static String hintInterface;
    public static String toolComponent;
    public static String hintComponent;
    public static String toolAttribute;
    public static String hintAttribute;
    public static String toolOperation;
    public static String hintOperation;
    public static String toolMachine;
    public static String hintMachine;
    public static String toolGeneralisation;
    public static String hintGeneralisation;
    public static String toolRealisation;
    public static String hintRealisation;
    public static String toolComposition;
    public static String hintComposition;
    public static String toolAssociation;
    public static String hintAssociation;

    static {
        initializeMessages("org.throughline.ui.diagram.messages", Messages.class);
    }

    private Messages() {
    }
}
