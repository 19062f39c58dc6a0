package org.throughline.lang.scoping;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Memo;
import org.throughline.lang.structure.Places;
import org.throughline.lang.structure.Sorts;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Receivers;
import org.throughline.model.base.BasePackage;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.base.Named;
import org.throughline.model.base.Reference;
import org.throughline.model.design.Binding;
import org.throughline.model.design.Block;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.Event;
import org.throughline.model.design.Let;
import org.throughline.model.design.Operation;
import org.throughline.model.design.Part;
import org.throughline.model.design.State;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.Setup;

/** Explains a name that exists, but not as what its place asks for. */
final class Namesakes {
    record Finding(String code, String message) {}

    private static final String ONLY_IN_CHECKS =
            "exists only in scenarios and tests. A component learns of each stage through its hooks";
    private static final Memo<Block, Map<String, Named>> LOCALS = new Memo<>();

    private Namesakes() {}

    static Optional<Finding> explain(EObject place, QualifiedName name, String sort, ProjectIndex index) {
        // A supertype, or a check's controller, robot or world, is what its surroundings are made from: they would link it again.
        boolean definesSurroundings = place instanceof ClassType || place instanceof Setup || place instanceof Clause;
        Surroundings around = Surroundings.of(definesSurroundings ? EcoreUtil.getRootContainer(place) : place);
        String simple = String.join(".", name.getSegments());
        if (place instanceof MemberAccess access) {
            Optional<ClassType> type = Places.target(access.getReceiver()) instanceof ClassType named ? Optional.of(named)
                    : Receivers.classOf(access.getReceiver());
            boolean lifecycle = simple.equals(LibraryName.LIFECYCLE.text()) && around.check().isEmpty();
            return type.flatMap(owner -> member(owner, simple)).map(found -> wrongSort(found, simple, sort))
                    .or(() -> type.filter(owner -> lifecycle && owner instanceof Component)
                            .map(owner -> new Finding("not-available", "'" + simple + "' " + ONLY_IN_CHECKS + ".")));
        }
        if (place instanceof Binding) {
            return Places.enclosing(place, Part.class).flatMap(Receivers::declaredClass).flatMap(owner -> member(owner, simple))
                    .map(found -> wrongSort(found, simple, sort));
        }
        Optional<Named> local = Locals.find(place, simple);
        Optional<Finding> unavailable = place instanceof Reference && local.isEmpty()
                ? outOfReach(place, simple).or(() -> SimValues.outOfReach(place, simple)).or(() -> library(place, simple, around))
                : Optional.empty();
        return unavailable.or(() -> local.map(EObject.class::cast)
                .or(() -> around.owner().flatMap(owner -> member(owner, simple)))
                .or(() -> Optional.ofNullable(around.devices().get(simple)))
                .or(() -> Optional.ofNullable(around.features().get(simple)))
                .or(() -> index.names(place, BasePackage.Literals.NAMED).find(name).stream().findFirst()
                        .map(IEObjectDescription::getEObjectOrProxy))
                .or(() -> StandardLibrary.primitiveTypes().stream().filter(type -> type.getName().equals(simple)).findFirst())
                .map(found -> wrongSort(found, simple, sort)));
    }

    private static Optional<EObject> member(ClassType type, String name) {
        return Optional.<EObject>ofNullable(Hierarchy.visibleFields(type).get(name))
                .or(() -> Optional.ofNullable(Hierarchy.operationsByName(type).get(name)))
                .or(() -> Surroundings.machineOf(type).flatMap(machine -> new StateNames(machine).find(QualifiedName.create(name))
                        .stream().findFirst().map(IEObjectDescription::getEObjectOrProxy)))
                .or(() -> type instanceof Component component ? Components.events(component).stream()
                        .filter(event -> name.equals(event.getName())).findFirst() : Optional.empty());
    }

    private static Finding wrongSort(EObject found, String name, String sort) {
        boolean value = sort.equals("value") || sort.equals("field");
        String remedy = "";
        if (value && found instanceof Operation) {
            remedy = " Call it, as in '" + name + "(...)'.";
        } else if (value && found instanceof State) {
            remedy = " Ask for it with 'active(" + name + ")'.";
        } else if (value && found instanceof Element device && !StandardLibrary.signalsOf(device).isEmpty()) {
            remedy = " Name one of its signals: " + StandardLibrary.signalsOf(device).stream()
                    .map(signal -> "'" + name + "." + signal.getName() + "'").collect(Collectors.joining(", ")) + ".";
        } else if (found instanceof Event && sort.contains("function")) {
            remedy = " Write 'raise " + name + ";' or 'send " + name + ";'.";
        }
        return new Finding("wrong-sort",
                "'" + name + "' is " + Sorts.of(found) + ", not " + Sorts.withArticle(sort) + "." + remedy);
    }

    /** A let or counter of the same body that is not visible here. */
    private static Optional<Finding> outOfReach(EObject place, String name) {
        Block body = null;
        for (EObject outer = place; outer != null; outer = outer.eContainer()) {
            body = outer instanceof Block block ? block : body;
        }
        Block whole = body;
        Named local = whole == null ? null
                : LOCALS.get(whole, () -> NameTable.byName(Places.within(whole, Named.class))).get(name);
        if (local == null || Places.isCallee(place) || Places.namesState(place)) {
            return Optional.empty();
        }
        if (local instanceof Let && EcoreUtil.isAncestor(local.eContainer(), place)) {
            return Optional.of(new Finding("used-before-declared", "'" + name + "' is used before its 'let' is complete."
                    + " Declare it earlier."));
        }
        return Optional.of(new Finding("out-of-scope", "'" + name + "' exists only inside the "
                + (local instanceof Let ? "block" : "loop") + " that declares it. Declare it further out."));
    }

    private static Optional<Finding> library(EObject place, String name, Surroundings around) {
        if (around.fields().containsKey(name) || around.operations().containsKey(name)) {
            return Optional.empty();
        }
        return Stream.of(LibraryName.values()).filter(each -> each.text().equals(name)).findFirst()
                .flatMap(each -> Optional.ofNullable(restriction(each, place, around)))
                .map(restriction -> new Finding("not-available", "'" + name + "' " + restriction + "."));
    }

    private static String restriction(LibraryName name, EObject place, Surroundings around) {
        boolean called = Places.isCallee(place);
        return switch (name) {
            case ACTIVE, IDLE -> called ? "exists only in components and checks" : null;
            case STATES -> called ? "exists only in scenarios and tests. Use 'active(...)' here" : null;
            case UNIFORM, NORMAL, RANDOM_INT, ONE_OF -> called ? "draws from a seed, so it exists only in scenarios, robots"
                    + " and worlds" : null;
            case PASSED -> called ? "exists only in scenarios" : null;
            case TIME -> around.check().isEmpty()
                    ? "exists only in scenarios and tests. A component can use 'after' or count ticks"
                    : null;
            case LIFECYCLE -> around.check().isEmpty() ? ONLY_IN_CHECKS : null;
            case TRAVELLED, COLLIDED -> around.inScenario() ? null : "exists only in scenarios";
            case POSE -> around.inScenario() ? "is not a value. Name 'pose.x', 'pose.y' or 'pose.heading'"
                    : Places.isReceiver(place) ? "exists only in scenarios" : null;
            case THIS, SUPER -> called ? "cannot be called" : Places.namesState(place) ? null
                    : name == LibraryName.THIS && around.check().orElse(null) instanceof CheckCase
                            ? "can only start a path in a check, as in 'this.time'" : "exists only inside a class";
            case INDEX -> Places.enclosing(place, Binding.class).isPresent() ? "exists only in the bindings of a part array"
                    : null;
            default -> name.isArithmetic() && !called ? "is a function. Call it, as in '" + name.text() + "("
                    + String.join(", ", name.parameters()) + ")'" : null;
        };
    }
}
