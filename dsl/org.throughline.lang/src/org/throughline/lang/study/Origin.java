package org.throughline.lang.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.Hierarchy;
import org.throughline.lang.types.Receivers;
import org.throughline.lang.types.Settings;
import org.throughline.lang.types.Type;
import org.throughline.lang.types.Types;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Binding;
import org.throughline.model.design.ClassType;
import org.throughline.model.design.Parameter;
import org.throughline.model.design.Part;
import org.throughline.model.sim.CheckCase;
import org.throughline.model.sim.SetClause;

/**
 * Where one param of a check's controller, or one element of it, gets its first value.
 *
 * @param part the part that holds the param; empty for the controller's own
 * @param whole the value of the set, the binding or the default that counts; null if there is none
 * @param stated {@code whole}, or its item for an element; null where an element has no expression of its own
 */
record Origin(String path, Parameter parameter, Optional<Part> part, Expression whole, Expression stated) {
    static List<Origin> allOf(CheckCase check) {
        Map<String, SetClause> sets = new LinkedHashMap<>();
        Settings.beforeStart(check).forEach(set -> {
            sets.remove(Settings.path(set.getTarget()));
            sets.put(Settings.path(set.getTarget()), set);
        });
        List<Origin> origins = new ArrayList<>();
        Checks.controller(check).ifPresent(controller -> collect("", controller, Optional.empty(), origins));
        return origins.stream().map(origin -> origin.after(sets)).toList();
    }

    Optional<SetClause> set() {
        return Optional.ofNullable(whole).map(EObject::eContainer).filter(SetClause.class::isInstance).map(SetClause.class::cast);
    }

    boolean isDefault() {
        return whole == parameter.getValue();
    }

    private static void collect(String object, ClassType type, Optional<Part> part, List<Origin> origins) {
        for (Parameter parameter : Hierarchy.members(type, Parameter.class)) {
            Expression value = part.stream().flatMap(each -> each.getBindings().stream())
                    .filter(binding -> binding.getField() == parameter).map(Binding::getValue).findFirst()
                    .orElse(parameter.getValue());
            indices(Types.declared(parameter)).forEach(index -> origins.add(
                    new Origin(Settings.member(object, parameter) + index, parameter, part, value, item(value, index))));
        }
        for (Part inner : Hierarchy.members(type, Part.class)) {
            Receivers.declaredClass(inner).ifPresent(held -> indices(Types.declared(inner))
                    .forEach(index -> collect(Settings.member(object, inner) + index, held, Optional.of(inner), origins)));
        }
    }

    /** The last set of the param, or of an array that holds it, wins. */
    private Origin after(Map<String, SetClause> sets) {
        return sets.entrySet().stream().filter(set -> path.equals(set.getKey()) || path.startsWith(set.getKey() + "["))
                .reduce((first, last) -> last).map(set -> new Origin(path, parameter, part, set.getValue().getValue(),
                        item(set.getValue().getValue(), path.substring(set.getKey().length())))).orElse(this);
    }

    /** Such as "[0][1]"; one empty text for what is no array. */
    private static List<String> indices(Type type) {
        if (!(type instanceof Type.ArrayOf array)) {
            return List.of("");
        }
        List<String> inner = indices(array.element());
        return IntStream.range(0, array.length()).boxed().flatMap(i -> inner.stream().map(rest -> "[" + i + "]" + rest)).toList();
    }

    private static Expression item(Expression value, String index) {
        if (index.isEmpty()) {
            return value;
        }
        int end = index.indexOf(']');
        return value instanceof ArrayLiteral array
                ? item(array.getItems().get(Integer.parseInt(index.substring(1, end))), index.substring(end + 1)) : null;
    }
}
