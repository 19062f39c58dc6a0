package org.throughline.ui.diagram;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.throughline.diagram.Diagram;
import org.throughline.diagram.live.Atlas;
import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Tool;
import org.throughline.diagram.live.Viewport;
import org.throughline.lang.source.Location;
import org.throughline.ui.diagram.Notice.Message;
import org.throughline.ui.link.Breakpoints;
import org.throughline.ui.link.Edits;
import org.throughline.ui.link.Focus;
import org.throughline.ui.link.Playhead;
import org.throughline.ui.link.Sources;
import org.throughline.ui.link.Verified;

/** Shows the diagrams of the current project, and edits its state machines and classes. */
public final class DiagramView extends ViewPart {
    public static final String ID = "org.throughline.ui.diagram.view";

    private final Map<Atlas.Id, Viewport> viewports = new HashMap<>();
    private Header header;
    private Palette palette;
    private DiagramCanvas canvas;
    private Notice notice;
    private Editing editing;
    private Gestures gestures;
    private Export export;
    private Subject subject;
    private Optional<Drawing> drawing = Optional.empty();
    /** What was shown when an edit was made here, until its result is drawn. */
    private Optional<Drawing> beforeEdit = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        header = new Header(parent);
        palette = new Palette(parent);
        canvas = new DiagramCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        notice = new Notice(canvas, this::open);
        editing = new Editing(this, canvas, notice);
        gestures = new Gestures(this, canvas, palette, editing, notice);
        export = new Export(canvas, notice);
        new Keys(this, canvas, palette, gestures, editing).install();
        new ContextMenu(this, canvas, editing, header.connect(this, canvas, editing, export)).install();
        palette.onChoice(this::toolChosen);
        Edits.installUndo(getViewSite());
        Playhead.MOVES.watch(canvas, playhead -> drawing.ifPresent(shown -> canvas.light(canvas.marks().at(shown, playhead))));
        Verified.RESULTS.watch(canvas, verified -> remark());
        Breakpoints.CHANGES.watch(canvas, project -> remark());
        subject = new Subject(this, canvas);
        IPartListener2 appearance = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == DiagramView.this) {
                    subject.redraw();
                }
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(appearance);
        canvas.addDisposeListener(event -> page.removePartListener(appearance));
        display(Optional.empty(), Optional.empty(), true);
        subject.start();
    }

    @Override
    public void setFocus() {
        if (!editing.field().isOpen()) {
            canvas.forceFocus();
        }
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    public Optional<Drawing> drawing() {
        return drawing;
    }

    /** The hint, warning or refusal on show; empty if there is none. */
    public String notice() {
        return notice.shown().map(Message::text).orElse("");
    }

    /** Writes the diagram shown, as PNG if the name says so and else as SVG. */
    public void export(Path file) {
        canvas.picture().ifPresent(picture -> export.write(picture.scene(), file));
    }

    public void show(IProject project) {
        subject.turnTo(project);
    }

    void show(Atlas.Id id) {
        subject.show(id);
    }

    /** False if the component has no machine of its own. */
    boolean showMachineOf(Thing component) {
        Optional<Atlas.Id> machine = drawing.flatMap(shown -> shown.atlas()
                .machineOf(component.place().file(), component.name()));
        machine.ifPresent(this::show);
        return machine.isPresent();
    }

    boolean linked() {
        return header.linked();
    }

    boolean isLit() {
        return !canvas.marks().lit().isEmpty();
    }

    /** As the user's own choice, which the editors and other views follow. */
    void select(Optional<Thing> thing) {
        canvas.select(thing);
        drawing.filter(Drawing::current).ifPresent(shown -> canvas.selection().map(Thing::place)
                .ifPresent(place -> Focus.MOVES.publish(new Focus(shown.project(), place.file(), place.offset(), this))));
    }

    void open(Location place) {
        drawing.ifPresent(shown -> Sources.open(getSite().getPage(), shown.project(), place));
    }

    boolean canBreakAt(Thing thing) {
        return drawing.filter(shown -> shown.current() && shown.elements().containsValue(thing)).isPresent();
    }

    void toggleBreakpoint(Thing thing) {
        if (canBreakAt(thing)) {
            Breakpoints.toggle(drawing.orElseThrow().project(), thing.place().file(), thing.place().offset());
        }
    }

    void edited() {
        beforeEdit = drawing;
        drawing.ifPresent(shown -> subject.textsChanged(shown.project()));
    }

    /** @param latest whether no text has changed since it was asked for */
    void display(Optional<Drawing> next, Optional<Focus> focus, boolean latest) {
        Optional<Picture> picture = next.flatMap(Drawing::picture);
        if (!next.map(Drawing::project).equals(drawing.map(Drawing::project))) {
            viewports.clear();
            beforeEdit = Optional.empty();
            editing.field().cancel();
        }
        if (!picture.equals(canvas.picture())) {
            gestures.cancel();
        }
        if (!next.flatMap(Drawing::id).equals(drawing.flatMap(Drawing::id))) {
            editing.field().cancel();
            notice.clear();
        }
        drawing = next;
        header.update(next);
        palette.offer(picture.map(shown -> Tool.of(shown.kind())).orElse(List.of()));
        canvas.show(picture, next.flatMap(Drawing::id).map(id -> viewports.computeIfAbsent(id, key -> new Viewport()))
                .orElseGet(Viewport::new), next.filter(shown -> !shown.current()).isPresent());
        remark();
        if (focus.isPresent() && next.orElseThrow().current()) {
            canvas.select(picture.flatMap(shown -> shown.at(focus.get().file(), focus.get().offset())));
            canvas.selection().ifPresent(canvas::reveal);
        }
        if (latest && beforeEdit.isPresent()) {
            showResult(beforeEdit.get(), next.orElseThrow());
            beforeEdit = Optional.empty();
        }
    }

    /** Works out the marks and the standing message anew. */
    void remark() {
        canvas.mark(drawing.map(shown -> Marks.of(shown, Playhead.current(), header.marksUnexecuted())).orElse(Marks.NONE));
        notice.stand(drawing.isEmpty() ? Optional.of(Message.hint(Messages.noProject)) : standing(drawing.get()));
    }

    /** Turns to the machine that an edit made, or else selects what it added. */
    private void showResult(Drawing before, Drawing after) {
        Optional<Atlas.Id> machine = after.atlas().newSince(before.atlas()).filter(id -> id.kind() == Diagram.Kind.MACHINE)
                .findFirst().filter(id -> after.atlas().count(id.kind()) > before.atlas().count(id.kind()));
        machine.ifPresent(this::show);
        if (machine.isEmpty() && before.picture().isPresent()) {
            after.picture().flatMap(shown -> shown.newSince(before.picture().get())).ifPresent(thing -> {
                select(Optional.of(thing));
                canvas.reveal(thing);
            });
        }
    }

    private Optional<Message> standing(Drawing shown) {
        if (shown.error().isPresent()) {
            return Optional.of(Message.warning(NLS.bind(shown.current() ? Messages.broken : Messages.lastGood,
                    Sources.describe(shown.error().get())), shown.error()));
        }
        if (shown.picture().isEmpty()) {
            return Optional.of(Message.hint(shown.id().isEmpty() ? Messages.noDiagram
                    : NLS.bind(Messages.tooLarge, Diagram.LARGEST)));
        }
        if (!shown.current() && shown.shows(Diagram.Kind.SEQUENCE)) {
            return Optional.of(Message.warning(Messages.oldRun, Optional.empty()));
        }
        if (header.marksUnexecuted() && shown.shows(Diagram.Kind.MACHINE)) {
            return Optional.of(Message.hint(Marks.unexecuted(shown).map(things -> NLS.bind(Messages.legend, things.size()))
                    .orElse(Verified.of(shown.project()).isPresent() ? Messages.verifiedBefore : Messages.notVerified)));
        }
        return Optional.empty();
    }

    private void toolChosen(Tool tool) {
        gestures.cancel();
        notice.clear();
        if (tool != Tool.SELECT) {
            editing.field().cancel();
            notice.say(Message.hint(ToolTexts.of(tool).hint()));
            canvas.forceFocus();
        }
    }
}
