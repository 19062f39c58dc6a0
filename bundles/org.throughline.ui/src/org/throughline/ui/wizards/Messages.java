package org.throughline.ui.wizards;

import java.util.Locale;

import org.eclipse.osgi.util.NLS;

/** The texts of this package. */
public final class Messages extends NLS {
    public static String browse;
    public static String project;
    public static String component;
    public static String allComponents;
    public static String folder;
    public static String file;
    public static String reading;
    public static String noProject;
    public static String badPath;
    public static String notAFolder;
    public static String notAFile;
    public static String noSuchFile;
    public static String relativeRemark;
    public static String newProject;
    public static String newProjectHint;
    public static String name;
    public static String location;
    public static String starter;
    public static String empty;
    public static String fromExample;
    public static String example;
    public static String library;
    public static String noLibrary;
    public static String badName;
    public static String notWritable;
    public static String folderTaken;
    public static String newFile;
    public static String newUsdm;
    public static String newDesign;
    public static String newSim;
    public static String newFileHint;
    public static String notAModelPlace;
    public static String importTitle;
    public static String importAny;
    public static String importHint;
    public static String files;
    public static String addFiles;
    public static String intoProject;
    public static String overwrite;
    public static String importRemark;
    public static String saveFirst;
    public static String importing;
    public static String imported;
    public static String notImported;
    public static String importCounts;
    public static String created;
    public static String updated;
    public static String unchanged;
    public static String written;
    public static String removed;
    public static String yours;
    public static String exportTitle;
    public static String holdsRequirements;
    public static String holdsResults;
    public static String holdsMachine;
    public static String holdsDesign;
    public static String modelExtension;
    public static String replaceQuestion;
    public static String replace;
    public static String exporting;
    public static String exported;
    public static String notExported;
    public static String diagrams;
    public static String diagramsHint;
    public static String withRuns;
    public static String drew;
    public static String generateTitle;
    public static String generateHint;
    public static String target;
    public static String targetJava;
    public static String targetC;
    public static String targetSpike;
    public static String targetEv3rt;
    public static String targetHakoniwa;
    public static String measure;
    public static String generateRemark;
    public static String generating;
    public static String generated;
    public static String notGenerated;
    public static String size;
    public static String sizes;
    public static String sizesNoStack;
    public static String notMeasured;

    static {
        initializeMessages(Messages.class.getName().toLowerCase(Locale.ROOT), Messages.class);
    }

    private Messages() {
    }
}
