package org.throughline.diagram.live;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.Diagram;
import org.throughline.diagram.Wording;
import org.throughline.diagram.draw.Words;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Places;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.Component;
import org.throughline.model.design.Connection;
import org.throughline.model.design.Layer;
import org.throughline.model.design.Part;
import org.throughline.model.usdm.UseCase;

/** The diagrams that a view offers, and which of them a place in the text belongs to. It holds no model. */
public record Atlas(List<Page> pages) {
    /** The same for a diagram from one text to the next. */
    public record Id(Diagram.Kind kind, String name) {
    }

    /**
     * @param homes the stretches of text that call for it
     * @param surroundings those for which it may stay if it is shown already
     */
    public record Page(Id id, String title, List<Location> homes, List<Location> surroundings) {
    }

    private static final List<Diagram.Kind> ORDER = List.of(Diagram.Kind.MACHINE, Diagram.Kind.WIRING, Diagram.Kind.CLASSES,
            Diagram.Kind.PACKAGES, Diagram.Kind.REQUIREMENTS, Diagram.Kind.USE_CASES, Diagram.Kind.SEQUENCE);

    /** @param runs the names of the checks that have a run to draw */
    public static Atlas of(Project project, List<Diagram> diagrams, Collection<String> runs, Wording wording) {
        Map<Id, Page> pages = new LinkedHashMap<>();
        diagrams.forEach(diagram -> pages.putIfAbsent(idOf(diagram), page(project, diagram, wording)));
        for (String run : runs) {
            Id id = new Id(Diagram.Kind.SEQUENCE, run);
            pages.put(id, new Page(id, id.kind().title(run, wording),
                    wholes(project.checks().stream().filter(check -> run.equals(check.getName()))), List.of()));
        }
        return new Atlas(pages.values().stream().sorted(Comparator.comparingInt(page -> ORDER.indexOf(page.id().kind())))
                .toList());
    }

    public static Id idOf(Diagram diagram) {
        return new Id(diagram.kind(), diagram.name());
    }

    public Optional<Page> page(Id id) {
        return pages.stream().filter(page -> page.id().equals(id)).findFirst();
    }

    public long count(Diagram.Kind kind) {
        return pages.stream().filter(page -> page.id().kind() == kind).count();
    }

    /** @param component its name without its package */
    public Optional<Id> machineOf(String file, String component) {
        return pages.stream().filter(page -> page.id().kind() == Diagram.Kind.MACHINE && page.homes().get(0).file().equals(file)
                && ("." + page.id().name()).endsWith("." + component)).findFirst().map(Page::id);
    }

    /**
     * The diagram for a caret: the one with the closest home around it, unless the one shown is about that place too.
     * At the very start of a file, where an editor opens, it is the file's first.
     */
    public Optional<Id> choose(String file, int offset, Optional<Id> shown) {
        Optional<Page> current = shown.flatMap(this::page);
        if (offset == 0) {
            return Stream.concat(current.stream().filter(page -> page.id().kind() != Diagram.Kind.CLASSES), pages.stream())
                    .filter(page -> page.id().kind() != Diagram.Kind.SEQUENCE)
                    .filter(page -> page.homes().stream().anyMatch(home -> home.file().equals(file))).findFirst().map(Page::id)
                    .or(() -> shown);
        }
        Optional<Page> best = pages.stream().filter(page -> closeness(page.homes(), file, offset) < Integer.MAX_VALUE)
                .min(Comparator.comparingInt(page -> closeness(page.homes(), file, offset)));
        int needed = best.map(page -> closeness(page.homes(), file, offset)).orElse(Integer.MAX_VALUE);
        boolean stays = current.filter(page -> Math.min(closeness(page.homes(), file, offset),
                closeness(page.surroundings(), file, offset)) <= needed).isPresent();
        return stays || best.isEmpty() ? shown : best.map(Page::id);
    }

    /** The same diagram; else the one that it was renamed to; else the first. */
    public Optional<Id> successor(Optional<Id> shown, Atlas earlier) {
        if (shown.flatMap(this::page).isPresent()) {
            return shown;
        }
        return shown.flatMap(old -> newSince(earlier).filter(id -> id.kind() == old.kind()).findFirst())
                .or(() -> pages.stream().findFirst().map(Page::id));
    }

    public Stream<Id> newSince(Atlas earlier) {
        return pages.stream().map(Page::id).filter(id -> earlier.page(id).isEmpty());
    }

    static boolean holds(Location stretch, String file, int offset) {
        return stretch.file().equals(file) && stretch.offset() <= offset && offset <= stretch.offset() + stretch.length();
    }

    private static int closeness(List<Location> stretches, String file, int offset) {
        return stretches.stream().filter(one -> holds(one, file, offset)).mapToInt(Location::length).min()
                .orElse(Integer.MAX_VALUE);
    }

    private static Page page(Project project, Diagram diagram, Wording wording) {
        EObject subject = diagram.subject();
        Stream<? extends EObject> homes = switch (diagram.kind()) {
            case CLASSES -> project.designFiles().stream().flatMap(file -> file.getDeclarations().stream())
                    .filter(type -> type instanceof Classifier && (diagram.name().isEmpty()
                            || Words.packageOf(type).equals(Words.packageOf(Places.only(subject.eContents(), Classifier.class)
                                    .get(0)))));
            case PACKAGES -> project.designFiles().stream().flatMap(file -> Places.only(file.eContents(), Layer.class).stream());
            case WIRING -> Stream.concat(Components.parts((Component) subject).stream(),
                    Places.only(subject.eContents(), Connection.class).stream());
            case USE_CASES -> project.requirementFiles().stream().flatMap(file -> Places.within(file, UseCase.class).stream());
            case REQUIREMENTS -> diagram.name().isEmpty() ? project.requirementFiles().stream() : Stream.of(subject);
            default -> Stream.of(subject);
        };
        Stream<? extends EObject> surroundings = switch (diagram.kind()) {
            case MACHINE -> Stream.of(subject.eContainer());
            case WIRING -> Stream.of(subject);
            case PACKAGES -> project.designFiles().stream().flatMap(file -> file.getDeclarations().stream());
            case CLASSES -> diagram.name().isEmpty() ? project.classes().stream()
                    .flatMap(type -> Places.only(type.getMembers(), Part.class).stream()) : Stream.empty();
            default -> Stream.empty();
        };
        return new Page(idOf(diagram), diagram.title(wording), wholes(homes), wholes(surroundings));
    }

    private static List<Location> wholes(Stream<? extends EObject> elements) {
        return elements.map(Location::whole).toList();
    }
}
