package org.throughline.lang.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.Language;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Lines;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.ParsedSource;
import org.throughline.lang.source.Severity;
import org.throughline.lang.source.SourceFiles;
import org.throughline.lang.source.SyntaxError;
import org.throughline.lang.syntax.Token;
import org.throughline.model.base.Named;

/** An edit in the making. It is tried on a copy of the project before it is handed out. */
final class Draft {
    /** Errors that mean "not finished yet". A design is drawn step by step, so an edit may cause them. */
    private static final Set<String> UNFINISHED = Set.of("missing-implementation", "unbound-ref", "missing-return",
            "empty-composite", "not-a-leaf");

    /** A name in the text of a replacement, and what it must mean. */
    private record NewName(Replacement replacement, int offset, int length, Named target) {
    }

    private final Project project;
    private final Map<String, Source> sources = new HashMap<>();
    private final Map<String, Eraser> erasers = new HashMap<>();
    private final List<Replacement> replacements = new ArrayList<>();
    private final List<NewName> newNames = new ArrayList<>();
    private final Set<String> tolerated = new HashSet<>(UNFINISHED);
    /** For each token that moves: from its old offset to its offset in the text of the arrival. */
    private final NavigableMap<Integer, Integer> moved = new TreeMap<>();
    private String departure;
    private Replacement arrival;

    Draft(Project project) {
        this.project = project;
    }

    Source source(EObject element) {
        if (element.eResource() == null || element.eResource().getResourceSet() != project.resourceSet()) {
            throw new IllegalArgumentException("The element is not from this project.");
        }
        String file = SourceFiles.pathOf(element.eResource());
        requireReadable(element, file);
        return sources.computeIfAbsent(file, key -> new Source(file, project.text(file)));
    }

    /** A file with syntax errors has no model, so the uses in it cannot be seen. */
    void requireAllReadable() {
        for (Diagnostic found : project.diagnostics()) {
            if (found.code().equals("bad-encoding") || found.code().equals("unreadable-file")) {
                throw new EditRefusedException(found.code(), found.location().file() + ": " + found.message(),
                        List.of(found.location()));
            }
        }
        Stream.<EObject>concat(project.designFiles().stream(), project.simFiles().stream())
                .forEach(root -> requireReadable(root, SourceFiles.pathOf(root.eResource())));
    }

    private static void requireReadable(EObject element, String file) {
        List<SyntaxError> errors = ParsedSource.of(element.eResource()).orElseThrow().errors();
        if (!errors.isEmpty()) {
            SyntaxError error = errors.get(0);
            throw new EditRefusedException("syntax-errors", "Correct the syntax errors in " + file + " first.",
                    List.of(Location.of(element.eResource(), error.offset(), error.length())));
        }
    }

    Eraser eraser(EObject element) {
        Source source = source(element);
        return erasers.computeIfAbsent(source.file, file -> new Eraser(source));
    }

    Draft tolerate(String code) {
        tolerated.add(code);
        return this;
    }

    Draft add(Replacement replacement) {
        replacements.add(replacement);
        return this;
    }

    /** The replacement's text ends with the target's simple name, which is qualified if it has to be. */
    Draft add(Replacement replacement, Named target) {
        int length = Spelling.simple(target).length();
        newNames.add(new NewName(replacement, replacement.text().length() - length, length, target));
        return add(replacement);
    }

    Draft fill(Slot slot, String member) {
        replacements.addAll(slot.besides());
        return add(slot.filled(slot.indented(member)));
    }

    /** With a member that ends with the name of the target. */
    Draft fill(Slot slot, String start, Named target) {
        return fill(slot, start, target, "");
    }

    /** With a member that has the name of the target between two texts. */
    Draft fill(Slot slot, String start, Named target, String end) {
        String name = Spelling.simple(target);
        fill(slot, start + name + end);
        Replacement filled = replacements.get(replacements.size() - 1);
        newNames.add(new NewName(filled, slot.before().length() + slot.indented(start).length(), name.length(), target));
        return this;
    }

    /** Takes the member, with the comments above it and at the end of its line, to the slot. */
    Draft move(EObject member, Slot slot) {
        Source source = source(member);
        departure = source.file;
        int first = source.withLeadingComments(source.first(member));
        int last = source.withTrailingComments(source.lastWithSeparator(member));
        String oldIndent = source.indent(first);
        StringBuilder text = new StringBuilder();
        for (int index = first; index <= last; index++) {
            String token = source.tokens.get(index).text();
            moved.put(source.start(index), slot.before().length() + text.length());
            if (source.breaks(index) > 0) {
                int indentStart = source.lineStart(source.end(index)) - source.start(index);
                String indent = token.substring(indentStart);
                String ends = source == slot.source() ? token.substring(0, indentStart)
                        : slot.source().lineEnd.repeat(source.breaks(index));
                token = ends + slot.indent()
                        + (indent.startsWith(oldIndent) ? indent.substring(oldIndent.length()) : "");
            }
            text.append(token);
        }
        moved.put(source.end(last), -1);
        eraser(member).member(member, first, last);
        replacements.addAll(slot.besides());
        arrival = slot.filled(text.toString());
        return add(arrival);
    }

    /** For an edit that can disturb no name, and so needs no trial. */
    Edit untried() {
        List<Replacement> all = new ArrayList<>(replacements);
        erasers.values().forEach(eraser -> all.addAll(eraser.replacements()));
        List<Replacement> apart = new ArrayList<>();
        for (Replacement next : new Edit(all).replacements()) {
            Replacement previous = apart.isEmpty() ? null : apart.get(apart.size() - 1);
            // Two replacements may both claim the white space between them.
            if (previous != null && previous.file().equals(next.file()) && previous.end() > next.offset()) {
                apart.set(apart.size() - 1,
                        new Replacement(previous.file(), previous.offset(), next.offset() - previous.offset(), previous.text()));
            }
            apart.add(next);
        }
        return new Edit(apart);
    }

    /** Qualifies the names whose meaning would change, and refuses if that is not enough or if errors would appear. */
    Edit tried() {
        Edit edit = untried();
        Requalifier names = new Requalifier(project, edit);
        for (Use use : Use.all(project)) {
            int start = forward(edit, use.file(), use.offset());
            int last = forward(edit, use.file(), use.end() - 1);
            if (start >= 0 && last >= 0) {
                names.keep(fileAfter(use.file(), use.offset()), start, last + 1, home(edit, use.target()), use.canBeQualified(),
                        use.location());
            }
        }
        for (NewName name : newNames) {
            Replacement replacement = name.replacement();
            int start = edit.start(replacement) + name.offset();
            names.keep(replacement.file(), start, start + name.length(), home(edit, name.target()), true,
                    original(replacement.file(), replacement.offset()));
        }
        Requalifier.Result result = names.settle();
        if (result.lost().isEmpty() || result.project().diagnostics().stream().anyMatch(this::isNewDuplicate)) {
            refuseNewErrors(result);
        }
        if (!result.lost().isEmpty()) {
            throw refusal("name-captured", "That would change what these names mean", result.lost());
        }
        return result.edit();
    }

    private boolean isNewDuplicate(Diagnostic found) {
        return found.code().equals("duplicate-name")
                && project.diagnostics().stream().noneMatch(old -> old.message().equals(found.message()));
    }

    EditRefusedException refusal(String code, String reason, List<Location> places) {
        return new EditRefusedException(code, reason + ": " + places.stream()
                .sorted(Comparator.comparing(Location::file).thenComparingInt(Location::offset)).map(place -> "'"
                + project.text(place.file()).substring(place.offset(), place.offset() + place.length()) + "' at " + place)
                .collect(Collectors.joining(", ")) + ".", places);
    }

    private Requalifier.Home home(Edit edit, EObject target) {
        Requalifier.Home old = Requalifier.Home.of(target);
        return old.file().isEmpty() ? old
                : new Requalifier.Home(fileAfter(old.file(), old.offset()), forward(edit, old.file(), old.offset()), old.name());
    }

    private boolean moves(String file, int offset) {
        Map.Entry<Integer, Integer> token = moved.floorEntry(offset);
        return token != null && token.getValue() >= 0 && departure.equals(file);
    }

    private String fileAfter(String file, int offset) {
        return moves(file, offset) ? arrival.file() : file;
    }

    private int forward(Edit edit, String file, int offset) {
        Map.Entry<Integer, Integer> token = moved.floorEntry(offset);
        return moves(file, offset) ? edit.start(arrival) + token.getValue() + offset - token.getKey()
                : edit.forward(file, offset);
    }

    private void refuseNewErrors(Requalifier.Result result) {
        Map<String, List<Diagnostic>> before = errors(project);
        errors(result.project()).forEach((code, found) -> {
            List<Diagnostic> old = before.getOrDefault(code, List.of());
            if (found.size() > old.size() && !tolerated.contains(code)) {
                List<Diagnostic> fresh = found.stream().filter(error -> old.stream().noneMatch(known ->
                        known.message().equals(error.message()) && known.location().offset() == place(result, error).offset()))
                        .toList();
                throw new EditRefusedException(code, (fresh.isEmpty() ? found : fresh).get(0).message(),
                        fresh.stream().map(error -> place(result, error)).toList());
            }
        });
    }

    private Location place(Requalifier.Result result, Diagnostic error) {
        return original(error.location().file(), result.edit().backward(error.location().file(), error.location().offset()));
    }

    private Location original(String file, int offset) {
        return new Lines(project.text(file)).locate(file, offset, 0);
    }

    /** Not those of requirements or of links to them, since a trial has no requirements. */
    private static Map<String, List<Diagnostic>> errors(Project project) {
        Map<String, Source> files = new HashMap<>();
        Predicate<Location> inDesignOrCheck = place -> {
            if (Language.ofFile(place.file()).orElse(Language.USDM) == Language.USDM) {
                return false;
            }
            Source source = files.computeIfAbsent(place.file(), file -> new Source(file, project.text(file)));
            return source.kind(source.at(place.offset())) != Token.Kind.REQUIREMENT_ID;
        };
        return project.diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR && inDesignOrCheck.test(found.location()))
                .collect(Collectors.groupingBy(Diagnostic::code, LinkedHashMap::new, Collectors.toList()));
    }
}
