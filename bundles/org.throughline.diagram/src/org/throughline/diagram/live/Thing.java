package org.throughline.diagram.live;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.throughline.diagram.draw.Words;
import org.throughline.diagram.scene.Figure;
import org.throughline.diagram.scene.Point;
import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.lang.edit.ClassEdits;
import org.throughline.lang.edit.LabelEdits;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.Diagnostic;
import org.throughline.lang.source.Location;
import org.throughline.lang.source.Severity;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Places;
import org.throughline.model.base.Named;
import org.throughline.model.design.Behaviour;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Linkable;
import org.throughline.model.design.Machine;
import org.throughline.model.design.Member;
import org.throughline.model.design.Transition;

/** Something that can be selected in a picture, with all that a view needs of it, so that the view never reads the model. */
public final class Thing {
    /**
     * An end of a line that can be dragged.
     *
     * @param index of the target, where there are several
     */
    public record End(Point place, boolean head, int index) {
    }

    private static final int MOST_LINES = 14;
    private static final int MOST_PROBLEMS = 3;

    final List<Figure> figures = new ArrayList<>();
    final List<End> ends = new ArrayList<>();
    final List<Diagnostic> problems = new ArrayList<>();
    final EObject element;
    Thing parent;
    private final Sort sort;
    private final Handle handle;
    private final Handle base;
    private final String name;
    private final Location place;
    private final Location extent;
    private final String caption;
    private final String tip;
    private final String text;

    /** @param base the parent class, for an {@link Sort#INHERITANCE}; else null */
    Thing(Project project, EObject element, Sort sort, ClassType base) {
        this.element = element;
        this.sort = sort;
        this.base = base == null ? null : Handle.of(base);
        handle = Handle.of(element);
        boolean own = base == null && sort != Sort.DEFAULT_INITIAL;
        name = own && element instanceof Named named ? Words.name(named) : "";
        place = base != null ? clause((ClassType) element, base) : Location.of(element);
        extent = own ? Location.whole(element) : place;
        caption = base != null ? Words.name((Named) element) + " → " + Words.name(base)
                : !name.isEmpty() ? name : SourceText.of(element).replaceFirst("(?s) ?\\{.*", "");
        tip = element.eContainer() == null || element instanceof Machine || sort == Sort.DEFAULT_INITIAL ? ""
                : base != null ? caption : quote(project.text(extent.file()), extent) + specs(element);
        text = switch (sort) {
            case TRANSITION -> LabelEdits.label(project, (Transition) element);
            case BEHAVIOUR -> LabelEdits.statements(project, (Behaviour) element);
            case MEMBER, FIELD_LINE -> ClassEdits.head(project, (Member) element);
            default -> "";
        };
    }

    public Sort sort() {
        return sort;
    }

    public Handle handle() {
        return handle;
    }

    Handle base() {
        return base;
    }

    /** Tells it from all others, and is the same in the next picture. */
    public String key() {
        return handle.key() + (base != null ? "\n^" + base.key() : sort == Sort.DEFAULT_INITIAL ? "\n*"
                : isBackground() ? "\n/" : "");
    }

    /** Empty if it has none. */
    public String name() {
        return name;
    }

    /** Its name, or a few words of its text. */
    public String caption() {
        return caption;
    }

    /** Its name in the text, or else all of it. */
    public Location place() {
        return place;
    }

    public Location extent() {
        return extent;
    }

    /** Its problems, its text, shortened, and that of the specs that it satisfies. Empty for a background. */
    public String tip() {
        return problems.stream().limit(MOST_PROBLEMS).map(found -> found.message() + "\n\n").collect(Collectors.joining()) + tip;
    }

    /** The worst of the errors and warnings in its text, not counting those of the things inside it. */
    public Optional<Severity> problem() {
        return problems.isEmpty() ? Optional.empty() : Optional.of(
                problems.stream().anyMatch(found -> found.severity() == Severity.ERROR) ? Severity.ERROR : Severity.WARNING);
    }

    /** A transition's label, a behaviour's statements or a member's declaration, to be edited; else empty. */
    public String text() {
        return text;
    }

    public boolean hasText() {
        return sort == Sort.TRANSITION || sort == Sort.BEHAVIOUR || sort == Sort.MEMBER || sort == Sort.FIELD_LINE;
    }

    public Optional<Thing> parent() {
        return Optional.ofNullable(parent);
    }

    public boolean isWithin(Thing other) {
        return this == other || parent != null && parent.isWithin(other);
    }

    public List<End> ends() {
        return Collections.unmodifiableList(ends);
    }

    public List<Figure> figures() {
        return Collections.unmodifiableList(figures);
    }

    /** Whether it is the whole diagram. */
    public boolean isBackground() {
        return figures.get(0) instanceof Figure.Box box && box.role() == Role.FRAME;
    }

    public Rect bounds() {
        return figures.stream().map(Figure::bounds).reduce(Rect::union).orElseThrow();
    }

    /** Its box, or else its label, or else the middle of its line. */
    public Rect face() {
        if (ends.isEmpty() || sort == Sort.HISTORY) {
            Optional<Figure> box = figures.stream().filter(one -> one instanceof Figure.Box || one instanceof Figure.Oval)
                    .findFirst();
            if (box.isPresent()) {
                return box.get().bounds();
            }
        }
        return figures.stream().filter(Figure.Text.class::isInstance).map(Figure::bounds).reduce(Rect::union)
                .orElseGet(this::middleOfLine);
    }

    /** Where its name or label is written. */
    public Rect lettering() {
        return figures.stream().filter(one -> one.role() == Role.NAME || one.role() == Role.ABSTRACT_NAME).map(Figure::bounds)
                .findFirst().orElseGet(this::face);
    }

    private Rect middleOfLine() {
        List<Point> points = Places.only(figures, Figure.Poly.class).get(0).points();
        int after = points.size() / 2;
        return Rect.around(points.get(after - 1), 2).union(Rect.around(points.get(after), 2));
    }

    private static Location clause(ClassType type, ClassType base) {
        return type.getSuperType() == base ? Location.of(type, DesignPackage.Literals.CLASS_TYPE__SUPER_TYPE, 0)
                : Location.of(type, DesignPackage.Literals.CLASS_TYPE__INTERFACES, type.getInterfaces().indexOf(base));
    }

    private static String quote(String file, Location extent) {
        int lineStart = file.lastIndexOf('\n', extent.offset()) + 1;
        String before = file.substring(Math.min(lineStart, extent.offset()), extent.offset());
        List<String> lines = ((before.isBlank() ? before : "") + file.substring(extent.offset(), extent.offset()
                + extent.length())).lines().limit(MOST_LINES + 1).toList();
        return String.join("\n", lines.subList(0, Math.min(MOST_LINES, lines.size()))).stripIndent()
                + (lines.size() > MOST_LINES ? "\n…" : "");
    }

    private static String specs(EObject element) {
        return element instanceof Linkable linked ? linked.getSatisfies().stream().filter(Places::exists)
                .map(spec -> "\n\n" + Words.name(spec) + ": " + Objects.toString(spec.getText(), ""))
                .collect(Collectors.joining()) : "";
    }
}
