package org.throughline.lang.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.throughline.lang.structure.Places;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Binding;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Part;
import org.throughline.sim.catalogue.Numbers;

/** Follows {@link Settings} through bindings and defaults, to the params that are computed from them. */
public final class DerivedParams {
    /**
     * A param that settings take out of its range.
     *
     * @param causes the paths of the settings that its value depends on
     */
    public record Breach(String path, Parameter parameter, double value, double low, double high, Set<String> causes) {
        /** To follow "this". */
        public String describe() {
            return "makes '" + path + "' " + Numbers.exact(value) + ", which is outside its range, " + Numbers.exact(low) + " .. "
                    + Numbers.exact(high);
        }
    }

    /** The params of one object. A value is null where it cannot be worked out. */
    private record Known(Map<Parameter, Object> values, Map<Parameter, Set<String>> causes) {
        Known() {
            this(new HashMap<>(), new HashMap<>());
        }

        Set<String> causesOf(Expression expression) {
            return Places.within(expression, Expression.class).stream().map(Places::target)
                    .flatMap(named -> causes.getOrDefault(named, Set.of()).stream())
                    .collect(Collectors.toCollection(HashSet::new));
        }
    }

    /** A part cycle or an oversized tree has an error of its own, and must not hold this up. */
    private static final int MOST_OBJECTS = 100_000;
    private static final int DEEPEST = 100;

    private final Map<String, Object> settings;
    private final List<Breach> breaches = new ArrayList<>();
    private final Map<String, Set<String>> dependents = new LinkedHashMap<>();
    private int objects;

    private DerivedParams(Map<String, Object> settings) {
        this.settings = settings;
    }

    /** Outer objects come first. A param that is set itself is not among them. */
    public static List<Breach> outOfRange(ClassType controller, Map<String, Object> settings) {
        DerivedParams search = new DerivedParams(settings);
        search.visit("", controller, List.of(), new Known(), null, 0);
        return search.breaches;
    }

    /** For settings whose values are not known yet: the path of each param computed from them, with those it depends on. */
    public static Map<String, Set<String>> dependents(ClassType controller, Set<String> paths) {
        Map<String, Object> unknown = new HashMap<>();
        paths.forEach(path -> unknown.put(path, null));
        DerivedParams search = new DerivedParams(unknown);
        search.visit("", controller, List.of(), new Known(), null, 0);
        return search.dependents;
    }

    private void visit(String object, ClassType type, List<Binding> bindings, Known owner, Integer index, int depth) {
        if (++objects > MOST_OBJECTS || depth > DEEPEST) {
            return;
        }
        Known own = new Known();
        for (Parameter parameter : Hierarchy.members(type, Parameter.class)) {
            Optional<Binding> binding = bindings.stream().filter(each -> each.getField() == parameter).findFirst();
            Known source = binding.isPresent() ? owner : own;
            Expression stated = binding.map(Binding::getValue).orElse(parameter.getValue());
            Type declared = Types.declared(parameter);
            String path = Settings.member(object, parameter);
            Set<String> causes = source.causesOf(stated);
            Object computed = stated == null ? zero(declared)
                    : new Evaluation(index, source.values()).valueOf(stated).orElse(null);
            Object value = Evaluation.convert(withSettings(path, computed, causes), declared);
            own.values().put(parameter, value);
            own.causes().put(parameter, causes);
            if (!causes.isEmpty() && !settings.containsKey(path)) {
                dependents.put(path, causes);
                if (value instanceof Number number) {
                    checkRange(path, parameter, number.doubleValue(), causes);
                }
            }
        }
        Hierarchy.members(type, Part.class).forEach(part -> visitPart(Settings.member(object, part), part, own, depth + 1));
    }

    private void visitPart(String path, Part part, Known owner, int depth) {
        boolean affected = settings.keySet().stream().anyMatch(key -> key.startsWith(path))
                || part.getBindings().stream().anyMatch(binding -> !owner.causesOf(binding.getValue()).isEmpty());
        Receivers.declaredClass(part).filter(type -> affected).ifPresent(type -> {
            if (Types.declared(part) instanceof Type.ArrayOf array) {
                for (int i = 0; i < array.length() && objects <= MOST_OBJECTS; i++) {
                    visit(path + "[" + i + "]", type, part.getBindings(), owner, i, depth);
                }
            } else {
                visit(path, type, part.getBindings(), owner, null, depth);
            }
        });
    }

    /** The value once it, or some of its elements, have been set. Notes those settings among the causes. */
    private Object withSettings(String path, Object computed, Set<String> causes) {
        Object value = settings.getOrDefault(path, computed);
        if (settings.containsKey(path)) {
            causes.add(path);
        }
        if (value instanceof List<?> items && settings.keySet().stream().anyMatch(key -> key.startsWith(path + "["))) {
            return IntStream.range(0, items.size()).mapToObj(i -> withSettings(path + "[" + i + "]", items.get(i), causes))
                    .toList();
        }
        return value;
    }

    private void checkRange(String path, Parameter parameter, double value, Set<String> causes) {
        Optional<Double> low = Constants.numberOf(parameter.getLow());
        Optional<Double> high = Constants.numberOf(parameter.getHigh());
        if (low.isPresent() && high.isPresent() && !(value >= low.get() && value <= high.get())) {
            breaches.add(new Breach(path, parameter, value, low.get(), high.get(), causes));
        }
    }

    private static Object zero(Type type) {
        if (type instanceof Type.ArrayOf array) {
            return Collections.nCopies(array.length(), zero(array.element()));
        }
        if (type instanceof Type.EnumOf enumeration) {
            return enumeration.declaration().getLiterals().stream().findFirst().orElse(null);
        }
        return type == Type.Primitive.BOOL ? (Object) false : (Object) 0;
    }
}
