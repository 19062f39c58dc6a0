package org.throughline.ui.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.throughline.engine.Tuning;
import org.throughline.report.plot.StudyPlots;
import org.throughline.study.StudyResult;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Edits;

/** The choice of study, its buttons, and a line on how it stands. */
final class StudyBar {
    private final Studies studies = Studies.SHARED;
    private final Composite bar;
    private final Combo study;
    private final Button run;
    private final Button startOver;
    private final Button apply;
    private final Label status;

    StudyBar(Composite parent) {
        bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 2).spacing(4, 2).applyTo(bar);
        study = new Combo(bar, SWT.READ_ONLY);
        study.setToolTipText(Messages.study);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(80, SWT.DEFAULT).applyTo(study);
        study.addListener(SWT.Selection, event -> studies.choose(study.getText()));
        run = button(Messages.tune, null, () -> {
            if (studies.running()) {
                studies.stop();
            } else {
                tune(false);
            }
        });
        GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(run);
        startOver = button(Messages.startOver, Messages.startOverTip, () -> tune(true));
        apply = button(Messages.apply, Messages.applyTip, this::applyBest);
        status = new Label(bar, SWT.WRAP);
        GridDataFactory.fillDefaults().span(4, 1).grab(true, false).hint(80, SWT.DEFAULT).indent(2, 0).applyTo(status);
    }

    void update() {
        String[] names = studies.names().toArray(String[]::new);
        if (!Arrays.equals(names, study.getItems())) {
            study.setItems(names);
        }
        studies.chosen().ifPresent(name -> study.select(studies.names().indexOf(name)));
        Optional<StudyResult> current = studies.result().filter(result -> !studies.outOfDate());
        boolean idle = !studies.running();
        study.setEnabled(idle && names.length > 0);
        run.setText(!idle ? Messages.stop : current.filter(result -> !result.complete()).isPresent() ? Messages.resume
                : Messages.tune);
        run.setEnabled(studies.chosen().isPresent());
        startOver.setEnabled(idle && current.isPresent());
        apply.setEnabled(idle && current.filter(result -> !result.plan().isSweep()).flatMap(StudyResult::best).isPresent());
        String text = Ui.literal(Stream.of(studies.result().map(result -> Wording.progress(result, !idle)).orElse(""),
                studies.result().filter(result -> result.trials().size() > TrialTable.MOST_ROWS)
                        .map(result -> NLS.bind(Messages.tableCut, TrialTable.MOST_ROWS)).orElse(""),
                studies.outOfDate() ? Messages.outOfDate : "", studies.notice()).filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n")));
        if (!text.equals(status.getText())) {
            status.setText(text);
            bar.getParent().layout(new Control[] {status});
        }
    }

    private Button button(String label, String tip, Runnable action) {
        return WidgetFactory.button(SWT.PUSH).text(label).tooltip(tip).onSelect(event -> action.run()).create(bar);
    }

    private void tune(boolean fresh) {
        studies.tune(studies.project().orElseThrow(), studies.chosen().orElseThrow(), fresh);
    }

    private void applyBest() {
        StudyResult result = studies.result().orElseThrow();
        Edits.apply(studies.project().orElseThrow(), NLS.bind(Messages.applyLabel, result.plan().name()),
                model -> Tuning.edit(model, result), edit -> {
                    studies.say(edit.files().isEmpty() ? Messages.alreadyApplied
                            : NLS.bind(Messages.applied, StudyPlots.values(result.plan(), result.best().orElseThrow())));
                    // Otherwise the tool bar's Undo stays grey until the focus moves.
                    PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
                });
    }
}
