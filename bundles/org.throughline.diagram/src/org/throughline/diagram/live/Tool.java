package org.throughline.diagram.live;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.throughline.diagram.Diagram;

/** The tools of the palette, and what each can be used on. {@link Changes} has what they do. */
public enum Tool {
    SELECT(null, ""),
    STATE(Diagram.Kind.MACHINE, "State"), PARALLEL(Diagram.Kind.MACHINE, "Parallel"), FINAL(Diagram.Kind.MACHINE, "Final"),
    HISTORY(Diagram.Kind.MACHINE, "History"), DEEP_HISTORY(Diagram.Kind.MACHINE, "History"), INITIAL(Diagram.Kind.MACHINE, ""),
    TRANSITION(Diagram.Kind.MACHINE, ""),
    CLASS(Diagram.Kind.CLASSES, "Class"), INTERFACE(Diagram.Kind.CLASSES, "Interface"),
    COMPONENT(Diagram.Kind.CLASSES, "Component"), ATTRIBUTE(Diagram.Kind.CLASSES, "value"),
    OPERATION(Diagram.Kind.CLASSES, "run"), MACHINE(Diagram.Kind.CLASSES, ""),
    GENERALISATION(Diagram.Kind.CLASSES, ""), REALISATION(Diagram.Kind.CLASSES, ""), COMPOSITION(Diagram.Kind.CLASSES, ""),
    ASSOCIATION(Diagram.Kind.CLASSES, "");

    private final Diagram.Kind kind;
    private final String stem;

    Tool(Diagram.Kind kind, String stem) {
        this.kind = kind;
        this.stem = stem;
    }

    /** Empty for a diagram that cannot be edited. */
    public static List<Tool> of(Diagram.Kind kind) {
        List<Tool> own = Stream.of(values()).filter(tool -> tool.kind == kind).toList();
        return own.isEmpty() ? own : Stream.concat(Stream.of(SELECT), own.stream()).toList();
    }

    /** Whether it draws a line from one thing to another. */
    public boolean connects() {
        return this == TRANSITION || compareTo(GENERALISATION) >= 0;
    }

    /** Whether a name or a label is typed before anything is changed. */
    public boolean asks() {
        return this != INITIAL && this != GENERALISATION && this != REALISATION;
    }

    /** What it would be used on, or start from, at a click on this thing: that thing or one around it. */
    public Optional<Thing> subject(Picture picture, Thing clicked) {
        Optional<Thing> found = Stream.iterate(clicked, Objects::nonNull, thing -> thing.parent)
                .filter(thing -> startsAt(thing.sort())).findFirst();
        return found.or(() -> Optional.of(picture.background()).filter(all -> all.sort() == Sort.FILE && startsAt(Sort.FILE)));
    }

    public boolean startsAt(Sort sort) {
        return switch (this) {
            case SELECT -> false;
            case STATE, PARALLEL, FINAL -> sort == Sort.STATE || sort == Sort.MACHINE;
            case HISTORY, DEEP_HISTORY, TRANSITION -> sort == Sort.STATE;
            case INITIAL -> sort == Sort.STATE || sort == Sort.FINAL;
            case CLASS, INTERFACE, COMPONENT -> sort == Sort.FILE;
            case MACHINE -> sort == Sort.COMPONENT;
            case OPERATION, GENERALISATION -> sort.isClassType();
            case ATTRIBUTE, REALISATION, COMPOSITION, ASSOCIATION -> sort == Sort.CLASS || sort == Sort.COMPONENT;
        };
    }

    public boolean endsAt(Thing from, Thing to) {
        return switch (this) {
            case TRANSITION -> to.sort().isVertex();
            case GENERALISATION -> to != from && to.sort().isClassType();
            case REALISATION -> to.sort() == Sort.INTERFACE;
            case COMPOSITION, ASSOCIATION -> to.sort().isClassType();
            default -> false;
        };
    }

    /** What the field for its name or label starts with. */
    public String suggestion(Picture picture, Thing subject) {
        return switch (this) {
            case TRANSITION -> "after 1 s";
            case MACHINE -> Changes.FIRST_STATE;
            case ATTRIBUTE -> picture.freeName(stem) + ": real";
            case OPERATION -> picture.freeName(stem) + "()";
            case COMPOSITION, ASSOCIATION -> fieldName(picture, subject.name());
            default -> picture.freeName(stem);
        };
    }

    private static String fieldName(Picture picture, String type) {
        int second = type.offsetByCodePoints(0, 1);
        String name = type.substring(0, second).toLowerCase(Locale.ROOT) + type.substring(second);
        return picture.things().stream().anyMatch(thing -> thing.name().equals(name)) ? picture.freeName(name) : name;
    }
}
