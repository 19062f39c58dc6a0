package org.throughline.compiler.lower;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.compiler.emit.Code;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.Expression;
import org.throughline.model.base.MemberAccess;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Component;
import org.throughline.model.design.Constant;
import org.throughline.model.design.Field;
import org.throughline.model.design.Operation;
import org.throughline.model.design.State;
import org.throughline.model.design.Transition;

/** The coverage probes of a program, and the design elements that each shows to have been executed. */
public final class Probes {
    private final boolean enabled;
    private final Map<Set<EObject>, Integer> numbers = new HashMap<>();
    private final List<Set<EObject>> elements = new ArrayList<>();

    Probes(boolean enabled) {
        this.enabled = enabled;
    }

    boolean areEnabled() {
        return enabled;
    }

    int count() {
        return elements.size();
    }

    public void hit(Code code, Collection<? extends EObject> executed) {
        if (enabled && !executed.isEmpty()) {
            code.probe(numbers.computeIfAbsent(Set.copyOf(executed), added -> {
                elements.add(added);
                return elements.size() - 1;
            }));
        }
    }

    /** For an expression that is replaced by its constant value. */
    public void hitClassesNamedIn(Code code, Expression expression) {
        hit(code, Places.within(expression, Expression.class).stream().flatMap(name -> classesTouchedBy(name).stream()).toList());
    }

    public Set<EObject> executed(int[] hits) {
        Set<EObject> executed = new HashSet<>();
        for (int probe = 0; probe < hits.length; probe++) {
            if (hits[probe] != 0) {
                executed.addAll(elements.get(probe));
            }
        }
        return executed;
    }

    /** The states and transitions, by the number of their probe. */
    public Map<Integer, EObject> ofMachines() {
        Map<Integer, EObject> found = new TreeMap<>();
        numbers.forEach((executed, number) -> executed.stream().filter(one -> one instanceof State || one instanceof Transition)
                .forEach(element -> found.put(number, element)));
        return found;
    }

    /** Running an op as part of a type executes both, and the bodiless ops it implements along with their owners. */
    static Set<EObject> executedBy(Operation operation, ClassType type) {
        Set<EObject> executed = new HashSet<>(List.of(operation, operation.eContainer(), type));
        for (ClassType parent : Hierarchy.supertypes(type)) {
            Operation inherited = Hierarchy.operationsByName(parent).get(operation.getName());
            if (inherited == operation || inherited != null && inherited.getBody() == null) {
                executed.add(inherited);
                executed.add(parent);
            }
        }
        return executed;
    }

    /** The linked classes whose data the name uses from outside: that is how a class without ops is executed. */
    static List<ClassType> classesTouchedBy(Expression name) {
        if (!(Places.target(name) instanceof Field field) || !(field.eContainer() instanceof ClassType owner)) {
            return List.of();
        }
        Optional<ClassType> user = Places.enclosing(name, ClassType.class);
        Optional<ClassType> receiver = name instanceof MemberAccess access && !(field instanceof Constant)
                && Types.of(access.getReceiver()) instanceof Type.ObjectOf object ? Optional.of(object.declaration())
                : Optional.empty();
        return user.isEmpty() ? List.of() : Stream.concat(Stream.of(owner), receiver.stream()).distinct()
                .filter(type -> type != user.get() && !(type instanceof Component) && !type.getSatisfies().isEmpty()).toList();
    }
}
