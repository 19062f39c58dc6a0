package org.throughline.ui.link;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/** The states and transitions at which playing a run stops. They are kept as markers. For the UI thread. */
public final class Breakpoints {
    public static final String TYPE = "org.throughline.ui.sim.breakpoint";
    /** Names the project whose breakpoints have changed. */
    public static final Channel<IProject> CHANGES = new Channel<>();
    static final String KEY = "element";
    static final String STATE = "state";
    static final String ENABLED = "enabled";
    static final String DISABLED_TYPE = "org.throughline.ui.sim.disabledBreakpoint";

    /**
     * @param offset where its element starts, as of the last validation
     * @param key its element's {@link MachineElement#key}
     */
    public record Breakpoint(IMarker marker, String file, int line, int offset, int length, String key, String label,
            boolean onState, boolean enabled) {
        public IProject project() {
            return marker.getResource().getProject();
        }
    }

    private Breakpoints() {
    }

    /** Sets or removes, soon, the breakpoint of the state or transition at this offset of the text as the editor shows it. */
    public static void toggle(IProject project, String file, int offset) {
        toggle(project, file, offset, () -> { });
    }

    /** @param nothingThere runs on the UI thread if no state or transition is at the offset */
    public static void toggle(IProject project, String file, int offset, Runnable nothingThere) {
        BreakpointJob.toggle(project, file, offset, nothingThere);
    }

    public static void setEnabled(Breakpoint breakpoint, boolean enabled) {
        BreakpointJob.setEnabled(breakpoint, enabled);
    }

    public static void remove(List<Breakpoint> breakpoints) {
        BreakpointJob.remove(breakpoints);
    }

    /** In reading order. */
    public static List<Breakpoint> list(IProject project) {
        BreakpointJob.followEdits();
        return read(project);
    }

    static List<Breakpoint> read(IProject project) {
        try {
            return Arrays.stream(project.findMarkers(TYPE, true, IResource.DEPTH_INFINITE)).map(Breakpoints::of)
                    .sorted(Comparator.comparing(Breakpoint::file).thenComparingInt(Breakpoint::offset)).toList();
        } catch (CoreException e) {
            if (project.isOpen()) {
                ILog.get().log(e.getStatus());
            }
            return List.of();
        }
    }

    private static Breakpoint of(IMarker marker) {
        int start = marker.getAttribute(IMarker.CHAR_START, 0);
        return new Breakpoint(marker, marker.getResource().getProjectRelativePath().toString(),
                marker.getAttribute(IMarker.LINE_NUMBER, 1), start, marker.getAttribute(IMarker.CHAR_END, start) - start,
                marker.getAttribute(KEY, ""), marker.getAttribute(IMarker.MESSAGE, ""), marker.getAttribute(STATE, true),
                marker.getAttribute(ENABLED, true));
    }
}
