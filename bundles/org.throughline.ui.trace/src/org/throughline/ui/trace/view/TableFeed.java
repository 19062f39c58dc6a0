package org.throughline.ui.trace.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.throughline.engine.Engine;
import org.throughline.engine.EngineException;
import org.throughline.trace.table.TraceTable;
import org.throughline.ui.Ui;
import org.throughline.ui.model.ModelTexts;
import org.throughline.ui.model.Models;
import org.throughline.ui.trace.Messages;
import org.throughline.ui.trace.verify.Verdict;
import org.throughline.ui.trace.verify.VerifyState;

/** Builds a view's table in the background. Requests that arrive meanwhile are answered by one further build. */
final class TableFeed extends Job {
    /** @param current whether the statuses are those of this very text */
    record Snapshot(IProject project, TraceTable table, boolean broken, boolean verified, boolean current) {
    }

    private final Consumer<Snapshot> receiver;
    private final List<Runnable> followUps = new ArrayList<>();
    private IProject wanted;

    TableFeed(Consumer<Snapshot> receiver) {
        super(Messages.buildingTable);
        this.receiver = receiver;
        setSystem(true);
    }

    /** @param followUp runs on the UI thread after a table that is no older than this call has been delivered */
    synchronized void request(IProject project, Runnable followUp) {
        wanted = project;
        followUps.add(followUp);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        IProject project;
        List<Runnable> due;
        synchronized (this) {
            project = wanted;
            due = List.copyOf(followUps);
            followUps.clear();
        }
        if (!due.isEmpty()) {
            Snapshot snapshot = build(project);
            Ui.later(() -> {
                receiver.accept(snapshot);
                due.forEach(Runnable::run);
            });
        }
        return Status.OK_STATUS;
    }

    private static Snapshot build(IProject project) {
        Optional<Verdict> verdict = VerifyState.of(project).lastRun();
        try {
            return Models.read(project, model -> new Snapshot(project,
                    TraceTable.of(Engine.trace(model), verdict.map(Verdict::table).orElse(TraceTable.EMPTY)), model.hasErrors(),
                    verdict.isPresent(), verdict.map(Verdict::texts).equals(Optional.of(ModelTexts.of(model)))));
        } catch (EngineException unreadable) {
            // The Problems view says why.
            return new Snapshot(project, TraceTable.EMPTY, true, false, false);
        } catch (RuntimeException | StackOverflowError e) {
            // A dialog for every keystroke would make the text impossible to repair.
            ILog.get().error(Messages.buildingTable, e);
            return new Snapshot(project, TraceTable.EMPTY, true, false, false);
        }
    }
}
