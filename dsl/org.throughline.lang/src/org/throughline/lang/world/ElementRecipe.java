package org.throughline.lang.world;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.throughline.lang.library.StandardLibrary;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Draws;
import org.throughline.lang.types.Formula;
import org.throughline.lang.types.RunValues;
import org.throughline.model.base.ArrayLiteral;
import org.throughline.model.base.Call;
import org.throughline.model.base.Expression;
import org.throughline.model.base.Tuple;
import org.throughline.model.sim.PropertyValue;
import org.throughline.sim.catalogue.Catalogue;
import org.throughline.sim.catalogue.Element;
import org.throughline.sim.catalogue.Problem;
import org.throughline.sim.catalogue.Value;

/** Makes one device or world feature from the params and draws of a run. It holds no model. */
public final class ElementRecipe {
    private static final Set<String> ABOUT_VALUES = Set.of(Problem.MISSING_PROPERTY, Problem.OUT_OF_RANGE, Problem.BAD_SHAPE);

    private final String name;
    private final String kind;
    private final boolean varies;
    private final Location location;
    private final Map<String, Function<Draws, Optional<Value>>> properties = new LinkedHashMap<>();
    private final Map<String, Location> locations = new HashMap<>();

    public ElementRecipe(org.throughline.model.sim.Element element) {
        name = element.getName();
        kind = element.getKind();
        varies = RunValues.varies(element);
        location = Location.of(element);
        for (PropertyValue property : element.getProperties()) {
            String stream = Draws.prefixOf(element.eContainer()) + name + "." + property.getProperty();
            properties.putIfAbsent(property.getProperty(), recipe(property.getValue(), stream));
            locations.putIfAbsent(property.getProperty(), Location.whole(property.getValue()));
        }
    }

    /**
     * Empty where, without a seed, a value is unknown.
     *
     * @param checked whether to refuse values that depend on the run and do not fit the catalogue
     * @throws StagingException if it refuses one
     */
    public Optional<Element> make(Draws draws, boolean checked) {
        Map<String, Value> values = new LinkedHashMap<>();
        properties.forEach((property, recipe) -> recipe.apply(draws).ifPresent(value -> values.put(property, value)));
        Element element = new Element(name, kind, values);
        boolean complete = values.size() == properties.size();
        for (Problem problem : varies && checked ? Catalogue.standard().check(element) : List.<Problem>of()) {
            boolean given = problem.property().filter(properties::containsKey).isPresent();
            boolean certain = complete || problem.code().equals(given ? Problem.OUT_OF_RANGE : Problem.MISSING_PROPERTY)
                    && given == problem.property().filter(values::containsKey).isPresent();
            if (draws.isSeeded() || certain && ABOUT_VALUES.contains(problem.code())) {
                throw draws.error(problem.property().map(locations::get).orElse(location), problem.code(), problem.message());
            }
        }
        return Optional.of(element).filter(made -> complete);
    }

    /** @param stream names the draws in the expression */
    static Function<Draws, Optional<Value>> recipe(Expression expression, String stream) {
        if (!RunValues.varies(expression)) {
            Optional<Value> constant = Assemblies.valueOf(expression);
            return draws -> constant;
        }
        if (expression instanceof Tuple point && point.getItems().size() == 2) {
            return joined(point.getItems(), index -> stream + (index == 0 ? ".x" : ".y"),
                    xy -> xy.get(0) instanceof Value.Number x && xy.get(1) instanceof Value.Number y
                            ? new Value.Point(x.value(), y.value()) : null);
        }
        if (expression instanceof ArrayLiteral list) {
            return joined(list.getItems(), index -> stream + "[" + index + "]", Value.Sequence::new);
        }
        if (expression instanceof Call call && StandardLibrary.isPathForm(Places.target(call.getCallee()))) {
            String form = Places.target(call.getCallee()).getName();
            return joined(call.getArguments(), index -> stream + "[" + index + "]", values -> new Value.Form(form, values));
        }
        Formula formula = Formula.of(expression, stream, true);
        return draws -> Optional.ofNullable(formula.valueIn(draws)).map(value -> value instanceof Boolean flag
                ? new Value.Flag(flag) : value instanceof Number number ? new Value.Number(number.doubleValue()) : null);
    }

    private static Function<Draws, Optional<Value>> joined(List<Expression> parts, IntFunction<String> streams,
            Function<List<Value>, Value> join) {
        List<Function<Draws, Optional<Value>>> recipes = IntStream.range(0, parts.size())
                .mapToObj(index -> recipe(parts.get(index), streams.apply(index))).toList();
        return draws -> Optional.of(recipes.stream().flatMap(recipe -> recipe.apply(draws).stream()).toList())
                .filter(values -> values.size() == recipes.size()).map(join);
    }
}
