package org.throughline.ui.editor;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.throughline.engine.EngineException;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.ui.Ui;
import org.throughline.ui.model.Models;

/** Answers questions in the background. A question that is overtaken by another is dropped. */
final class Latest extends Job {
    private final AtomicReference<Runnable> waiting = new AtomicReference<>();
    private long asked;

    Latest() {
        super(Messages.reading);
        setSystem(true);
        setPriority(SHORT);
    }

    /** On the UI thread, where the answer is given too. */
    <T> void work(Supplier<T> question, Consumer<T> answer) {
        long own = ++asked;
        waiting.set(() -> {
            T result = question.get();
            Ui.later(() -> {
                if (own == asked) {
                    answer.accept(result);
                }
            });
        });
        schedule();
    }

    <T> void ask(IProject project, Function<LiveProject, T> question, Consumer<T> answer) {
        work(() -> Models.ask(project, question), answer);
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Optional.ofNullable(waiting.getAndSet(null)).ifPresent(Runnable::run);
        } catch (EngineException gone) {
            return Status.CANCEL_STATUS;
        } catch (RuntimeException | StackOverflowError e) {
            // A dialog for every keystroke would make the text impossible to repair.
            ILog.get().error(getName(), e);
        }
        return Status.OK_STATUS;
    }
}
