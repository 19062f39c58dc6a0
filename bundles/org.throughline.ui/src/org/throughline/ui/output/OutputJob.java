package org.throughline.ui.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchPage;
import org.throughline.engine.EngineException;
import org.throughline.engine.Progress;
import org.throughline.lang.source.Diagnostic;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;

/** Cancellable work of the engine that writes files. However it ends, the Output view says what came of it. */
public abstract class OutputJob extends Job {
    /** Two such jobs could write the same files. */
    private static final ISchedulingRule ONE_AT_A_TIME = new Exclusive();

    private final IWorkbenchPage page;
    private final Path folder;
    private final String refusal;

    /** @param refusal the headline for when the engine declines */
    protected OutputJob(String name, String refusal, IWorkbenchPage page, Path folder) {
        super(name);
        this.refusal = refusal;
        this.page = page;
        this.folder = folder;
        setRule(ONE_AT_A_TIME);
    }

    protected abstract Outcome work(Progress progress);

    /** The project's. */
    protected final Path folder() {
        return folder;
    }

    protected final IWorkbenchPage page() {
        return page;
    }

    protected final Outcome refused(List<Diagnostic> diagnostics) {
        return new Outcome(refusal, false, Outcome.linesOf(diagnostics, folder));
    }

    @Override
    public final boolean belongsTo(Object family) {
        return family == Ui.JOBS || family == OutputJob.class;
    }

    @Override
    protected final IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        Ui.later(() -> OutputView.open(page).ifPresent(view -> view.showRunning(this)));
        Outcome outcome = new Outcome(refusal, false, List.of());
        try {
            outcome = work(new Monitored(monitor));
        } catch (EngineException e) {
            outcome = refused(e.diagnostics());
        } catch (CancellationException e) {
            outcome = new Outcome(NLS.bind(Messages.cancelled, getName()), false, List.of());
            return Status.CANCEL_STATUS;
        } finally {
            Outcome shown = outcome;
            Ui.later(() -> OutputView.open(page).ifPresent(view -> view.show(shown)));
            new Refresh().schedule();
        }
        return Status.OK_STATUS;
    }

    /** The files may have gone into any open project. A job of its own, since it needs the workspace's rule. */
    private static final class Refresh extends Job {
        Refresh() {
            super(Messages.refreshing);
            setSystem(true);
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == Ui.JOBS;
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                for (IProject project : Folders.openProjects()) {
                    if (project.getLocation() != null && Files.isDirectory(project.getLocation().toPath())) {
                        project.refreshLocal(IResource.DEPTH_INFINITE, null);
                    }
                }
                return Status.OK_STATUS;
            } catch (CoreException e) {
                return e.getStatus();
            }
        }
    }

    private static final class Exclusive implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    }

    private record Monitored(IProgressMonitor monitor) implements Progress {
        @Override
        public void report(String activity, int done, int total) {
            // The engine's words for its steps are English, and the job's name says enough.
        }

        @Override
        public boolean cancelled() {
            return monitor.isCanceled();
        }
    }
}
