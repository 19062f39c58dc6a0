package org.throughline.ui.link;

import java.util.Map;

import org.eclipse.core.resources.IProject;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.throughline.ui.Ui;

/** Takes the user to a moment in a run. */
public final class Replays {
    public static final String VIEW = "org.throughline.ui.sim.simulator";

    /** The view, which lives in a bundle that this one does not know. */
    public interface Player {
        void replay(IProject project, String check, long seed, double seconds);

        void play(IProject project, String check, long seed, Map<String, String> settings);
    }

    private Replays() {
    }

    /** Runs the scenario or test as it is written now, and pauses at that time. A test has no use for the seed. */
    public static void show(IWorkbenchPage page, IProject project, String check, long seed, double seconds) {
        try {
            if (page.showView(VIEW) instanceof Player player) {
                player.replay(project, check, seed, seconds);
            }
        } catch (PartInitException e) {
            Ui.show(e);
        }
    }

    /**
     * Plays the scenario from its start with other values. The keyboard focus stays where it is.
     *
     * @param settings by the name of a let or the path of a param, as {@code run --set} takes them
     */
    public static void play(IWorkbenchPage page, IProject project, String check, long seed, Map<String, String> settings) {
        try {
            IViewPart view = page.showView(VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
            page.bringToTop(view);
            if (view instanceof Player player) {
                player.play(project, check, seed, settings);
            }
        } catch (PartInitException e) {
            Ui.show(e);
        }
    }
}
