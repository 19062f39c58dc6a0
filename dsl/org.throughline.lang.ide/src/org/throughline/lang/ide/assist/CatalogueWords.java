package org.throughline.lang.ide.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.throughline.lang.hardware.DeviceKind;
import org.throughline.lang.hardware.Kernel;
import org.throughline.lang.hardware.Platform;
import org.throughline.lang.hardware.Targets;
import org.throughline.lang.ide.names.Sort;
import org.throughline.lang.structure.Places;
import org.throughline.lang.study.Studies;
import org.throughline.lang.syntax.Units;
import org.throughline.lang.validation.design.HookRules;
import org.throughline.lang.validation.usdm.AllowRules;
import org.throughline.model.sim.Device;
import org.throughline.model.sim.DeviceSetting;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.Hardware;
import org.throughline.model.sim.World;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Signal;

/** The words that are not linked, since the product and not a model declares them: kinds, properties, units and the like. */
final class CatalogueWords {
    record Word(String text, Sort sort, Explanation explanation) {
    }

    private static final Map<String, String> METHODS = Map.of(
            "bayes", "Models the score as a Gaussian process, and tries where it expects the most improvement.",
            "random", "Tries values that are all equally likely.",
            "grid", "Tries every combination of evenly spaced values.",
            "cmaes", "Evolves a population of trials. It suits many params and a large budget.");

    private CatalogueWords() {
    }

    /** All that may stand where this token does. */
    static List<Word> at(ILeafNode leaf) {
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(leaf);
        String feature = featureOf(leaf);
        Optional<Platform> platform = Places.enclosing(owner, Hardware.class).flatMap(Targets::platform);
        Stream<Word> words = switch (feature) {
            case "unit" -> units();
            case "kind" -> owner instanceof Device
                    ? platform.stream().flatMap(each -> each.kinds().stream()).map(CatalogueWords::of)
                    : owner instanceof Element element ? kinds(element) : Stream.empty();
            case "property" -> owner.eContainer() instanceof Device device
                    ? Targets.kind(device).stream().flatMap(CatalogueWords::settings)
                    : Catalogue.standard().kind(((Element) owner.eContainer()).getKind()).stream()
                            .flatMap(kind -> kind.properties().stream()).map(CatalogueWords::of);
            case "value" -> owner instanceof DeviceSetting setting && setting.getProperty().equals(DeviceKind.PORT)
                    ? plain("port", Targets.kind((Device) owner.eContainer()).stream().flatMap(kind -> kind.ports().stream()))
                    : Stream.empty();
            case "name" -> plain("platform", Stream.of(Platform.values()).filter(any -> owner instanceof Hardware)
                    .map(Platform::word));
            case "kernel" -> plain("kernel", platform.stream().flatMap(each -> each.kernels().stream()).map(Kernel::word));
            case "method" -> Studies.METHODS.stream()
                    .map(word -> new Word(word, Sort.LITERAL, Explanation.of("method " + word, METHODS.get(word))));
            case "stage" -> plain("lifecycle hook", HookRules.STAGES.stream());
            case "allowed" -> plain("lint", AllowRules.CODES.stream());
            default -> Stream.empty();
        };
        return words.toList();
    }

    static Stream<Word> units() {
        return Units.names().stream().map(name -> {
            Units.Unit unit = Units.named(name).orElseThrow();
            return new Word(name, Sort.UNIT, Explanation.of("unit " + name,
                    "1 " + name + " is " + unit.dimension().format(unit.factor().doubleValue()) + "."));
        });
    }

    /** The name of the feature that takes the token; empty for a mere keyword. */
    static String featureOf(ILeafNode leaf) {
        for (INode node = leaf; node != null; node = node.getParent()) {
            org.eclipse.xtext.Assignment assignment = GrammarUtil.containingAssignment(node.getGrammarElement());
            if (assignment != null) {
                return node == leaf || !node.hasDirectSemanticElement() && isDatatype(node) ? assignment.getFeature() : "";
            }
        }
        return "";
    }

    private static boolean isDatatype(INode node) {
        return node.getGrammarElement() instanceof CrossReference
                || node.getGrammarElement() instanceof RuleCall call && GrammarUtil.isDatatypeRule(call.getRule());
    }

    private static Stream<Word> kinds(Element element) {
        String owner = element.eContainer() instanceof World ? "world" : "robot";
        return Catalogue.standard().kinds().stream().filter(kind -> kind.role().owner().equals(owner)).map(CatalogueWords::of);
    }

    private static Word of(Kind kind) {
        return new Word(kind.name(), Sort.CLASS, Explanation.of(kind.name(), kind.description(),
                list("Properties", kind.properties().stream().map(Property::name)),
                list("Signals", kind.signals().stream().map(Signal::name))));
    }

    private static Word of(DeviceKind kind) {
        return new Word(kind.name(), Sort.CLASS, Explanation.of(kind.name(),
                kind.isBuiltIn() ? "Built in." : list("Ports", kind.ports().stream()),
                list("Signals", kind.signals().stream().map(Signal::name))));
    }

    private static Word of(Property property) {
        return new Word(property.name(), Sort.PROPERTY, Explanation.of(property.name() + ": " + property.type().description(),
                property.description(), property.required() ? "Required." : "Default: " + property.describeDefault()));
    }

    private static Stream<Word> settings(DeviceKind kind) {
        return Stream.concat(
                Stream.of(DeviceKind.PORT).filter(any -> !kind.isBuiltIn()).map(port -> new Word(port, Sort.PROPERTY,
                        Explanation.of(port, list("Where it is plugged in", kind.ports().stream())))),
                kind.flags().stream().map(flag -> new Word(flag, Sort.PROPERTY,
                        Explanation.of(flag + ": bool", "Default: false"))));
    }

    private static Stream<Word> plain(String sort, Stream<String> words) {
        return words.map(word -> new Word(word, Sort.LITERAL, Explanation.of(sort + " " + word)));
    }

    static String list(String label, Stream<String> items) {
        String joined = items.collect(Collectors.joining(", "));
        return joined.isEmpty() ? "" : label + ": " + joined;
    }
}
