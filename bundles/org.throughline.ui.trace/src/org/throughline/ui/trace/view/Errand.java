package org.throughline.ui.trace.view;

import java.util.List;
import java.util.concurrent.CancellationException;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.throughline.engine.EngineException;
import org.throughline.engine.Progress;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Refusals;
import org.throughline.ui.model.Models;
import org.throughline.ui.trace.Messages;

/** A short piece of the engine's work that the user asked for in a trace view. */
final class Errand extends Job {
    interface Work {
        /** Returns what the UI thread is to do next, which must not touch the model. */
        Runnable on(Project model, Progress progress) throws CoreException;
    }

    /** Errands read and then rewrite files, so they take turns. */
    private static final Object TURN = new Object();

    private final IProject project;
    private final Work work;

    Errand(String name, IProject project, Work work) {
        super(name);
        this.project = project;
        this.work = work;
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        try {
            synchronized (TURN) {
                Ui.later(work.on(Models.load(project), new JobProgress(monitor)));
            }
        } catch (EngineException e) {
            List<Diagnostic> errors = e.diagnostics().stream().filter(one -> one.severity() == Severity.ERROR).toList();
            List<Location> places = errors.stream().map(Diagnostic::location).filter(at -> !at.file().isEmpty()).toList();
            String reason = places.isEmpty() ? e.getMessage() : Messages.correctErrors + "\n" + errors.get(0).message();
            Ui.later(() -> Refusals.show(project, getName(), reason, places));
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
        return Status.OK_STATUS;
    }
}
