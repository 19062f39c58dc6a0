package org.throughline.sim.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Compares an element's properties with what its kind declares. */
final class ElementCheck {
    private final Element element;
    private final List<Problem> problems = new ArrayList<>();

    private ElementCheck(Element element) {
        this.element = element;
    }

    static List<Problem> problems(Kind kind, Element element) {
        ElementCheck check = new ElementCheck(element);
        for (String given : element.properties().keySet()) {
            if (kind.property(given).isEmpty()) {
                check.report(Problem.UNKNOWN_PROPERTY, given, "A " + kind.name() + " has no property '" + given + "'. It has "
                        + kind.properties().stream().map(Property::name).collect(Collectors.joining(", ")) + ".");
            }
        }
        for (Property property : kind.properties()) {
            Value value = element.properties().get(property.name());
            if (value != null) {
                check.value(property.name(), "'" + property.name() + "' of '" + element.name() + "'", property, value);
            } else if (property.required()) {
                check.report(Problem.MISSING_PROPERTY, property.name(),
                        "'" + element.name() + "' needs '" + property.name() + "': " + property.type().description() + ".");
            }
        }
        return check.problems.isEmpty() ? kind.check(new Configuration(element)) : check.problems;
    }

    private void value(String owner, String subject, Property property, Value value) {
        PropertyType type = property.type();
        if (type instanceof PropertyType.Number numeric && value instanceof Value.Number number) {
            number(owner, subject, property.range(), numeric.dimension(), number.value());
        } else if (type instanceof PropertyType.Point && value instanceof Value.Point point) {
            number(owner, "The x in " + subject, property.range(), Dimension.LENGTH, point.x());
            number(owner, "The y in " + subject, property.range(), Dimension.LENGTH, point.y());
        } else if (type instanceof PropertyType.Path path && value instanceof Value.Sequence sequence) {
            if (sequence.items().isEmpty()) {
                report(Problem.BAD_SHAPE, owner, subject + " is empty. Give it at least one piece, such as "
                        + path.forms().get(0).signature() + ".");
            }
            for (int i = 0; i < sequence.items().size(); i++) {
                piece(owner, (i + 1) + " in " + subject, path, sequence.items().get(i));
            }
        } else if (type instanceof PropertyType.Image image && value instanceof Value.File file) {
            image.problem(file).ifPresent(message -> report(Problem.BAD_FILE, owner, message));
        } else if (!(type instanceof PropertyType.Flag && value instanceof Value.Flag)) {
            report(Problem.WRONG_TYPE, owner, subject + " takes " + type.description() + ".");
        }
    }

    private void piece(String owner, String place, PropertyType.Path path, Value value) {
        if (!(value instanceof Value.Form form) || path.form(form.name()).isEmpty()) {
            report(Problem.WRONG_TYPE, owner, "Piece " + place + " does not fit: it takes " + path.description() + ".");
            return;
        }
        FormType type = path.form(form.name()).orElseThrow();
        if (form.arguments().size() != type.parameters().size()) {
            report(Problem.WRONG_TYPE, owner, "Piece " + place + " must be written " + type.signature() + ".");
            return;
        }
        for (int i = 0; i < type.parameters().size(); i++) {
            Property parameter = type.parameters().get(i);
            value(owner, "The " + parameter.name() + " of piece " + place, parameter, form.arguments().get(i));
        }
    }

    private void number(String owner, String subject, Range range, Dimension dimension, double value) {
        if (!range.contains(value)) {
            report(Problem.OUT_OF_RANGE, owner,
                    subject + " is " + dimension.format(value) + ", but must be " + range.describe(dimension) + ".");
        }
    }

    private void report(String code, String property, String message) {
        problems.add(Problem.of(code, element.name(), property, message));
    }
}
