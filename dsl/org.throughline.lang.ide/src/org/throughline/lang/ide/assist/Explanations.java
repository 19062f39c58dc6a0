package org.throughline.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.lang.ide.names.Rename;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.source.SourceText;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.EventNames;
import org.throughline.lang.structure.Inheritance;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.structure.States;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Builtin;
import org.throughline.model.base.Named;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Counter;
import org.throughline.model.design.EnumLiteral;
import org.throughline.model.design.EnumType;
import org.throughline.model.design.Event;
import org.throughline.model.design.EventName;
import org.throughline.model.design.Field;
import org.throughline.model.design.Linkable;
import org.throughline.model.design.Operation;
import org.throughline.model.design.Typed;
import org.throughline.model.design.Vertex;
import org.throughline.model.sim.Device;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.ValueClause;
import org.throughline.model.usdm.Spec;
import org.throughline.model.usdm.Traceable;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.FormType;
import org.throughline.sim.catalogue.Signal;

/** Describes declarations, for hovers and proposals. */
final class Explanations {
    private static final int LONGEST_HEADING = 200;
    private static final Map<LibraryName, String> LIBRARY = Map.ofEntries(
            Map.entry(LibraryName.ACTIVE, "Whether the state is active."),
            Map.entry(LibraryName.IDLE, "Whether the part's machine is in its initial state, with no event waiting."),
            Map.entry(LibraryName.STATES, "Whether exactly these are the innermost active states."),
            Map.entry(LibraryName.PASSED, "Whether the robot has passed these gates in this order."),
            Map.entry(LibraryName.TIME, "Simulated time since the start."),
            Map.entry(LibraryName.TRAVELLED, "How far the robot has really moved."),
            Map.entry(LibraryName.COLLIDED, "Whether the robot has touched an obstacle."),
            Map.entry(LibraryName.POSE, "The robot's true x, y and heading."),
            Map.entry(LibraryName.UNIFORM, "A real from low to high, all equally likely, drawn once from the run's seed."),
            Map.entry(LibraryName.NORMAL, "A normally distributed real, drawn once from the run's seed."),
            Map.entry(LibraryName.RANDOM_INT, "An int from low to high, both included, drawn once from the run's seed."),
            Map.entry(LibraryName.ONE_OF, "One of the values, all equally likely, drawn once from the run's seed."),
            Map.entry(LibraryName.INDEX, "The position of this part in its array."));

    private Explanations() {
    }

    static Explanation of(EObject element) {
        if (element instanceof Traceable item) {
            return item(item);
        }
        if (element instanceof Builtin builtin) {
            return builtin(builtin);
        }
        List<String> paragraphs = new ArrayList<>(notes(element));
        if (element instanceof Linkable linkable) {
            linkable.getSatisfies().stream().filter(Places::exists)
                    .forEach(spec -> paragraphs.add("Satisfies " + spec.getName() + ": " + spec.getText()));
        }
        return Explanation.of(heading(element), paragraphs.toArray(String[]::new));
    }

    /** The comment above the element, and what the catalogue says of its kind. */
    static List<String> notes(EObject element) {
        String described = element instanceof Element device && !(device instanceof Device)
                ? Catalogue.standard().kind(device.getKind()).map(kind -> kind.description()).orElse("") : "";
        return Stream.of(comment(element), described).filter(note -> !note.isEmpty()).toList();
    }

    /** In USDM a spec takes its reason from the requirement above it. */
    static Optional<Traceable> reasoned(Traceable item) {
        EObject reasoned = item;
        while (reasoned != null && !(reasoned instanceof Traceable each && !each.getReasons().isEmpty())) {
            reasoned = reasoned.eContainer();
        }
        return Optional.ofNullable((Traceable) reasoned);
    }

    /** Such as "in light: real". */
    static String heading(EObject element) {
        String start = Sorts.noun(element) + " " + Rename.nameOf(element);
        String heading = start;
        if (element instanceof EventName name) {
            heading = "event " + EventNames.text(name);
        } else if (element instanceof Field || element instanceof Element || element instanceof ValueClause) {
            heading = SourceText.of(element);
        } else if (element instanceof Typed || element instanceof Counter) {
            heading = start + ": " + Types.describe(Types.declared((Named) element));
        } else if (element instanceof Operation operation) {
            heading = operation.getArguments().stream().map(SourceText::of).collect(Collectors.joining(", ", start + "(", ")"))
                    + (operation.getResult() == null ? "" : ": " + SourceText.of(operation.getResult()));
        } else if (element instanceof EnumType type) {
            heading = type.getLiterals().stream().map(Named::getName).collect(Collectors.joining(", ", start + " { ", " }"));
        } else if (element instanceof EnumLiteral literal && literal.eContainer() instanceof EnumType type) {
            heading = type.getName() + "." + literal.getName();
        } else if (element instanceof ClassType type && Places.exists(type.getSuperType())) {
            heading = start + " extends " + type.getSuperType().getName();
        } else if (element instanceof Scenario scenario) {
            heading = (scenario.isAbstract() ? "abstract " : "") + start
                    + Inheritance.base(scenario).map(base -> " extends " + base.getName()).orElse("");
        } else if (element instanceof Study study) {
            heading = start + Checks.scenario(study).map(scenario -> " of " + scenario.getName()).orElse("");
        } else if (element instanceof Vertex vertex) {
            heading = States.path(vertex).stream().map(Named::getName)
                    .collect(Collectors.joining(".", Sorts.noun(element) + " ", ""));
        }
        return heading.codePointCount(0, heading.length()) <= LONGEST_HEADING ? heading
                : heading.substring(0, heading.offsetByCodePoints(0, LONGEST_HEADING)) + "…";
    }

    private static Explanation item(Traceable item) {
        List<String> paragraphs = new ArrayList<>(List.of(item.getText()));
        reasoned(item).ifPresent(source -> {
            String label = source == item ? "Reason: " : "Reason (" + source.getName() + "): ";
            source.getReasons().forEach(reason -> paragraphs.add(label + reason));
        });
        paragraphs.addAll(item.getDescriptions());
        if (item instanceof Spec spec && spec.getWaiver() != null) {
            paragraphs.add("Waived: " + spec.getWaiver());
        }
        return Explanation.of(Sorts.noun(item) + " " + item.getName(), paragraphs.toArray(String[]::new));
    }

    private static Explanation builtin(Builtin builtin) {
        String name = builtin.getName();
        Optional<Signal> signal = StandardLibrary.signal(builtin);
        if (signal.isPresent()) {
            String unit = signal.get().dimension().unit();
            return Explanation.of((signal.get().isInput() ? "input " : signal.get().isTruth() ? "truth " : "output ")
                    + name + ": "
                    + signal.get().type().name().toLowerCase(Locale.ROOT) + (unit.isEmpty() ? "" : " (" + unit + ")"),
                    signal.get().description());
        }
        if (StandardLibrary.isPathForm(builtin)) {
            return Stream.concat(FormType.PATH_FORMS.stream(), FormType.PROFILE_FORMS.stream())
                    .filter(form -> form.name().equals(name)).findFirst()
                    .map(form -> Explanation.of(form.signature(), form.description())).orElse(Explanation.of(name));
        }
        Optional<LibraryName> known = LibraryName.of(builtin);
        return Explanation.of(Sorts.noun(builtin) + " " + name + known.filter(each -> !each.parameters().isEmpty())
                .map(function -> "(" + String.join(", ", function.parameters()) + ")").orElse(""),
                known.map(LIBRARY::get).orElse(""));
    }

    /** The comments on the lines directly above the declaration. */
    private static String comment(EObject element) {
        INode node = NodeModelUtils.findActualNodeFor(element instanceof Event ? element.eContainer() : element);
        if (node == null) {
            return "";
        }
        List<String> lines = new ArrayList<>();
        boolean ownLine = node.getTotalOffset() == 0;
        for (ILeafNode leaf : node.getLeafNodes()) {
            String text = leaf.getText();
            if (!leaf.isHidden()) {
                break;
            } else if (text.isBlank()) {
                long breaks = (text + " ").lines().count() - 1;
                ownLine |= breaks > 0;
                if (breaks > 1) {
                    lines.clear();
                }
            } else if (ownLine) {
                text.replaceAll("^//+|^/\\*+|\\*/$", "").lines().map(line -> line.strip().replaceFirst("^\\* ?", ""))
                        .forEach(lines::add);
            }
        }
        return String.join(" ", lines).strip();
    }
}
