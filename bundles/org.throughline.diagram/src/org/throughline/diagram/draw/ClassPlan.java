package org.throughline.diagram.draw;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.Association;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.Field;
import org.throughline.model.design.Part;

/** Decides which parts and refs of a class diagram are lines, and which are written in their class. */
public final class ClassPlan {
    /** The parts, or the refs, that one class has of one type. They share a line. */
    record Link(ClassType owner, ClassType target, List<Field> fields) {
        boolean composes() {
            return fields.get(0) instanceof Part;
        }
    }

    /** A diagram is crowded beyond this many classes, supertypes, parts and refs. */
    private static final int ROOMY = 20;

    final List<Classifier> types;
    final List<ClassType> classes;
    final List<Link> links;
    final boolean crowded;
    private final Set<Field> drawn;
    private final int generalisations;

    public ClassPlan(List<Classifier> types) {
        this.types = types;
        classes = types.stream().filter(ClassType.class::isInstance).map(ClassType.class::cast).toList();
        generalisations = classes.stream().mapToInt(type -> Hierarchy.directSupertypes(type).size()).sum();
        List<Field> fields = classes.stream().flatMap(type -> type.getMembers().stream())
                .filter(member -> member instanceof Part || member instanceof Association).map(Field.class::cast)
                .filter(field -> target(field).isPresent()).toList();
        crowded = types.size() + generalisations + fields.size() > ROOMY;
        Set<Classifier> own = Set.copyOf(types);
        links = fields.stream().filter(field -> !crowded || own.contains(target(field).orElseThrow()))
                .collect(Collectors.groupingBy(field -> List.of(field.eContainer(), target(field).orElseThrow(),
                        field instanceof Part), LinkedHashMap::new, Collectors.toList()))
                .values().stream().map(same -> new Link((ClassType) same.get(0).eContainer(),
                        target(same.get(0)).orElseThrow(), same)).toList();
        drawn = links.stream().flatMap(link -> link.fields().stream()).collect(Collectors.toSet());
    }

    /** About how many boxes and lines there are. */
    public int size() {
        return types.size() + generalisations + links.size();
    }

    boolean isLine(Field field) {
        return drawn.contains(field);
    }

    private static Optional<ClassType> target(Field field) {
        return field.getType() != null && field.getType().getClassifier() instanceof ClassType type && !type.eIsProxy()
                ? Optional.of(type) : Optional.empty();
    }
}
