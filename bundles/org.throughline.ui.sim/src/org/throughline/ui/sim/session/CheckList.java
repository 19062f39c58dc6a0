package org.throughline.ui.sim.session;

import java.util.List;
import java.util.function.Consumer;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.throughline.engine.EngineException;
import org.throughline.engine.replay.CheckName;
import org.throughline.ui.Ui;
import org.throughline.ui.model.Models;
import org.throughline.ui.sim.Messages;

/** Lists a project's checks away from the UI thread. */
public final class CheckList {
    private CheckList() {
    }

    /** @param receiver is called on the UI thread */
    public static void fetch(IProject project, Consumer<List<CheckName>> receiver) {
        Job job = new Job(Messages.check) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                List<CheckName> checks = read(project);
                Ui.later(() -> receiver.accept(checks));
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == Ui.JOBS;
            }
        };
        job.setSystem(true);
        job.schedule();
    }

    private static List<CheckName> read(IProject project) {
        try {
            return project.isOpen() ? Models.read(project, CheckName::allOf) : List.of();
        } catch (EngineException e) {
            // The folder has gone, which the Problems view says.
            return List.of();
        }
    }
}
