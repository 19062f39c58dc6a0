package org.throughline.ui.link;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.throughline.engine.EngineException;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.EditRefusedException;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.source.Location;
import org.throughline.ui.Ui;
import org.throughline.ui.model.Models;

/** Works out one edit, and has the UI thread apply it unless the text has changed meanwhile. */
final class EditJob extends Job {
    private static final int ATTEMPTS = 5;

    private final IProject project;
    private final Function<LiveProject, Edits.Plan> planner;
    private final Consumer<Edit> applied;
    private final Runnable ended;
    private int attempts;

    EditJob(IProject project, String label, Function<LiveProject, Edits.Plan> planner, Consumer<Edit> applied, Runnable ended) {
        super(label);
        this.project = project;
        this.planner = planner;
        this.applied = applied;
        this.ended = ended;
        setPriority(INTERACTIVE);
        // A job that is cancelled while it waits never runs, and must still let the next one start.
        addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (!event.getResult().isOK()) {
                Ui.later(ended);
            }
        }));
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        long version = Models.version();
        Runnable outcome;
        try {
            Edits.Plan plan = Models.ask(project, planner);
            for (String file : plan.edit().files()) {
                project.getFile(file).refreshLocal(IResource.DEPTH_ZERO, null);
            }
            outcome = () -> apply(plan, version);
        } catch (EditRefusedException e) {
            outcome = () -> refuse(e.getMessage(), e.places());
        } catch (Edits.Refusal | EngineException | CoreException e) {
            outcome = () -> refuse(e.getMessage(), List.of());
        }
        if (monitor.isCanceled()) {
            return Status.CANCEL_STATUS;
        }
        Ui.later(outcome);
        return Status.OK_STATUS;
    }

    private void apply(Edits.Plan plan, long version) {
        boolean done;
        try {
            done = version == Models.version() && ModelChange.perform(project, getName(), plan);
        } catch (CoreException e) {
            refuse(e.getMessage(), List.of());
            return;
        } catch (RuntimeException e) {
            ended.run();
            throw e;
        }
        if (done) {
            ended.run();
            applied.accept(plan.edit());
        } else if (++attempts < ATTEMPTS) {
            Models.readAgain(project);
            schedule();
        } else {
            refuse(EditMessages.keepsChanging, List.of());
        }
    }

    private void refuse(String reason, List<Location> places) {
        ended.run();
        Refusals.show(project, getName(), reason, places);
    }
}
