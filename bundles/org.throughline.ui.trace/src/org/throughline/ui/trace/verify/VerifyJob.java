package org.throughline.ui.trace.verify;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.osgi.util.NLS;
import org.throughline.compiler.Backend;
import org.throughline.engine.Engine;
import org.throughline.engine.EngineException;
import org.throughline.engine.Verification;
import org.throughline.engine.VerifyRequest;
import org.throughline.engine.Verifying;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.Folders;
import org.throughline.ui.link.Verified;
import org.throughline.ui.model.ModelTexts;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.view.JobProgress;

/** Verifies a project as it is on disk, which is what its reports must describe. */
final class VerifyJob extends Job {
    /** A project that took longer is not verified after each of several saves in a row, and leaves a core to the editor. */
    private static final Duration SLOW = Duration.ofSeconds(3);
    private static final long PAUSE_IF_SLOW_MILLIS = 1500;

    private final VerifyState state;
    private final int threads;
    private final long since;
    private long began;

    private VerifyJob(VerifyState state, int threads, long since) {
        super(NLS.bind(Messages.verifying, state.project().getName()));
        this.state = state;
        this.threads = threads;
        this.since = since;
        addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> state.ended(this))));
    }

    static void start(IProject project) {
        VerifyJob job = new VerifyJob(VerifyState.of(project), Engine.defaultThreads(), System.nanoTime());
        job.state.started(job, true);
        job.schedule();
    }

    /** @param savedAt in {@link System#nanoTime} */
    static void startAfterSave(IProject project, long savedAt) {
        VerifyState state = VerifyState.of(project);
        boolean slow = state.worked().compareTo(SLOW) > 0;
        VerifyJob job = new VerifyJob(state, Math.max(1, Engine.defaultThreads() - (slow ? 1 : 0)), savedAt);
        state.started(job, false);
        job.schedule(slow ? PAUSE_IF_SLOW_MILLIS : 0);
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        began = System.nanoTime();
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        try {
            Path folder = Folders.pathOf(state.project());
            Verifying.verify(folder, () -> Engine.open(folder), new VerifyRequest(Backend.JAVA, threads),
                    new JobProgress(monitor),
                    this::announce);
        } catch (EngineException e) {
            deliver(Verdict.ofErrors(state.project(), e.diagnostics(), ModelTexts.NONE), Optional.empty());
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
        return Status.OK_STATUS;
    }

    private void announce(Verification verification) {
        IProject project = state.project();
        verification.coverage().ifPresentOrElse(coverage -> deliver(Verdict.of(project, coverage),
                Optional.of(Verified.from(project, coverage, item -> Explanations.of(coverage, item)))),
                () -> deliver(Verdict.ofErrors(project, verification.diagnostics(), ModelTexts.of(verification.project())),
                        Optional.empty()));
    }

    private void deliver(Verdict verdict, Optional<Verified> verified) {
        Duration worked = Duration.ofNanos(System.nanoTime() - began);
        Ui.later(() -> state.decided(this, verdict, verified, Duration.ofNanos(System.nanoTime() - since), worked));
    }
}
