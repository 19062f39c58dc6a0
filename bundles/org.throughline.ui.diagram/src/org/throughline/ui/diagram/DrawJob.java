package org.throughline.ui.diagram;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Diagram;
import org.throughline.diagram.Diagrams;
import org.throughline.diagram.Wording;
import org.throughline.diagram.live.Atlas;
import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.TypedTexts;
import org.throughline.engine.EngineException;
import org.throughline.engine.MachineElement;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.SourceFiles;
import org.throughline.model.design.State;
import org.throughline.model.design.Transition;
import org.throughline.sim.run.RunRecord;
import org.throughline.trace.CheckResult;
import org.throughline.ui.Ui;
import org.throughline.ui.link.Focus;
import org.throughline.ui.model.ModelTexts;
import org.throughline.ui.model.Models;

/** Lays diagrams out. A layout is too long to hold the editors' model for, so this builds one of its own, incrementally. */
final class DrawJob extends Job {
    /**
     * @param wanted the diagram to show, unless the focus calls for another
     * @param revision grows when the project's files may have changed
     */
    record Request(IProject project, Optional<Atlas.Id> wanted, Optional<Focus> focus, Map<String, Run> runs, long revision) {
    }

    /** A run, and the texts that it was made from. */
    record Run(RunRecord record, ModelTexts texts) {
    }

    private static final Wording WORDING = Wording.of(Locale.forLanguageTag(Platform.getNL().replace('_', '-')));
    private static final long TYPING_PAUSE_MILLIS = 120;

    private final BiConsumer<Request, Drawing> receiver;
    private volatile Request request;
    private volatile long loadedVersion = -1;
    private Request served;
    private TypedTexts typed;
    private Map<String, String> good;
    private LiveProject live;
    private Project model;
    private List<Diagram> diagrams;
    private Drawing drawn;

    /** @param receiver is called on the UI thread */
    DrawJob(BiConsumer<Request, Drawing> receiver) {
        super(Messages.drawing);
        this.receiver = receiver;
        setSystem(true);
        setPriority(SHORT);
    }

    void request(Request next) {
        request = next;
        schedule(loadedVersion == Models.version() ? 0 : TYPING_PAUSE_MILLIS);
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Ui.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Request next = request;
        if (!next.project().isOpen()) {
            return Status.CANCEL_STATUS;
        }
        if (served == null || !served.project().equals(next.project())) {
            live = LiveProject.of(Map.of());
            good = Map.of();
            served = null;
            model = null;
            drawn = null;
        }
        boolean changed = (served == null || served.revision() != next.revision() || loadedVersion != Models.version())
                && load(next.project());
        Drawing drawing = draw(next, changed);
        drawn = drawing;
        served = next;
        Ui.later(() -> receiver.accept(next, drawing));
        return Status.OK_STATUS;
    }

    /** Whether there is something new to draw. */
    private boolean load(IProject project) {
        loadedVersion = Models.version();
        try {
            typed = Models.read(project, TypedTexts::of);
        } catch (EngineException noFolderOrNoFiles) {
            typed = TypedTexts.NOTHING;
        }
        Map<String, String> next = typed.lastGood(good);
        if (model != null && next.equals(good)) {
            return false;
        }
        good.keySet().stream().filter(file -> !next.containsKey(file)).forEach(live::discard);
        next.forEach(live::edit);
        good = next;
        model = live.model();
        diagrams = Diagrams.of(model);
        return true;
    }

    private Drawing draw(Request next, boolean changed) {
        Atlas atlas = drawn != null && !changed && next.runs().keySet().equals(served.runs().keySet()) ? drawn.atlas()
                : Atlas.of(model, diagrams, next.runs().keySet(), WORDING);
        Optional<Atlas.Id> kept = atlas.successor(next.wanted(), drawn == null ? atlas : drawn.atlas());
        Optional<Atlas.Id> id = next.focus().filter(focus -> !typed.broken().containsKey(focus.file()))
                .flatMap(focus -> atlas.choose(focus.file(), focus.offset(), kept)).or(() -> kept);
        Optional<Run> run = id.filter(one -> one.kind() == Diagram.Kind.SEQUENCE).map(one -> next.runs().get(one.name()));
        boolean same = drawn != null && id.equals(drawn.id())
                && run.map(one -> one.record() == served.runs().get(one.record().name()).record()).orElse(!changed);
        Optional<Picture> picture = same ? drawn.picture() : run.isPresent() ? sequence(run.get()) : id.flatMap(this::picture);
        Map<String, Thing> elements = same ? drawn.elements() : picture.filter(one -> one.kind() == Diagram.Kind.MACHINE)
                .map(one -> one.index(DrawJob::keyOf)).orElse(Map.of());
        Map<String, String> texts = picture.map(Picture::texts).orElse(Map.of());
        Optional<Location> error = typed.broken().values().stream().filter(place -> run.isEmpty()
                && (id.isEmpty() || texts.containsKey(place.file()) || !good.containsKey(place.file()))).findFirst();
        return new Drawing(next.project(), atlas, id, picture, elements, error,
                typed.texts().entrySet().containsAll(texts.entrySet()),
                model.designFiles().stream().map(file -> SourceFiles.pathOf(file.eResource())).findFirst());
    }

    private Optional<Picture> picture(Atlas.Id id) {
        return diagrams.stream().filter(one -> Atlas.idOf(one).equals(id)).findFirst()
                .filter(one -> one.size() <= Diagram.LARGEST).map(one -> new Picture(model, one, WORDING));
    }

    private Optional<Picture> sequence(Run run) {
        Project ran = run.texts().byFile().equals(good) ? model : Project.of(run.texts().byFile());
        return ran.checks().stream().filter(check -> run.record().name().equals(check.getName())).findFirst()
                .map(check -> new CheckResult(check, Optional.empty(), run.record(), Set.of()))
                .map(result -> new Picture(ran, Diagrams.sequence(result), WORDING));
    }

    private static Optional<String> keyOf(EObject element) {
        return element instanceof State || element instanceof Transition ? Optional.of(MachineElement.of(element).key())
                : Optional.empty();
    }
}
