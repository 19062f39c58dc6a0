package org.throughline.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.throughline.diagram.draw.ClassDrawing;
import org.throughline.diagram.draw.ClassPlan;
import org.throughline.diagram.draw.MachineDrawing;
import org.throughline.diagram.draw.PackageDrawing;
import org.throughline.diagram.draw.PackagePlan;
import org.throughline.diagram.draw.RequirementDrawing;
import org.throughline.diagram.draw.SequenceDrawing;
import org.throughline.diagram.draw.UseCaseDrawing;
import org.throughline.diagram.draw.WiringDrawing;
import org.throughline.diagram.draw.Words;
import org.throughline.lang.project.Project;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.States;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Classifier;
import org.throughline.model.design.Component;
import org.throughline.model.design.Connection;
import org.throughline.model.design.Machine;
import org.throughline.model.design.Targeting;
import org.throughline.model.usdm.Category;
import org.throughline.model.usdm.Item;
import org.throughline.model.usdm.RequirementsFile;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.UseCase;
import org.throughline.trace.CheckResult;

/** The diagrams of a project. A model with errors is drawn as far as it makes sense. */
public final class Diagrams {
    /** A requirement tree with more boxes than this is split at its top. */
    private static final int LARGEST_TREE = 60;
    /** Beyond this many boxes and lines, the classes of several packages are not drawn together. */
    private static final int LARGEST_WHOLE = 30;

    private Diagrams() {
    }

    /** All but sequence diagrams, which need a run. */
    public static List<Diagram> of(Project project) {
        List<Diagram> all = new ArrayList<>();
        List<RequirementsFile> files = project.requirementFiles();
        List<Item> tops = files.stream().flatMap(file -> RequirementDrawing.branches(file).stream()).toList();
        if (!tops.isEmpty()) {
            addTrees("", files.get(0), tops, all);
        }
        List<UseCase> cases = files.stream().flatMap(file -> EcoreUtil2.getAllContentsOfType(file, UseCase.class).stream())
                .toList();
        if (!cases.isEmpty()) {
            EObject subject = EcoreUtil2.getContainerOfType(cases.get(0), RequirementsFile.class);
            all.add(new Diagram(Diagram.Kind.USE_CASES, "", subject, cases.stream().mapToInt(one -> 1 + one.getActors().size())
                    .sum(), title -> UseCaseDrawing.of(title, subject, cases)));
        }
        addClasses(project, all);
        project.components().stream().filter(one -> !Components.parts(one).isEmpty())
                .filter(one -> !Hierarchy.members(one, Connection.class).isEmpty()).map(Diagrams::wiring).forEach(all::add);
        project.components().stream().flatMap(one -> one.getMembers().stream()).filter(Machine.class::isInstance)
                .forEach(member -> all.add(machine((Machine) member)));
        return all;
    }

    public static Diagram machine(Machine machine) {
        int size = States.vertices(machine).size() + EcoreUtil2.getAllContentsOfType(machine, Targeting.class).stream()
                .mapToInt(arrow -> arrow.getTargets().size()).sum();
        return new Diagram(Diagram.Kind.MACHINE, Words.fullName((ClassType) machine.eContainer()), machine, size,
                title -> MachineDrawing.of(title, machine));
    }

    public static Diagram wiring(Component composite) {
        int size = Components.parts(composite).size() + Hierarchy.members(composite, Connection.class).size()
                + Hierarchy.fields(composite).size();
        return new Diagram(Diagram.Kind.WIRING, Words.fullName(composite), composite, size,
                title -> WiringDrawing.of(title, composite));
    }

    /** Needs at least one type. */
    public static Diagram classes(String name, List<Classifier> types) {
        EObject subject = types.get(0).eContainer();
        ClassPlan plan = new ClassPlan(types);
        return new Diagram(Diagram.Kind.CLASSES, name, subject, plan.size(), title -> ClassDrawing.of(title, subject, plan));
    }

    public static Diagram sequence(CheckResult run) {
        return new Diagram(Diagram.Kind.SEQUENCE, run.name(), run.check(), SequenceDrawing.MOST_ROWS,
                title -> SequenceDrawing.of(title, run));
    }

    private static void addClasses(Project project, List<Diagram> all) {
        List<Classifier> types = project.designFiles().stream().flatMap(file -> file.getDeclarations().stream())
                .filter(Classifier.class::isInstance).map(Classifier.class::cast).toList();
        if (types.isEmpty()) {
            return;
        }
        Map<String, List<Classifier>> packages = types.stream()
                .collect(Collectors.groupingBy(Words::packageOf, TreeMap::new, Collectors.toList()));
        Diagram whole = classes("", types);
        if (packages.size() == 1) {
            all.add(whole);
        } else {
            PackagePlan plan = new PackagePlan(project.designFiles());
            all.add(new Diagram(Diagram.Kind.PACKAGES, "", whole.subject(), plan.size(),
                    title -> PackageDrawing.of(title, whole.subject(), plan)));
            if (whole.size() <= LARGEST_WHOLE) {
                all.add(whole);
            }
            packages.forEach((name, own) -> all.add(classes(name.isEmpty() ? Diagram.NO_PACKAGE : name, own)));
        }
    }

    private static void addTrees(String name, EObject subject, List<Item> tops, List<Diagram> all) {
        int boxes = tops.stream().mapToInt(Diagrams::boxes).sum();
        if (boxes > LARGEST_TREE && tops.size() > 1 && tops.stream().noneMatch(Spec.class::isInstance)) {
            tops.forEach(top -> addTrees(RequirementDrawing.caption(top), top, List.of(top), all));
        } else if (boxes > LARGEST_TREE && tops.size() == 1 && tops.get(0) instanceof Category category) {
            addTrees(RequirementDrawing.caption(category), category, RequirementDrawing.branches(category), all);
        } else {
            all.add(new Diagram(Diagram.Kind.REQUIREMENTS, name, subject, boxes,
                    title -> RequirementDrawing.of(title, subject, tops)));
        }
    }

    private static int boxes(Item item) {
        return 1 + RequirementDrawing.branches(item).stream().mapToInt(Diagrams::boxes).sum();
    }
}
