package org.throughline.ui.sim.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.osgi.util.NLS;
import org.throughline.engine.Bench;
import org.throughline.engine.EngineException;
import org.throughline.engine.Progress;
import org.throughline.engine.replay.CheckName;
import org.throughline.engine.replay.Experiment;
import org.throughline.engine.replay.Intervention;
import org.throughline.engine.replay.Watch;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import org.throughline.ui.Ui;
import org.throughline.ui.model.ModelTexts;
import org.throughline.ui.model.Models;
import org.throughline.ui.sim.Messages;
import org.throughline.ui.sim.Texts;

/** Simulates away from the UI thread. One runs at a time, as a bench serves one thread at a time. */
final class RunJob extends Job {
    private static final ISchedulingRule ONE_AT_A_TIME = new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    };

    /** What came of a job. */
    sealed interface Result {
    }

    record Finished(Run run) implements Result {
    }

    /** The model cannot be run. */
    record Refused(String notice, List<Diagnostic> errors) implements Result {
    }

    /** An intervention does not fit. */
    record Objected(String reason) implements Result {
    }

    record Abandoned() implements Result {
    }

    private final Function<Progress, Result> work;
    private final BiConsumer<RunJob, Result> receiver;

    /** @param receiver is called on the UI thread */
    RunJob(String subject, Function<Progress, Result> work, BiConsumer<RunJob, Result> receiver) {
        super(NLS.bind(Messages.running, subject));
        this.work = work;
        this.receiver = receiver;
        setRule(ONE_AT_A_TIME);
        // Also a job that is cancelled before it starts is done.
        addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (!event.getResult().isOK()) {
                Ui.later(() -> receiver.accept(this, new Abandoned()));
            }
        }));
    }

    /** Compiles the model as the editors show it. The chooser gets at least one check. */
    static Result fresh(IProject project, Function<List<CheckName>, Experiment> chooser, Progress progress) {
        Project model = Models.load(project);
        if (model.hasErrors()) {
            return refusal(model.diagnostics());
        }
        List<CheckName> checks = CheckName.allOf(model);
        if (checks.isEmpty()) {
            return new Refused(Messages.noCheck, List.of());
        }
        Experiment experiment = chooser.apply(checks);
        Bench bench = Bench.of(model, experiment.check(), progress);
        return new Finished(new Run(project, ModelTexts.of(model), bench, bench.run(experiment, progress)));
    }

    /** On the code that the earlier run had, so that its past stays as it was. */
    static Result varied(Run earlier, Experiment experiment, Progress progress) {
        Optional<Diagnostic> objection = earlier.bench().objection(experiment.interventions());
        if (objection.isPresent()) {
            return new Objected(experiment.interventions().stream().flatMap(one -> misfit(earlier, one).stream()).findFirst()
                    .orElse(objection.get().message()));
        }
        return new Finished(new Run(earlier.project(), earlier.texts(), earlier.bench(),
                earlier.bench().run(experiment, progress)));
    }

    /** In the user's language, for a value outside its param's own type or range. */
    private static Optional<String> misfit(Run run, Intervention intervention) {
        if (!(intervention instanceof Intervention.SetParam set)) {
            return Optional.empty();
        }
        // After the start a value is checked for itself alone.
        return run.bench().objection(List.of(new Intervention.SetParam(1, set.path(), set.value())))
                .filter(reason -> Set.of("wrong-type", "out-of-range").contains(reason.code()))
                .flatMap(reason -> run.replay().watch(Watch.keyOf(Watch.Group.PARAM, set.path())))
                .map(param -> NLS.bind(Messages.cannotSet, new Object[] {set.path(), set.value(), Texts.allowed(param)}));
    }

    private static Result refusal(List<Diagnostic> diagnostics) {
        return new Refused(Messages.refused, diagnostics.stream().filter(one -> one.severity() == Severity.ERROR).toList());
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        try {
            Result result = attempt(monitor);
            Ui.later(() -> receiver.accept(this, result));
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
    }

    private Result attempt(IProgressMonitor monitor) {
        try {
            return work.apply(new Progress() {
                @Override
                public void report(String activity, int done, int total) {
                    monitor.worked(1);
                }

                @Override
                public boolean cancelled() {
                    return monitor.isCanceled();
                }
            });
        } catch (EngineException e) {
            return refusal(e.diagnostics());
        }
    }
}
