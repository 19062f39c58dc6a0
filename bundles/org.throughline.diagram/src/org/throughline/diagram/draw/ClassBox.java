package org.throughline.diagram.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.throughline.diagram.scene.Rect;
import org.throughline.diagram.scene.Role;
import org.throughline.lang.structure.Components;
import org.throughline.model.design.Association;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.Component;
import org.throughline.model.design.Constant;
import org.throughline.model.design.EnumType;
import org.throughline.model.design.EventDeclaration;
import org.throughline.model.design.Field;
import org.throughline.model.design.InputPort;
import org.throughline.model.design.InterfaceType;
import org.throughline.model.design.Member;
import org.throughline.model.design.Operation;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Part;
import org.throughline.model.design.Port;

/** A class, interface, component or enum, with its compartments. */
final class ClassBox {
    private static final double WIDTH = 300;
    private static final double PAD = 10;

    private final Classifier type;
    private final Lines heading = new Lines(WIDTH);
    private final List<Lines> compartments = new ArrayList<>();

    /** @param brief gives only the full name, for a class that belongs to another diagram */
    ClassBox(Classifier type, boolean brief, ClassPlan plan) {
        this.type = type;
        boolean isAbstract = type instanceof ClassType one && one.isAbstract();
        heading.add(Words.between("«", stereotype(), "»"), Role.REMARK, type)
                .add(brief ? Words.fullName(type) : Words.name(type), isAbstract ? Role.ABSTRACT_NAME : Role.NAME, type);
        if (brief) {
            return;
        }
        Lines fields = new Lines(WIDTH);
        Lines operations = new Lines(WIDTH);
        if (type instanceof EnumType enumeration) {
            enumeration.getLiterals().forEach(literal -> fields.add(Words.name(literal), Role.BODY, literal));
        } else if (type instanceof ClassType owner) {
            heading.add(Words.links(owner), Role.LINK, owner);
            owner.getMembers().stream().filter(member -> !(member instanceof Field field && plan.isLine(field)))
                    .forEach(member -> addMember(member, fields, operations));
        }
        Stream.of(fields, operations).filter(lines -> !lines.isEmpty()).forEach(compartments::add);
    }

    double width() {
        return Math.max(80, Math.max(heading.width(), compartments.stream().mapToDouble(Lines::width).max().orElse(0)) + 2 * PAD);
    }

    double height() {
        return heading.height() + 14 + compartments.stream().mapToDouble(lines -> lines.height() + PAD).sum();
    }

    void draw(Sheet sheet, Rect box) {
        sheet.box(type instanceof Component ? Role.COMPONENT : type instanceof InterfaceType ? Role.INTERFACE : Role.CLASS, type,
                box, 2);
        heading.drawCentred(sheet, box.centre().x(), box.y() + 7);
        double depth = heading.height() + 14;
        for (Lines lines : compartments) {
            sheet.rule(type, box, depth);
            lines.draw(sheet, box.x() + PAD, box.y() + depth + PAD / 2);
            depth += lines.height() + PAD;
        }
    }

    private String stereotype() {
        if (type instanceof Component component) {
            return Components.isAsync(component) ? "async component" : "component";
        }
        return type instanceof InterfaceType ? "interface" : type instanceof EnumType ? "enum" : "";
    }

    private static void addMember(Member member, Lines fields, Lines operations) {
        if (member instanceof Operation operation) {
            operations.add(Words.name(operation)
                    + operation.getArguments().stream().map(Words::typed).collect(Collectors.joining(", ", "(", ")"))
                    + Words.between(": ", Words.source(operation.getResult()), ""),
                    operation.getBody() == null ? Role.ABSTRACT_BODY : Role.BODY, operation, 0, PAD)
                    .add(Words.links(operation), Role.LINK, operation, PAD, 0);
        } else if (member instanceof EventDeclaration events) {
            fields.add(events.getEvents().stream().map(Words::name).collect(Collectors.joining(", ", "event ", "")), Role.BODY,
                    events, 0, PAD);
        } else if (member instanceof Field field && (field instanceof Part || field instanceof Association)) {
            fields.add((field instanceof Part ? "part " : "ref ") + Words.typed(field), Role.BODY, field, 0, PAD);
        } else if (member instanceof Field field) {
            String keyword = field instanceof Port ? field instanceof InputPort ? "in " : "out "
                    : field instanceof Parameter ? "param " : field instanceof Constant ? "const " : "";
            fields.add(keyword + Words.typed(field) + Words.between(" = ", Words.source(field.getValue()), ""), Role.BODY, field,
                    0, PAD);
        }
    }
}
