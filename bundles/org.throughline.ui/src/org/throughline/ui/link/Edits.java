package org.throughline.ui.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionGroup;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.throughline.lang.edit.Edit;
import org.throughline.lang.edit.Replacement;
import org.throughline.lang.ide.Change;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.project.Project;

/**
 * Changes a project's texts, as one step to undo. A file that an editor shows is changed there, and any other on disk.
 * Call it on the UI thread. Edits are carried out in the order asked for.
 */
public final class Edits {
    private static final Deque<EditJob> WAITING = new ArrayDeque<>();

    /** An edit, and the texts of its files from which it was worked out. A file that is to be created has an empty one. */
    public record Plan(Edit edit, Map<String, String> texts) {
        public static Plan of(Change change) {
            return new Plan(new Edit(change.edits().stream()
                    .map(edit -> new Replacement(edit.file(), edit.offset(), edit.length(), edit.text())).toList()),
                            change.texts());
        }
    }

    /** Thrown by a planner, with the reason for the user. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Refusal(String reason) {
            super(reason);
        }
    }

    private Edits() {
    }

    /**
     * @param work runs in a job, and again if the text changes meanwhile. It may throw {@code EditRefusedException} or
     *        {@link Refusal}, and must keep no part of the model.
     */
    public static void apply(IProject project, String undoLabel, Function<Project, Edit> work) {
        apply(project, undoLabel, work, edit -> { });
    }

    /** @param applied runs on the UI thread once the texts have changed, and not after a refusal */
    public static void apply(IProject project, String undoLabel, Function<Project, Edit> work, Consumer<Edit> applied) {
        plan(project, undoLabel, live -> {
            Edit edit = work.apply(live.model());
            return new Plan(edit, edit.files().stream().collect(Collectors.toMap(file -> file, live::text)));
        }, applied);
    }

    /** For an edit that comes from the editor services, or reaches beyond the model files. */
    public static void plan(IProject project, String undoLabel, Function<LiveProject, Plan> planner, Consumer<Edit> applied) {
        WAITING.add(new EditJob(project, undoLabel, planner, applied, Edits::startNext));
        if (WAITING.size() == 1) {
            WAITING.element().schedule();
        }
    }

    /** For an edit worked out on the UI thread from an editor's present text. */
    public static void applyNow(IProject project, String undoLabel, Plan plan) {
        try {
            if (!ModelChange.perform(project, undoLabel, plan)) {
                Refusals.show(project, undoLabel, EditMessages.keepsChanging, List.of());
            }
        } catch (CoreException e) {
            Refusals.show(project, undoLabel, e.getMessage(), List.of());
        }
    }

    /** Gives a view Undo and Redo, over edits and typing in all model files. */
    public static void installUndo(IViewSite site) {
        installUndo(site, site.getActionBars());
    }

    /** For a page of a view, which has action bars of its own and disposes of the result. */
    public static ActionGroup installUndo(IViewSite site, IActionBars bars) {
        ActionGroup actions = new UndoRedoActionGroup(site, SharedOperation.ALL_MODELS, false);
        actions.fillActionBars(bars);
        return actions;
    }

    private static void startNext() {
        WAITING.remove();
        if (!WAITING.isEmpty()) {
            WAITING.element().schedule();
        }
    }
}
