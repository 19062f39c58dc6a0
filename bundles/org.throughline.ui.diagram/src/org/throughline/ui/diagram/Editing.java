package org.throughline.ui.diagram;


import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.osgi.util.NLS;
import org.throughline.diagram.live.Changes;
import org.throughline.diagram.live.Picture;
import org.throughline.diagram.live.Sort;
import org.throughline.diagram.live.Thing;
import org.throughline.diagram.live.Tool;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.engine.ProjectRecords;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.EditRefusedException;
import org.throughline.lang.ide.EditorServices;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.names.RenameRefused;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.model.design.Phase;
import org.throughline.ui.Ui;
import org.throughline.ui.diagram.InlineField.Question;
import org.throughline.ui.diagram.Notice.Message;
import org.throughline.ui.link.Edits;
import org.throughline.ui.link.Sources;
import org.throughline.ui.model.ModelTexts;

/** The edits that gestures, keys and the context menu ask for. Each becomes one text edit, or a refusal that is explained. */
final class Editing {
    private static final String NEW_FILE = "controller.design";

    private final DiagramView view;
    private final DiagramCanvas canvas;
    private final Notice notice;
    private final InlineField field;

    Editing(DiagramView view, DiagramCanvas canvas, Notice notice) {
        this.view = view;
        this.canvas = canvas;
        this.notice = notice;
        field = new InlineField(canvas, notice);
    }

    InlineField field() {
        return field;
    }

    /** @param at where in the scene to ask for the name */
    void add(Tool tool, Thing subject, Point at) {
        Picture picture = canvas.picture().orElseThrow();
        String label = NLS.bind(Messages.undoAdd, ToolTexts.of(tool).label());
        if (tool == Tool.MACHINE && view.showMachineOf(subject)) {
            return;
        }
        if (!tool.asks()) {
            apply(label, Changes.add(tool, subject, ""));
            return;
        }
        String hint = tool == Tool.ATTRIBUTE || tool == Tool.OPERATION ? Messages.askMember
                : tool == Tool.MACHINE ? Messages.askFirstState : Messages.askName;
        ask(new Question(Rect.around(at, 0), tool.suggestion(picture, subject), hint, false).showing(List.of(), subject), label,
                typed -> onModel(Changes.add(tool, subject, typed)));
    }

    void connect(Tool tool, Thing from, Thing to) {
        String label = NLS.bind(Messages.undoAdd, ToolTexts.of(tool).label());
        if (!tool.asks()) {
            apply(label, Changes.connect(tool, from, to, ""));
            return;
        }
        Point start = from.lettering().centre();
        Point end = to.lettering().centre();
        boolean transition = tool == Tool.TRANSITION;
        ask(new Question(Rect.around(new Point((start.x() + end.x()) / 2, (start.y() + end.y()) / 2), 0),
                tool.suggestion(canvas.picture().orElseThrow(), to), transition ? Messages.askLabel : Messages.askName,
                transition).showing(from == to ? List.of() : List.of(start, end), to), label,
                typed -> onModel(Changes.connect(tool, from, to, typed)));
    }

    static boolean canRename(Thing thing) {
        return !thing.name().isEmpty() && !thing.isBackground();
    }

    /** Renames what has a name, and edits the text of what has none. */
    void renameOrEdit(Thing thing) {
        if (canRename(thing)) {
            canvas.reveal(thing);
            ask(new Question(thing.lettering(), thing.name(), Messages.askName, false),
                    NLS.bind(Messages.undoRename, thing.name()), typed -> live -> renaming(live, thing, typed));
        } else if (thing.hasText()) {
            edit(thing);
        }
    }

    void edit(Thing thing) {
        String hint = thing.sort() == Sort.TRANSITION ? Messages.askLabel
                : thing.sort() == Sort.BEHAVIOUR ? Messages.askStatements : Messages.askMember;
        ask(new Question(thing.lettering(), thing.text(), hint, thing.sort() == Sort.TRANSITION
                || thing.sort() == Sort.BEHAVIOUR),
                NLS.bind(Messages.undoEdit, thing.caption()), typed -> onModel(Changes.rewrite(thing, typed)));
    }

    void editBehaviour(Thing state, Phase phase) {
        String keyword = phase.name().toLowerCase(Locale.ROOT);
        canvas.picture().orElseThrow().things().stream().filter(thing -> thing.sort() == Sort.BEHAVIOUR
                && thing.parent().orElseThrow() == state && thing.caption().equals(keyword)).findFirst()
                .ifPresentOrElse(this::edit, () -> ask(new Question(Rect.around(new Point(state.face().x() + 10,
                        state.lettering().bottom() + 12), 0), "", Messages.askStatements, true),
                        NLS.bind(Messages.undoEdit, keyword), typed -> onModel(Changes.setBehaviour(state, phase, typed))));
    }

    void retarget(Thing line, Thing.End end, Thing to) {
        apply(NLS.bind(Messages.undoRetarget, line.caption()), Changes.retarget(line, end, to));
    }

    void setTarget(Thing arrow, Thing to) {
        apply(NLS.bind(Messages.undoRetarget, arrow.caption()), Changes.setTarget(arrow, to));
    }

    void move(Thing thing, Thing parent) {
        apply(NLS.bind(Messages.undoMove, thing.caption()), Changes.move(thing, parent));
    }

    void delete(Thing thing) {
        if (thing.sort().canBeDeleted()) {
            canvas.select(Optional.empty());
            apply(NLS.bind(Messages.undoDelete, thing.caption()), Changes.delete(thing));
        } else {
            notice.say(Message.hint(thing.sort() == Sort.DEFAULT_INITIAL ? Messages.defaultInitial : Messages.cannotDelete));
        }
    }

    /** In the project's first design file, which is made if there is none. */
    void addFirstComponent() {
        Drawing drawing = view.drawing().orElseThrow();
        String file = drawing.designFile().orElse(NEW_FILE);
        IProject project = drawing.project();
        String label = NLS.bind(Messages.undoAdd, Messages.toolComponent);
        Question question = new Question(Rect.around(canvas.viewport().toScene(canvas.middle().plus(-60, -20)), 0), "Controller",
                Messages.askName, false);
        ask(project, question, Optional.empty(), label,
                typed -> live -> withFile(live, file, onModel(Changes.addFirstComponent(file, typed))));
    }

    /** Plans as if the file were there, empty. Applying the plan creates it, so a refusal leaves nothing behind. */
    private static Edits.Plan withFile(LiveProject live, String file, Function<LiveProject, Edits.Plan> planner) {
        if (ModelTexts.of(live.model()).byFile().containsKey(file)) {
            return planner.apply(live);
        }
        live.edit(file, "");
        try {
            return planner.apply(live);
        } finally {
            live.discard(file);
        }
    }

    private void ask(Question question, String label, Function<String, Function<LiveProject, Edits.Plan>> planner) {
        if (isEditable()) {
            ask(view.drawing().orElseThrow().project(), question, Optional.empty(), label, planner);
        }
    }

    /** After a refusal the field opens again with what was typed. */
    private void ask(IProject project, Question question, Optional<Message> refusal, String label,
            Function<String, Function<LiveProject, Edits.Plan>> planner) {
        field.open(question, refusal, typed -> carryOut(project, label, planner.apply(typed),
                why -> ask(project, question.with(typed), Optional.of(why), label, planner)));
    }

    private void apply(String label, Function<Project, Edit> change) {
        if (isEditable()) {
            carryOut(view.drawing().orElseThrow().project(), label, onModel(change), notice::say);
        }
    }

    private boolean isEditable() {
        Drawing drawing = view.drawing().orElseThrow();
        if (!drawing.current()) {
            notice.say(Message.warning(NLS.bind(Messages.refused,
                    drawing.error().isPresent() ? Messages.refusedBroken : Messages.refusedGone), drawing.error()));
        }
        return drawing.current();
    }

    private void carryOut(IProject project, String label, Function<LiveProject, Edits.Plan> planner, Consumer<Message> refused) {
        Edits.plan(project, label, live -> {
            try {
                return planner.apply(live);
            } catch (EditRefusedException refusal) {
                Ui.later(() -> {
                    if (!canvas.isDisposed()) {
                        refused.accept(explain(refusal));
                    }
                });
                return new Edits.Plan(Edit.NONE, Map.of());
            }
        }, edit -> {
            if (!canvas.isDisposed() && !edit.equals(Edit.NONE)) {
                view.edited();
            }
        });
    }

    private static Function<LiveProject, Edits.Plan> onModel(Function<Project, Edit> change) {
        return live -> plan(live, change.apply(live.model()));
    }

    private static Edits.Plan plan(LiveProject live, Edit edit) {
        return new Edits.Plan(edit, edit.files().stream().collect(Collectors.toMap(file -> file, live::text)));
    }

    private static Edits.Plan renaming(LiveProject live, Thing thing, String typed) {
        if (typed.strip().equals(thing.name())) {
            return plan(live, Edit.NONE);
        }
        Location name = Changes.locate(live.model(), thing);
        try {
            EditorServices services = new EditorServices(live, new ProjectRecords());
            return Edits.Plan.of(services.rename(name.file(), name.offset(), typed));
        } catch (RenameRefused refusal) {
            throw new EditRefusedException("bad-rename", refusal.getMessage());
        }
    }

    private static Message explain(EditRefusedException refusal) {
        String places = refusal.places().stream().map(Sources::describe).distinct().limit(5).collect(Collectors.joining(", "));
        String reason = switch (refusal.code()) {
            case Changes.GONE -> Messages.refusedGone;
            case "syntax-errors" -> Messages.refusedBroken;
            case "still-used" -> NLS.bind(Messages.refusedUsed, places);
            case "name-captured" -> NLS.bind(Messages.refusedCaptured, places);
            case "bad-name" -> Messages.refusedName;
            case "duplicate-name" -> Messages.refusedTaken;
            default -> refusal.getMessage();
        };
        return Message.warning(NLS.bind(Messages.refused, reason), refusal.places().stream().findFirst());
    }
}
