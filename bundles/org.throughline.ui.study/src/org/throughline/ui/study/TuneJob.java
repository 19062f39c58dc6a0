package org.throughline.ui.study;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Display;
import org.throughline.engine.EngineException;
import org.throughline.engine.Progress;
import org.throughline.engine.TuneRequest;
import org.throughline.engine.Tuned;
import org.throughline.engine.Tuning;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Severity;
import org.throughline.study.StudyResult;
import org.throughline.ui.Ui;
import org.throughline.ui.model.EngineJob;

/** Runs a study on from its journal, and passes its trials to the view as they come. */
final class TuneJob extends EngineJob {
    /** Trials may come faster than they can be drawn. */
    private static final int REDRAW_MILLIS = 150;

    private final TuneRequest request;
    private final Studies studies;
    private final AtomicReference<StudyResult> undelivered = new AtomicReference<>();
    private String remark = "";

    TuneJob(IProject project, String study, boolean fresh, Studies studies) {
        super(NLS.bind(Messages.tuning, study), project);
        TuneRequest usual = TuneRequest.of(study);
        request = new TuneRequest(usual.study(), usual.method(), usual.trials(), usual.seed(), usual.backend(), usual.threads(),
                fresh, usual.workers());
        this.studies = studies;
        // However it ends: a job that is cancelled before it starts never runs.
        addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> {
            deliver();
            studies.ended(this, remark);
        })));
    }

    @Override
    protected Runnable work(Project model, Progress progress) {
        Tuned tuned = Tuning.tune(model, request, progress, soFar -> {
            if (undelivered.getAndSet(soFar) == null) {
                Ui.later(() -> Display.getCurrent().timerExec(REDRAW_MILLIS, this::deliver));
            }
        });
        undelivered.set(tuned.result());
        if (tuned.resumed() == tuned.result().trials().size()) {
            return () -> remark = Messages.nothingLeft;
        }
        return () -> remark = tuned.diagnostics().stream().filter(one -> one.severity() != Severity.INFO).map(Diagnostic::message)
                .collect(Collectors.joining(" "));
    }

    @Override
    protected void refused(List<Diagnostic> errors) {
        remark = NLS.bind(Messages.refused, errors.stream().findFirst()
                .map(first -> (first.location().equals(EngineException.NOWHERE) ? "" : first.location() + ": ") + first.message())
                .orElse(""));
    }

    @Override
    protected void abandoned() {
        // The trials so far stay in view, as they do in the journal.
    }

    private void deliver() {
        Optional.ofNullable(undelivered.getAndSet(null)).ifPresent(soFar -> studies.advanced(this, soFar));
    }
}
