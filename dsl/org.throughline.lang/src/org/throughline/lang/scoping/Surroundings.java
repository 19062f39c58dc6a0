package org.throughline.lang.scoping;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Components;
import org.throughline.lang.structure.Inheritance;
import org.throughline.lang.structure.Memo;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Hierarchy;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.Field;
import org.throughline.model.design.Operation;
import org.throughline.model.design.StateHolder;
import org.throughline.model.sim.Assembly;
import org.throughline.model.sim.AssemblyClause;
import org.throughline.model.sim.Clause;
import org.throughline.model.sim.ControllerClause;
import org.throughline.model.sim.Element;
import org.throughline.model.sim.Hardware;
import org.throughline.model.sim.RobotClause;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.Setup;
import org.throughline.model.sim.Study;
import org.throughline.model.sim.WorldClause;

/** What surrounds a name: the class whose members it can use, and in a check the robot and the world. */
record Surroundings(EObject place, Optional<Setup> check, Optional<ClassType> owner) {
    private static final Memo<Assembly, Map<String, Element>> ELEMENTS = new Memo<>();

    static Surroundings of(EObject place) {
        Optional<Setup> check = Places.enclosing(place, Setup.class);
        return new Surroundings(place, check, check.isPresent() ? Checks.controller(check.get()).map(ClassType.class::cast)
                : Places.enclosing(place, ClassType.class));
    }

    boolean inScenario() {
        return check.orElse(null) instanceof Scenario || check.orElse(null) instanceof Study;
    }

    /** Such as " in Tracer". */
    String where() {
        return owner.map(type -> " in " + type.getName()).orElse("");
    }

    /** False if the owner or a supertype of it is missing, which is reported where it is named. */
    boolean knowsOwner() {
        return check.map(Inheritance::isComplete).orElse(true)
                && owner.map(Hierarchy::isComplete).orElseGet(() -> check.isEmpty() || leavesOut(ControllerClause.class));
    }

    /** False if the scenario names a robot that did not link, or a world without the robot that must go with it. */
    boolean knowsRobot() {
        return !inScenario() || Checks.robot(check.get()).isPresent() || hasNeitherRobotNorWorld()
                || leavesOut(RobotClause.class);
    }

    boolean knowsWorld() {
        return !inScenario() || Checks.world(check.get()).isPresent() || hasNeitherRobotNorWorld()
                || leavesOut(WorldClause.class);
    }

    Map<String, Field> fields() {
        return owner.map(Hierarchy::visibleFields).orElse(Map.of());
    }

    Map<String, Operation> operations() {
        return owner.map(Hierarchy::operationsByName).orElse(Map.of());
    }

    boolean inTarget() {
        return check.orElse(null) instanceof Hardware;
    }

    Map<String, Element> devices() {
        if (check.orElse(null) instanceof Hardware target) {
            return NameTable.byName(List.<Element>copyOf(target.getDevices()));
        }
        return check.flatMap(Checks::robot).map(Surroundings::elements).orElse(Map.of());
    }

    Map<String, Element> features() {
        return check.flatMap(Checks::world).map(Surroundings::elements).orElse(Map.of());
    }

    /** Where the search for a state's name starts. */
    Optional<StateHolder> stateOrigin() {
        return Places.enclosing(place, StateHolder.class).or(() -> owner.flatMap(Surroundings::machineOf));
    }

    static Optional<StateHolder> machineOf(ClassType type) {
        return type instanceof Component component ? Components.machine(component).map(StateHolder.class::cast)
                : Optional.empty();
    }

    private boolean hasNeitherRobotNorWorld() {
        return Inheritance.isComplete(check.get())
                && Checks.clauses(Checks.scenario(check.get()).orElseThrow(), AssemblyClause.class).isEmpty();
    }

    /** An abstract scenario may do so without an error, but then it cannot name what the clause would bring. */
    private boolean leavesOut(Class<? extends Clause> kind) {
        return Checks.isAbstract(check.get()) && Inheritance.isComplete(check.get())
                && Checks.clauses(check.get(), kind).isEmpty();
    }

    private static Map<String, Element> elements(Assembly assembly) {
        return ELEMENTS.get(assembly, () -> NameTable.byName(assembly.getElements()));
    }
}
