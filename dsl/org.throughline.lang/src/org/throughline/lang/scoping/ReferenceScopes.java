package org.throughline.lang.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.throughline.lang.library.LibraryName;
import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Receivers;
import org.throughline.model.base.Named;
import org.throughline.model.design.Binding;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.DesignPackage;
import org.throughline.model.design.Field;
import org.throughline.model.design.Part;
import org.throughline.model.design.StateHolder;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.PropertyValue;
import org.throughline.model.sim.SimPackage;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Kind;

/** What the first name of an expression can mean. That depends on its position: called, before a dot, or a value. */
final class ReferenceScopes {
    private static final NameTable ARITHMETIC = NameTable.library(
            Stream.of(LibraryName.values()).filter(LibraryName::isArithmetic).toArray(LibraryName[]::new));
    private static final NameTable DRAWS = NameTable.library(
            Stream.of(LibraryName.values()).filter(LibraryName::isDraw).toArray(LibraryName[]::new));
    private static final NameTable PATH_FORMS = NameTable.of(StandardLibrary.pathForms());
    private static final NameTable PI = NameTable.library(LibraryName.PI);
    private static final NameTable SELF = NameTable.library(LibraryName.THIS, LibraryName.SUPER);
    private static final NameTable LIFECYCLE_TYPE = NameTable.of(List.of(StandardLibrary.lifecycle()));
    private static final NameTable LIFECYCLE_STATES = NameTable.of(StandardLibrary.lifecycle().getLiterals());

    private final EObject place;
    private final Surroundings around;
    private final ProjectIndex index;

    ReferenceScopes(EObject place, ProjectIndex index) {
        this.place = place;
        this.around = Surroundings.of(place);
        this.index = index;
    }

    NameScope scope() {
        if (Places.isCallee(place)) {
            return callables(NameTable.of(around.operations()));
        }
        if (Places.namesState(place)) {
            return states(place, around.owner(), around.stateOrigin()).certainIf(around.knowsOwner());
        }
        if (Places.namesGate(place)) {
            String where = around.check().flatMap(Checks::world).map(world -> " in " + world.getName())
                    .orElse(", since this scenario has no world");
            return NameScope.of("gate", where, NameTable.of(around.features(), ReferenceScopes::mayBeGate))
                    .certainIf(around.knowsWorld());
        }
        if (place.eContainingFeature() == SimPackage.Literals.LIFECYCLE_CLAUSE__PART) {
            return NameScope.of("part", around.where(), NameTable.of(around.fields(), Part.class::isInstance))
                    .certainIf(around.knowsOwner());
        }
        // After a mistyped 'active', the state's name is no second mistake.
        boolean calleeLinks = Places.argumentOf(place).map(call -> Places.target(call.getCallee()) != null).orElse(true);
        return (Places.isReceiver(place) ? receivers() : values()).certainIf(around.knowsOwner() && calleeLinks);
    }

    /** The names that could stand here if a dot or a call followed. */
    List<NameTable> openings() {
        if (Places.namesState(place)) {
            return List.of(NameTable.of(around.fields(), Components::isComponentPart));
        }
        if (Places.isCallee(place) || Places.isReceiver(place) || Places.namesGate(place)
                || place.eContainingFeature() == SimPackage.Literals.LIFECYCLE_CLAUSE__PART) {
            return List.of();
        }
        List<NameTable> layers = new ArrayList<>(receivers().layers());
        layers.addAll(callables(around.check().isPresent() ? NameTable.NONE : NameTable.of(around.operations())).layers());
        return layers;
    }

    /** The states of a component, or what leads to one: an outer state or a component part. */
    static NameScope states(EObject name, Optional<ClassType> owner, Optional<StateHolder> origin) {
        String where = owner.map(type -> " in " + type.getName() + (origin.isEmpty() ? ", which has no machine" : "")).orElse("");
        Optional<StateNames> states = origin.map(StateNames::new);
        NameTable all = states.isPresent() ? states.get() : NameTable.NONE;
        if (!Places.isReceiver(name)) {
            return NameScope.of("state", where, all);
        }
        return NameScope.of("state or component part", where,
                states.map(names -> names.startOf(WrittenNames.from(name))).orElse(NameTable.NONE),
                NameTable.of(owner.map(Hierarchy::visibleFields).orElse(Map.of()), Components::isComponentPart), all);
    }

    private NameScope callables(NameTable operations) {
        if (around.check().isPresent()) {
            // Checks cannot call ops. They link all the same, so that the validator can say so.
            NameTable queries = around.inScenario()
                    ? NameTable.library(LibraryName.ACTIVE, LibraryName.IDLE, LibraryName.STATES, LibraryName.PASSED)
                    : NameTable.library(LibraryName.ACTIVE, LibraryName.IDLE, LibraryName.STATES);
            return NameScope.of("function", "", ARITHMETIC, queries, around.inScenario() ? DRAWS : NameTable.NONE,
                    operations);
        }
        if (around.owner().isEmpty()) {
            return Places.enclosing(place, PropertyValue.class).isPresent()
                    ? NameScope.of("function or piece of a path", "", ARITHMETIC, PATH_FORMS, DRAWS)
                    : NameScope.of("function", "", ARITHMETIC,
                            Places.enclosing(place, Assembly.class).isPresent() ? DRAWS : NameTable.NONE);
        }
        NameTable queries = around.owner().get() instanceof Component
                ? NameTable.library(LibraryName.ACTIVE, LibraryName.IDLE) : NameTable.NONE;
        return NameScope.of("op or function", around.where(), operations, ARITHMETIC, queries).certainIf(around.knowsOwner());
    }

    private NameScope values() {
        List<NameTable> layers = SimValues.layers(place);
        layers.addAll(nearLayers());
        layers.add(SimValues.ownMeasure(place));
        layers.add(index.names(place, DesignPackage.Literals.CONSTANT, DesignPackage.Literals.ENUM_LITERAL));
        layers.add(PI);
        if (around.check().isPresent()) {
            layers.addAll(List.of(NameTable.library(LibraryName.LIFECYCLE), LIFECYCLE_STATES));
        }
        return new NameScope("value", around.where(), true, layers);
    }

    private NameScope receivers() {
        List<NameTable> layers = new ArrayList<>();
        NameTable truth = around.inScenario() ? NameTable.library(LibraryName.RUN, LibraryName.POSE)
                : around.check().isPresent() ? NameTable.library(LibraryName.RUN) : NameTable.NONE;
        if (around.check().isPresent()) {
            QualifiedName member = QualifiedName.create(WrittenNames.last(place.eContainer()));
            Predicate<Named> hasMember = owner -> !MemberScopes.signals(owner, around).find(member).isEmpty();
            layers.add(NameTable.of(truth.all().map(entry -> (Named) entry.getEObjectOrProxy()).filter(hasMember).toList()));
            layers.add(NameTable.of(around.devices(), hasMember));
            layers.add(NameTable.of(around.features(), hasMember.and(feature -> !partHas(feature.getName(), member))));
            // A mistyped signal is best explained by the device, unless the member of that name has members itself.
            layers.add(NameTable.of(around.fields(), field -> Receivers.declaredClass((Field) field).isPresent()));
            layers.add(NameTable.of(around.devices()));
        }
        layers.addAll(nearLayers());
        if (around.owner().isPresent() && around.check().orElse(null) instanceof CheckCase) {
            layers.add(NameTable.library(LibraryName.THIS));
        }
        layers.add(truth);
        layers.add(index.names(place, DesignPackage.Literals.CLASSIFIER));
        layers.add(index.packages().after(QualifiedName.EMPTY));
        layers.add(around.check().isPresent() ? LIFECYCLE_TYPE : NameTable.NONE);
        layers.add(NameTable.of(around.features()));
        String robot = around.check().flatMap(Checks::robot).map(found -> " or " + found.getName()).orElse("");
        return new NameScope(around.inScenario() || around.inTarget() ? "device, part or type"
                : "part, ref or type", around.where() + robot,
                around.knowsRobot() && around.knowsWorld(), layers);
    }

    /** A part's field wins over a signal of the world feature with the part's name. */
    private boolean partHas(String part, QualifiedName member) {
        return Optional.ofNullable(around.fields().get(part)).flatMap(Receivers::declaredClass)
                .filter(type -> Hierarchy.visibleFields(type).containsKey(member.getLastSegment())).isPresent();
    }

    private List<NameTable> nearLayers() {
        List<NameTable> layers = new ArrayList<>(Locals.layers(place));
        if (Places.enclosing(place, Binding.class).map(Binding::eContainer).orElse(null) instanceof Part part
                && part.getType() != null && !part.getType().getSizes().isEmpty()) {
            layers.add(NameTable.library(LibraryName.INDEX));
        }
        layers.add(NameTable.of(around.fields()));
        if (around.inScenario()) {
            layers.add(NameTable.library(LibraryName.TIME, LibraryName.TRAVELLED, LibraryName.COLLIDED));
        } else if (around.check().isPresent()) {
            layers.add(NameTable.library(LibraryName.TIME));
        } else if (around.owner().isPresent()) {
            layers.add(SELF);
        }
        return layers;
    }

    /** An unknown kind has been reported where it is named. */
    private static boolean mayBeGate(Named feature) {
        return Catalogue.standard().kind(((Element) feature).getKind()).map(Kind::isGate).orElse(true);
    }
}
