package org.throughline.lang.ide;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.throughline.lang.format.Formatter;
import org.throughline.lang.ide.assist.Colouring;
import org.throughline.lang.ide.assist.Completion;
import org.throughline.lang.ide.assist.Details;
import org.throughline.lang.ide.assist.Folding;
import org.throughline.lang.ide.assist.Hovers;
import org.throughline.lang.ide.assist.Outline;
import org.throughline.lang.ide.assist.QuickFixes;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.names.Navigation;
import org.throughline.lang.ide.names.Occurrence;
import org.throughline.lang.ide.names.Occurrences;
import org.throughline.lang.ide.names.Rename;
import org.throughline.lang.ide.names.RenameRefused;
import org.throughline.lang.source.Diagnostic;

/**
 * All that an editor asks about one project, for the workbench and the language server alike. Any thread may call it; calls take
 * turns, and the first after an edit waits for the build. Files are relative paths with '/', and offsets are in UTF-16 units.
 * Results are plain values that hold no model. A file that is no part of the project gives empty results.
 */
public final class EditorServices {
    private final LiveProject project;
    private final Records records;

    public EditorServices(LiveProject project) {
        this(project, Records.NONE);
    }

    public EditorServices(LiveProject project, Records records) {
        this.project = project;
        this.records = records;
    }

    /** Takes the edits and gives the diagnostics. */
    public LiveProject project() {
        return project;
    }

    public List<Completion.Proposal> complete(String file, int offset) {
        return ask(file, view -> Completion.at(project, file, offset), List.of());
    }

    public Optional<Hovers.Hover> hover(String file, int offset) {
        return ask(file, view -> Hovers.at(project, view, offset, id -> records.status(project.model(), id)), Optional.empty());
    }

    public Optional<Details> details(String file, int offset) {
        return ask(file, view -> Details.at(project, view, offset), Optional.empty());
    }

    /** Where the file writes the name that is at the offset. */
    public List<Span> occurrences(String file, int offset) {
        return ask(file, view -> Occurrences.at(view, offset).stream().flatMap(name -> Occurrences.in(view).stream()
                .filter(other -> !Collections.disjoint(other.targets(), name.targets()))).map(Occurrence::span).toList(),
                        List.of());
    }

    public List<Span> definitions(String file, int offset) {
        return ask(file, view -> Navigation.definitions(view, offset), List.of());
    }

    public List<Span> references(String file, int offset, boolean withDeclarations) {
        return ask(file, view -> Navigation.references(project, view, offset).stream()
                .filter(each -> withDeclarations || !each.declares()).map(Occurrence::span).toList(), List.of());
    }

    /** Where the name to be renamed is written. */
    public Span prepareRename(String file, int offset) throws RenameRefused {
        synchronized (project) {
            return Rename.prepare(project, toRename(file), offset).span();
        }
    }

    /** Includes what keeps the records true. */
    public Change rename(String file, int offset, String newName) throws RenameRefused {
        synchronized (project) {
            Change change = Change.in(project, Rename.edits(project, toRename(file), offset, newName));
            Map<String, String> after = project.texts();
            change.edits().stream().collect(Collectors.groupingBy(Edit::file))
                    .forEach((edited, own) -> after.put(edited, Edit.apply(after.get(edited), own)));
            return change.and(records.afterRename(project.model(), after));
        }
    }

    public List<Outline.Entry> outline(String file) {
        return ask(file, Outline::of, List.of());
    }

    public List<Outline.Match> search(String query) {
        synchronized (project) {
            return Outline.search(project, query);
        }
    }

    public List<Folding.Fold> folds(String file) {
        return ask(file, view -> Folding.of(file, view.text()), List.of());
    }

    public List<Colouring.Colour> colours(String file) {
        return ask(file, Colouring::of, List.of());
    }

    /** The least edits that tidy the text; none if it is tidy or has syntax errors. */
    public List<Edit> format(String file) {
        return ask(file, view -> Formatter.format(view.language(), view.text()).filter(tidy -> !tidy.equals(view.text()))
                .map(tidy -> Edit.respacing(file, view.text(), tidy)).orElse(List.of()), List.of());
    }

    /** None for a diagnostic that an edit has since made obsolete. */
    public List<QuickFixes.Fix> fixes(Diagnostic problem) {
        return ask(problem.location().file(),
                view -> project.diagnostics().contains(problem) ? QuickFixes.of(project, view, problem) : List.of(), List.of());
    }

    /** For a problem that was reported earlier and may have moved since: the nearest one that reads the same. */
    public List<QuickFixes.Fix> fixes(String file, int offset, Predicate<Diagnostic> same) {
        return ask(file, view -> project.diagnostics().stream().filter(each -> each.location().file().equals(file)).filter(same)
                .min(Comparator.comparingInt(each -> Math.abs(each.location().offset() - offset)))
                .map(problem -> QuickFixes.of(project, view, problem)).orElse(List.of()), List.of());
    }

    private FileView toRename(String file) throws RenameRefused {
        return project.view(file).orElseThrow(() -> new RenameRefused(file + " is no part of the project."));
    }

    private <T> T ask(String file, Function<FileView, T> question, T otherwise) {
        synchronized (project) {
            return project.view(file).map(question).orElse(otherwise);
        }
    }
}
