package org.throughline.ui.trace.verify;

import java.time.Duration;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.Job;
import org.throughline.ui.link.Channel;
import org.throughline.ui.link.Verified;
import org.throughline.ui.model.ModelTexts;

/** Where a project's verification stands. It changes on the UI thread only. */
public final class VerifyState {
    public static final Channel<VerifyState> CHANGES = new Channel<>();
    /** Tells of a project whose statuses or suspect flags may have changed although its texts have not. */
    public static final Channel<IProject> NEW_STATUSES = new Channel<>();
    private static final QualifiedName KEY = new QualifiedName("org.throughline.ui.trace", "state");

    enum Phase {
        IDLE, RUNNING, REPORTING, STOPPED
    }

    private final IProject project;
    private volatile Optional<Verdict> lastRun = Optional.empty();
    private Optional<Verdict> verdict = Optional.empty();
    private Optional<ModelTexts> seen = Optional.empty();
    private Phase phase = Phase.IDLE;
    private Job job;
    private boolean askedFor;
    private Duration took = Duration.ZERO;
    private Duration worked = Duration.ZERO;

    private VerifyState(IProject project) {
        this.project = project;
    }

    /** It lasts for as long as the project is open. */
    public static synchronized VerifyState of(IProject project) {
        try {
            if (project.getSessionProperty(KEY) == null) {
                project.setSessionProperty(KEY, new VerifyState(project));
            }
            return (VerifyState) project.getSessionProperty(KEY);
        } catch (CoreException closed) {
            return new VerifyState(project);
        }
    }

    /** The last verdict for which the checks ran. From any thread. */
    public Optional<Verdict> lastRun() {
        return lastRun;
    }

    /** From the save or the command to the verdict on the screen. */
    public Duration took() {
        return took;
    }

    /** Without any pause before the run. */
    Duration worked() {
        return worked;
    }

    IProject project() {
        return project;
    }

    Optional<Verdict> verdict() {
        return verdict;
    }

    Phase phase() {
        return phase;
    }

    boolean askedFor() {
        return askedFor;
    }

    boolean isStale() {
        return seen.isPresent() && verdict.filter(last -> last.ran() && !last.texts().equals(seen.get())).isPresent();
    }

    void noteTexts(ModelTexts texts) {
        boolean before = isStale();
        seen = Optional.of(texts);
        if (before != isStale()) {
            CHANGES.publish(this);
        }
    }

    /** The job takes the place of any other, which is not heard again. */
    void started(Job next, boolean byTheUser) {
        if (job != null) {
            job.cancel();
        }
        job = next;
        askedFor = byTheUser;
        // What was seen so far may be older than what the job will read.
        seen = Optional.empty();
        enter(Phase.RUNNING);
    }

    void decided(Job from, Verdict result, Optional<Verified> verified, Duration waited, Duration work) {
        if (from == job) {
            verdict = Optional.of(result);
            took = waited;
            worked = work;
            verified.ifPresent(news -> {
                lastRun = verdict;
                news.publish();
                NEW_STATUSES.publish(project);
            });
            enter(Phase.REPORTING);
        }
    }

    void ended(Job from) {
        if (from == job) {
            job = null;
            enter(phase == Phase.RUNNING ? Phase.STOPPED : Phase.IDLE);
        }
    }

    void stop() {
        if (job != null) {
            job.cancel();
        }
    }

    private void enter(Phase next) {
        phase = next;
        CHANGES.publish(this);
    }
}
