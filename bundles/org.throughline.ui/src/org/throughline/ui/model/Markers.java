package org.throughline.ui.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.osgi.util.NLS;
import org.throughline.lang.ide.assist.QuickFixes;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.ui.Ui;

/** Shows diagnostics as problem markers. */
public final class Markers {
    public static final String TYPE = Ui.BUNDLE + ".problem";
    public static final String CODE = "code";
    public static final String FIXABLE = "fixable";
    private static final int MOST_IN_A_FILE = 500;
    private static final QualifiedName SHOWN = new QualifiedName(Ui.BUNDLE, "shownProblems");

    private Markers() {
    }

    /** The text of a diagnostic's marker. */
    public static String messageOf(Diagnostic diagnostic) {
        return diagnostic.message() + " [" + diagnostic.code() + "]";
    }

    /** Leaves alone the files in which nothing has changed. */
    static void replace(IProject project, List<Diagnostic> diagnostics, ModelTexts texts) throws CoreException {
        Map<IResource, List<Diagnostic>> wanted = new HashMap<>();
        for (IMarker marker : project.findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
            wanted.putIfAbsent(marker.getResource(), new ArrayList<>());
        }
        diagnostics.forEach(diagnostic -> wanted.computeIfAbsent(holderOf(project, diagnostic), key -> new ArrayList<>())
                .add(diagnostic));
        project.getWorkspace().run(monitor -> {
            for (Map.Entry<IResource, List<Diagnostic>> each : wanted.entrySet()) {
                replaceIn(each.getKey(), fewEnough(each.getValue()), texts);
            }
        }, null, IWorkspace.AVOID_UPDATE, null);
    }

    private static void replaceIn(IResource holder, List<Diagnostic> diagnostics, ModelTexts texts) throws CoreException {
        // An editor moves and drops markers with its text, so any edit there calls for new ones.
        List<Object> state = List.of(diagnostics, holder.getModificationStamp(), Watchers.EDITORS.versionOf(holder));
        if (!state.equals(holder.getSessionProperty(SHOWN))
                || holder.findMarkers(TYPE, false, IResource.DEPTH_ZERO).length != diagnostics.size()) {
            holder.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            for (Diagnostic diagnostic : diagnostics) {
                create(holder.getProject(), diagnostic, texts);
            }
            holder.setSessionProperty(SHOWN, state);
        }
    }

    /** The editor draws each marker anew on the UI thread, so a flood is cut short, errors first, with a note. */
    private static List<Diagnostic> fewEnough(List<Diagnostic> all) {
        if (all.size() <= MOST_IN_A_FILE) {
            return all;
        }
        List<Diagnostic> ranked = all.stream().sorted(Comparator.comparing(Diagnostic::severity)).toList();
        Diagnostic firstLeft = ranked.get(MOST_IN_A_FILE);
        return Stream.concat(ranked.stream().limit(MOST_IN_A_FILE), Stream.of(new Diagnostic(firstLeft.location(),
                firstLeft.severity(), "more-problems", NLS.bind(BuildMessages.moreProblems, all.size() - MOST_IN_A_FILE))))
                        .toList();
    }

    private static IResource holderOf(IProject project, Diagnostic diagnostic) {
        return project.findMember(diagnostic.location().file()) instanceof IFile file ? file : project;
    }

    private static void create(IProject project, Diagnostic diagnostic, ModelTexts texts) throws CoreException {
        Location location = diagnostic.location();
        Map<String, Object> attributes = new HashMap<>();
        attributes.put(CODE, diagnostic.code());
        attributes.put(IMarker.MESSAGE, messageOf(diagnostic));
        attributes.put(FIXABLE, QuickFixes.mayFix(diagnostic));
        attributes.put(IMarker.SEVERITY, switch (diagnostic.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case INFO -> IMarker.SEVERITY_INFO;
        });
        if (project.findMember(location.file()) instanceof IFile file) {
            // A squiggle needs a character to stand under, also for what is missing at the end.
            String text = texts.byFile().getOrDefault(location.file(), "");
            int start = Math.max(0, Math.min(location.offset(), text.stripTrailing().length() - 1));
            attributes.put(IMarker.CHAR_START, start);
            attributes.put(IMarker.CHAR_END, Math.min(text.length(), start + Math.max(1, location.length())));
            attributes.put(IMarker.LINE_NUMBER, location.line());
            file.createMarker(TYPE, attributes);
        } else {
            attributes.put(IMarker.LOCATION, location.file());
            project.createMarker(TYPE, attributes);
        }
    }
}
