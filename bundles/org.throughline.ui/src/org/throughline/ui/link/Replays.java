package org.throughline.ui.link;

import org.eclipse.core.resources.IProject;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.throughline.ui.Ui;

/** Takes the user to a moment in a run. */
public final class Replays {
    public static final String VIEW = "org.throughline.ui.sim.simulator";

    /** The view, which lives in a bundle that this one does not know. */
    public interface Player {
        void replay(IProject project, String check, long seed, double seconds);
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
}
