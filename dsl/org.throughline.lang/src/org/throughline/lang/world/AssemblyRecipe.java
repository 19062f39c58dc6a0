package org.throughline.lang.world;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.throughline.lang.types.Draws;
import org.throughline.lang.types.Formula;
import org.throughline.lang.types.StagingException;
import org.throughline.model.base.Expression;
import org.throughline.model.design.Binding;
import org.throughline.model.design.Parameter;
import org.throughline.sim.catalogue.Assembly;
import org.throughline.sim.catalogue.Element;

/** Makes a robot or a world from the lets and draws of a run. It holds no model. */
public final class AssemblyRecipe {
    private final String name;
    private final boolean bound;
    private final Map<String, Formula> params;
    private final List<ElementRecipe> elements;

    /** @param bindings the params that do not have their defaults */
    AssemblyRecipe(org.throughline.model.sim.Assembly assembly, List<Binding> bindings) {
        name = assembly.getName();
        bound = !bindings.isEmpty();
        params = paramsOf(assembly, bindings);
        elements = assembly.getElements().stream().map(ElementRecipe::new).toList();
    }

    /** What the text alone tells of the params' defaults. One that breaks its range is unknown. */
    public static Draws defaultsOf(org.throughline.model.sim.Assembly assembly) {
        Draws draws = Draws.unseeded();
        paramsOf(assembly, List.of()).forEach((key, formula) -> {
            try {
                draws.put(key, formula.valueIn(draws));
            } catch (StagingException reportedAtTheParam) {
                draws.put(key, null);
            }
        });
        return draws;
    }

    private static Map<String, Formula> paramsOf(org.throughline.model.sim.Assembly assembly, List<Binding> bindings) {
        Map<String, Formula> params = new LinkedHashMap<>();
        for (Parameter param : assembly.getParameters()) {
            Expression value = bindings.stream().filter(binding -> binding.getField() == param).findFirst()
                    .map(Binding::getValue).orElse(param.getValue());
            params.putIfAbsent(Draws.keyOf(param), ParamValue.of(param, value, Draws.keyOf(param)));
        }
        return params;
    }

    /**
     * Empty where, without a seed, a value is unknown.
     *
     * @throws StagingException if a value does not fit its param or property
     */
    public Optional<Assembly> make(Draws draws) {
        params.forEach((key, formula) -> draws.put(key, formula.valueIn(draws)));
        // What is wrong with the defaults alone is reported in the robot or world.
        List<Element> made = elements.stream().flatMap(element -> element.make(draws, bound || draws.isSeeded()).stream())
                .toList();
        return made.size() == elements.size() ? Optional.of(new Assembly(name, made)) : Optional.empty();
    }
}
