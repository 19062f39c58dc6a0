package org.throughline.ui.sim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.throughline.engine.MachineElement;
import org.throughline.engine.replay.Experiment;
import org.throughline.lang.source.Location;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.link.Replays;
import org.throughline.ui.link.Sources;
import org.throughline.ui.model.Models;
import org.throughline.ui.sim.course.Stage;
import org.throughline.ui.sim.plots.PlotsView;
import org.throughline.ui.sim.session.Playback;
import org.throughline.ui.sim.session.Session;
import org.throughline.ui.sim.watches.WatchesView;

/** Plays a run: the robot on its course, the playhead, the active states and the outcome. Closing it ends the session. */
public final class SimulatorView extends ViewPart implements Replays.Player {
    public static final String ID = Replays.VIEW;

    private final Session session = Session.shared();
    private final IResourceChangeListener projectWatcher = event -> Ui.later(() -> {
        if (session.project().filter(project -> !project.isOpen()).isPresent()) {
            session.close();
        }
    });
    private Stage stage;
    private TimeSlider slider;
    private Label status;
    private OutcomeText outcome;
    private IAction follow;
    private boolean companionsOpened;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        RunBar runBar = new RunBar(parent, this::project, this::launch, this::setStatus);
        // Until there is a run, the checks on offer are those of the project that the user works in.
        IPartListener2 follower = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                if (session.project().isEmpty()) {
                    runBar.fetch();
                }
            }
        };
        getSite().getPage().addPartListener(follower);
        parent.addDisposeListener(event -> getSite().getPage().removePartListener(follower));
        stage = new Stage(parent, () -> follow.setChecked(stage.following()), this::open);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(stage.canvas());
        slider = new TimeSlider(parent);
        new PlaybackBar(parent, this::launch);
        status = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).indent(6, 2).applyTo(status);
        outcome = new OutcomeText(parent, this::open);

        IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
        follow = Buttons.action("follow", Messages.follow, IAction.AS_CHECK_BOX, action -> stage.follow(action.isChecked()));
        bar.add(follow);
        bar.add(Buttons.action("zoom-in", Messages.zoomIn, () -> stage.zoom(1)));
        bar.add(Buttons.action("zoom-out", Messages.zoomOut, () -> stage.zoom(-1)));
        bar.add(Buttons.action("fit", Messages.fit, stage::fit));

        Session.CHANGES.watch(parent, changed -> {
            showOutcome();
            if (session.run().isPresent() && !companionsOpened) {
                companionsOpened = true;
                Ui.later(this::openCompanions);
            }
        });
        Playhead.MOVES.watch(parent, playhead -> showMoment());
        Models.watch(parent, (changed, texts) -> {
            session.validated(changed, texts);
            showOutcome();
        });
        ResourcesPlugin.getWorkspace().addResourceChangeListener(projectWatcher, IResourceChangeEvent.POST_CHANGE);
        showOutcome();
    }

    @Override
    public void setFocus() {
        stage.canvas().setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(projectWatcher);
        Ui.later(session::close);
        super.dispose();
    }

    @Override
    public void replay(IProject project, String check, long seed, double seconds) {
        session.showMoment(project, Experiment.of(check).withSeed(seed), Math.round(seconds * 1e6));
    }

    @Override
    public void play(IProject project, String check, long seed, Map<String, String> settings) {
        session.play(project, check, seed, settings);
    }

    public Stage stage() {
        return stage;
    }

    public TimeSlider slider() {
        return slider;
    }

    private Optional<IProject> project() {
        return session.project().or(() -> CurrentProject.of(getSite().getPage()));
    }

    private void launch() {
        session.project().or(() -> CurrentProject.require(getSite().getPage())).ifPresent(owner -> session.launch(owner, "", 0));
    }

    /** With the first run, for a newcomer does not know that they exist. */
    private void openCompanions() {
        IWorkbenchPage page = getSite().getPage();
        for (String view : List.of(PlotsView.ID, WatchesView.ID)) {
            try {
                if (!status.isDisposed() && page.findViewReference(view) == null) {
                    page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
                }
            } catch (PartInitException e) {
                Ui.show(e);
            }
        }
    }

    private void open(Location location) {
        session.project().ifPresent(project -> Sources.open(getSite().getPage(), project, location));
    }

    private void showOutcome() {
        session.run().ifPresentOrElse(run -> outcome.show(run, session.outOfDate()), () -> outcome.showErrors(session.errors()));
    }

    private void showMoment() {
        Playback playback = session.playback();
        List<String> active = session.replay().map(replay -> replay.leavesAt(playback.time())).orElse(List.of());
        String stops = playback.stoppedAt().stream().map(MachineElement::label).collect(Collectors.joining(", "));
        setStatus(!stops.isEmpty() ? NLS.bind(Messages.stoppedAt, stops)
                : active.isEmpty() ? "" : NLS.bind(Messages.activeStates, String.join(", ", active)));
    }

    private void setStatus(String text) {
        if (!Ui.literal(text).equals(status.getText())) {
            status.setText(Ui.literal(text));
            status.setToolTipText(status.getText());
        }
    }
}
