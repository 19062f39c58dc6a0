package org.throughline.ui.study;

import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.throughline.engine.BuildFolder;
import org.throughline.lang.project.Project;
import org.throughline.report.plot.StudyPlots;
import org.throughline.study.StudyPlan;
import org.throughline.study.StudyResult;
import org.throughline.study.Trial;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.link.Edits;
import org.throughline.ui.link.Replays;
import org.throughline.ui.model.Models;
import org.throughline.ui.output.SystemViewer;
import org.throughline.ui.sim.Buttons;
import org.throughline.ui.sim.Tables;

/** A study's plots and trials, growing as it runs. A click on a trial replays it in the simulator. */
public final class TuningView extends ViewPart {
    public static final String ID = "org.throughline.ui.study.tuning";
    /** From this width on, the table stands beside the plots. */
    private static final int WIDE = 1000;

    private final Studies studies = Studies.SHARED;
    private final IResourceChangeListener projectWatcher = event -> Ui.later(() -> {
        if (studies.project().filter(project -> !project.isOpen()).isPresent()) {
            studies.close();
        }
    });
    private StudyBar bar;
    private SashForm halves;
    private PlotSheet sheet;
    private TrialTable table;
    private IAction report;
    private Optional<StudyResult> shown = Optional.empty();
    private Optional<Trial> selected = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        bar = new StudyBar(parent);
        halves = new SashForm(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        sheet = new PlotSheet(halves, this::choose);
        table = new TrialTable(halves, this::choose);
        halves.setWeights(2, 1);
        halves.addListener(SWT.Resize, event -> orient());
        Tables.menu(table.table(), this::replays);
        report = Buttons.action("report", Messages.openReport, this::openReport);
        getViewSite().getActionBars().getToolBarManager().add(report);
        Edits.installUndo(getViewSite());

        Studies.CHANGES.watch(parent, changed -> update());
        Models.watch(parent, (changed, texts) -> read());
        IPartListener2 follower = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getId().equals(ID) || part instanceof IEditorReference) {
                    Ui.later(TuningView.this::read);
                }
            }
        };
        getSite().getPage().addPartListener(follower);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(projectWatcher, IResourceChangeEvent.POST_CHANGE);
        parent.addDisposeListener(event -> {
            getSite().getPage().removePartListener(follower);
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(projectWatcher);
        });
        update();
        Ui.later(this::read);
    }

    @Override
    public void setFocus() {
        sheet.canvas().setFocus();
    }

    public PlotSheet sheet() {
        return sheet;
    }

    public Optional<StudyResult> result() {
        return shown;
    }

    private void orient() {
        boolean wide = halves.getSize().x >= WIDE;
        if (wide != (halves.getOrientation() == SWT.HORIZONTAL)) {
            halves.setOrientation(wide ? SWT.HORIZONTAL : SWT.VERTICAL);
            halves.setWeights(wide ? 3 : 4, 2);
        }
    }

    private void read() {
        if (!halves.isDisposed() && getSite().getPage().isPartVisible(this)) {
            CurrentProject.of(getSite().getPage()).or(studies::project).ifPresent(studies::read);
        }
    }

    private void update() {
        bar.update();
        shown = studies.result();
        sheet.show(shown, Wording.hint(studies));
        shown.ifPresent(table::show);
        halves.setMaximizedControl(shown.isPresent() ? null : sheet.canvas().getParent());
        report.setEnabled(shown.isPresent());
        if (selected.isPresent() && shown.filter(result -> result.trials().contains(selected.get())).isEmpty()) {
            select(-1);
        }
    }

    private void select(int place) {
        selected = shown.filter(result -> place >= 0).map(result -> result.trials().get(place));
        sheet.select(place);
        table.select(place);
    }

    private void choose(int place) {
        select(place);
        StudyPlan plan = shown.orElseThrow().plan();
        Trial trial = selected.orElseThrow();
        studies.say(trial.refusal().map(reason -> NLS.bind(Messages.notAllowed, reason)).orElse(""));
        StudyPlots.typicalRun(plan, trial).ifPresent(run -> replay(plan, trial, run));
    }

    private List<IAction> replays() {
        return selected.stream().flatMap(trial -> trial.runs().stream().map(run -> {
            StudyPlan plan = shown.orElseThrow().plan();
            return Buttons.action("play", Wording.replay(plan, run), () -> replay(plan, trial, run));
        })).toList();
    }

    private void replay(StudyPlan plan, Trial trial, Trial.Run run) {
        Replays.play(getSite().getPage(), studies.project().orElseThrow(), plan.scenario(), run.seed(),
                plan.settings(trial.params()));
    }

    private void openReport() {
        IProject project = studies.project().orElseThrow();
        StudyResult result = shown.orElseThrow();
        Ui.inBackground(Messages.openReport, () -> {
            Project model = Models.load(project);
            return BuildFolder.of(model).writeStudy(model, result);
        }, file -> new SystemViewer().open(IPath.fromPath(file)));
    }
}
