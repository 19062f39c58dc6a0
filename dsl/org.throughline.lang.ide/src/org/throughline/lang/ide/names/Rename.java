package org.throughline.lang.ide.names;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.throughline.lang.Language;
import org.throughline.lang.ide.index.Edit;
import org.throughline.lang.ide.index.FileView;
import org.throughline.lang.ide.index.LiveProject;
import org.throughline.lang.ide.index.Span;
import org.throughline.lang.ide.index.Words;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Bindings;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.syntax.Names;
import org.throughline.lang.syntax.Tokens;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.base.Builtin;
import org.throughline.model.base.Named;
import org.throughline.model.design.Binding;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Event;
import org.throughline.model.design.EventName;
import org.throughline.model.design.EventTrigger;
import org.throughline.model.sim.Hardware;
import org.throughline.model.usdm.Traceable;

/** Renames across files. The result is built first, and refused if it has a new error or any name in it changes its meaning. */
public final class Rename {
    private Rename() {
    }

    /** The name at the offset, if it can be renamed at all. */
    public static Occurrence prepare(LiveProject project, FileView view, int offset) throws RenameRefused {
        if (view.draft().isPresent()) {
            throw new RenameRefused("Correct the syntax errors in " + view.file() + " first.");
        }
        Occurrence found = Occurrences.at(view, offset)
                .orElseThrow(() -> new RenameRefused("There is no declared name here to rename."));
        String name = nameOf(found.target());
        if (!Navigation.isWritten(found.target()) || found.target() instanceof Hardware) {
            throw new RenameRefused("'" + name + "' is " + (found.target() instanceof Hardware ? "the name of a platform"
                    : Sorts.of(found.target())) + ", which cannot be renamed.");
        }
        for (Diagnostic problem : project.diagnostics()) {
            String file = problem.location().file();
            boolean hidesUses = project.view(file).map(other -> other.draft().isPresent()
                    && Stream.of(name.split("\\.")).allMatch(other.text()::contains)).orElse(true);
            if (hidesUses) {
                throw new RenameRefused(file + " may use '" + name + "', but cannot be read as a model. Correct it first.");
            }
        }
        return found;
    }

    /** @param typed the new name, with or without backquotes */
    public static List<Edit> edits(LiveProject project, FileView view, int offset, String typed) throws RenameRefused {
        EObject target = prepare(project, view, offset).target();
        String name = Names.unquote(typed.strip());
        List<String> segments = target instanceof Event || target instanceof EventName ? List.of(name.split("\\.", -1))
                : List.of(name);
        if (segments.stream().anyMatch(String::isBlank) || name.chars().anyMatch(c -> c == '`' || Character.isISOControl(c))) {
            throw new RenameRefused("A name cannot be empty, or hold a backquote or a line break.");
        }
        List<Occurrence> places = Navigation.references(project, view, offset);
        List<Edit> plain = respelled(project, places, place -> target instanceof Traceable ? Words.id(name)
                : Words.dotted(Language.ofFile(place.file()).orElseThrow(), segments));
        Optional<String> objection = objection(project, plain);
        if (objection.isEmpty()) {
            return plain;
        }
        // A keyword that may be a name still reads as the keyword in a few places.
        String quoted = segments.stream().map(Words::quoted).collect(Collectors.joining("."));
        List<Edit> safe = respelled(project, places, place -> quoted);
        if (Stream.of(Language.values()).anyMatch(language -> !Collections.disjoint(Tokens.keywords(language), segments))
                && objection(project, safe).isEmpty()) {
            return safe;
        }
        throw new RenameRefused("'" + nameOf(target) + "' cannot be renamed to '" + name + "'. " + objection.get());
    }

    /** A binding that is one name is written out where only one of its sides is renamed. */
    private static List<Edit> respelled(LiveProject project, List<Occurrence> places, Function<Span, String> spelling) {
        Set<EObject> renamed = places.stream().map(Occurrence::target).collect(Collectors.toSet());
        Map<Span, Binding> shared = new HashMap<>();
        project.views().forEach(view -> view.all(Binding.class).stream()
                .filter(binding -> Bindings.sharedName(binding).isPresent())
                .forEach(binding -> shared.put(view.whole(binding), binding)));
        return places.stream().map(Occurrence::span).distinct().map(place -> {
            Binding binding = shared.get(place);
            String name = spelling.apply(place);
            if (binding == null) {
                return place.replacedBy(name);
            }
            String old = SourceText.of(binding);
            String field = renamed.contains(binding.getField()) ? name : old;
            String value = renamed.contains(Places.target(binding.getValue())) ? name : old;
            return place.replacedBy(field.equals(value) ? name : field + " = " + value);
        }).toList();
    }

    /** Without backquotes. */
    public static String nameOf(EObject target) {
        return target instanceof Named named ? named.getName() : EventNames.text((EventName) target);
    }

    private static Optional<String> objection(LiveProject before, List<Edit> edits) {
        Map<String, String> texts = before.texts();
        edits.stream().collect(Collectors.groupingBy(Edit::file))
                .forEach((file, own) -> texts.put(file, Edit.apply(texts.get(file), own)));
        LiveProject after = LiveProject.of(texts);
        List<String> known = new ArrayList<>(errors(before).map(Rename::identity).toList());
        return errors(after).filter(error -> !known.remove(identity(error))).findFirst().map(Diagnostic::message)
                .or(() -> before.views().stream().filter(view -> view.draft().isEmpty())
                        .flatMap(view -> changedMeaning(view, after.view(view.file()).orElseThrow()).stream()).findFirst()
                        .map(place -> "The name at " + place + " would then mean something else."));
    }

    private static Stream<Diagnostic> errors(LiveProject project) {
        return project.diagnostics().stream().filter(problem -> problem.severity() == Severity.ERROR);
    }

    /** A rename moves columns and changes messages, but keeps lines. */
    private static String identity(Diagnostic error) {
        return error.location().file() + ":" + error.location().line() + ":" + error.code();
    }

    private static Optional<Location> changedMeaning(FileView before, FileView after) {
        List<EObject> old = before.all(EObject.class);
        List<EObject> renamed = after.all(EObject.class);
        for (int i = 0; i < old.size(); i++) {
            List<URI> meant = meaning(old.get(i));
            // A name that meant nothing may come to mean the renamed thing.
            if (i >= renamed.size() || !meant.isEmpty() && !meant.equals(meaning(renamed.get(i)))) {
                return Optional.of(Location.whole(old.get(i)));
            }
        }
        return Optional.empty();
    }

    private static List<URI> meaning(EObject element) {
        List<EObject> targets = element.eCrossReferences();
        if (element instanceof EventName name) {
            targets = Stream.of(Events.meantBy(name), Events.finishedStates(name),
                    name.eContainer() instanceof EventTrigger ? Events.takenBy(name) : List.<EObject>of())
                    .flatMap(List::stream).toList();
        } else if (element instanceof ClassType type) {
            // An op that came to override another would take over its calls.
            targets = Stream.concat(targets.stream(), Hierarchy.operationsByName(type).values().stream()).toList();
        }
        return targets.stream().allMatch(Places::exists) ? targets.stream()
                .map(target -> target instanceof Builtin builtin ? URI.createURI(builtin.getName()) : EcoreUtil.getURI(target))
                .sorted(Comparator.comparing(URI::toString)).toList() : List.of();
    }
}
