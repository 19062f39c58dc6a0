package org.throughline.ui.diagram;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.throughline.diagram.live.Atlas;
import org.throughline.sim.run.RunRecord;
import org.throughline.ui.Ui;
import org.throughline.ui.folder.CurrentProject;
import org.throughline.ui.link.Focus;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.link.Verified;
import org.throughline.ui.model.Models;

/** Decides what is drawn: it follows the project, the caret, the text and the runs, and has the job lay that out. */
final class Subject {
    private final DiagramView view;
    private final DrawJob job = new DrawJob(this::drawn);
    private IProject project;
    private Optional<Atlas.Id> wanted = Optional.empty();
    private Optional<Focus> focus = Optional.empty();
    private Optional<RunRecord> playing = Optional.empty();
    private long revision;
    private boolean disposed;

    Subject(DiagramView view, Widget owner) {
        this.view = view;
        Focus.MOVES.watch(owner, this::follow);
        Models.watch(owner, (changed, texts) -> textsChanged(changed));
        Playhead.MOVES.watch(owner, this::played);
        Verified.RESULTS.watch(owner, verified -> redraw());
        IResourceChangeListener closings = event -> Ui.later(this::dropClosedProject);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(closings, IResourceChangeEvent.POST_CHANGE);
        IWorkbenchPage page = view.getSite().getPage();
        ISelectionListener explorer = (part, selection) -> CurrentProject.of(page).filter(chosen -> view.linked()
                && page.getActivePart() == part).ifPresent(this::turnTo);
        page.addPostSelectionListener(IPageLayout.ID_PROJECT_EXPLORER, explorer);
        owner.addDisposeListener(event -> {
            page.removePostSelectionListener(IPageLayout.ID_PROJECT_EXPLORER, explorer);
            disposed = true;
            job.cancel();
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(closings);
        });
    }

    void start() {
        Focus.MOVES.latest().filter(latest -> latest.project().isOpen()).ifPresentOrElse(this::follow,
                () -> CurrentProject.of(view.getSite().getPage()).ifPresent(this::turnTo));
    }

    void turnTo(IProject next) {
        if (!next.equals(project)) {
            project = next;
            wanted = Optional.empty();
            focus = Optional.empty();
            redraw();
        }
    }

    void show(Atlas.Id id) {
        wanted = Optional.of(id);
        focus = Optional.empty();
        redraw();
    }

    void textsChanged(IProject changed) {
        if (project == null) {
            turnTo(CurrentProject.of(view.getSite().getPage()).orElse(changed));
        } else if (changed.equals(project)) {
            revision++;
            redraw();
        }
    }

    /** Nothing is laid out while the view is hidden. */
    void redraw() {
        if (project != null && view.getSite().getPage().isPartVisible(view)) {
            job.request(new DrawJob.Request(project, wanted, focus, runs(), revision));
        }
    }

    private void follow(Focus moved) {
        if (moved.sender() == view || !view.linked() && project != null) {
            return;
        }
        turnTo(moved.project());
        // A scenario is started from its text, and then its states are the thing to watch.
        if (!(view.isLit() && moved.file().endsWith(".sim"))) {
            focus = Optional.of(moved);
            redraw();
        }
    }

    private void played(Playhead playhead) {
        if (playhead.run().orElse(null) == playing.orElse(null)) {
            return;
        }
        playing = playhead.run();
        if (playhead.shows(project) && view.linked()) {
            focus = Optional.empty();
            view.drawing().flatMap(drawing -> diagramFor(playhead, drawing)).ifPresent(id -> wanted = Optional.of(id));
        }
        redraw();
    }

    /** A new run brings up a machine that it lights, unless one is shown. */
    private static Optional<Atlas.Id> diagramFor(Playhead playhead, Drawing drawing) {
        if (playhead.active().stream().anyMatch(active -> drawing.element(active.state().key()).isPresent())) {
            return Optional.empty();
        }
        return playhead.active().stream().flatMap(active -> drawing.atlas()
                .machineOf(active.state().location().file(), active.state().component()).stream()).findFirst();
    }

    /** Those of the last verification; for its own check, the one that the simulator shows. */
    private Map<String, DrawJob.Run> runs() {
        Map<String, DrawJob.Run> runs = new LinkedHashMap<>();
        Verified.of(project).ifPresent(verified -> verified.runs()
                .forEach((name, record) -> runs.put(name, new DrawJob.Run(record, verified.texts()))));
        Playhead playhead = Playhead.current();
        if (playhead.shows(project)) {
            playhead.run().ifPresent(record -> runs.put(record.name(), new DrawJob.Run(record, playhead.texts())));
        }
        return runs;
    }

    private void drawn(DrawJob.Request request, Drawing drawing) {
        // If another diagram has been chosen since, its picture is on the way.
        if (disposed || !request.project().equals(project) || !request.wanted().equals(wanted) && !drawing.id().equals(wanted)) {
            if (!disposed) {
                redraw();
            }
            return;
        }
        wanted = drawing.id();
        if (request.focus().orElse(null) == focus.orElse(null)) {
            focus = Optional.empty();
        }
        view.display(Optional.of(drawing), request.focus(), request.revision() == revision);
    }

    private void dropClosedProject() {
        if (!disposed && project != null && !project.isOpen()) {
            project = null;
            view.display(Optional.empty(), Optional.empty(), true);
            CurrentProject.of(view.getSite().getPage()).ifPresent(this::turnTo);
        }
    }
}
