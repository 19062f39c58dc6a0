package org.throughline.lang.world;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.structure.Cycles;
import org.throughline.lang.structure.Places;
import org.throughline.lang.types.Draws;
import org.throughline.lang.types.Formula;
import org.throughline.lang.types.RunValues;
import org.throughline.model.base.Reference;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.Scenario;
import org.throughline.sim.run.Format;
import org.throughline.sim.run.Quantity;

/** Works out a scenario's lets for a run. It holds no model. */
public final class Lets {
    private record Entry(String key, Quantity zero, Formula formula, Location location) {
    }

    private final List<Entry> entries;

    public Lets(Scenario scenario) {
        entries = inOrder(scenario).stream().filter(group -> !group.cyclic()).map(group -> group.nodes().get(0))
                .map(let -> new Entry(Draws.keyOf(let), RunValues.zeroOf(let), Formula.of(let.getValue(), let.getName(), false),
                        Location.of(let))).toList();
    }

    /** Each after those that it reads. A let that replaces an inherited one is what the inherited lets read, too. */
    public static List<Cycles.Group<LetClause>> inOrder(Scenario scenario) {
        Map<String, LetClause> byName = new LinkedHashMap<>();
        Checks.clauses(scenario, LetClause.class).forEach(let -> byName.putIfAbsent(let.getName(), let));
        return Cycles.groups(byName.values(), let -> Places.within(let, Reference.class).stream().map(Places::target)
                .filter(LetClause.class::isInstance).map(read -> byName.get(read.getName())).filter(Objects::nonNull).toList());
    }

    /**
     * @param fixed values, by name, that lets take in place of their own
     * @throws StagingException if a let has no finite value
     * @throws IllegalArgumentException if a fixed name is no let's
     */
    public void workOut(Draws draws, Map<String, Double> fixed) {
        for (String name : fixed.keySet()) {
            if (entries.stream().noneMatch(entry -> entry.zero().name().equals(name))) {
                throw new IllegalArgumentException("The scenario has no let '" + name + "'.");
            }
        }
        for (Entry entry : entries) {
            Double given = fixed.get(entry.zero().name());
            Object value = given == null ? entry.formula().valueIn(draws) : typed(given, entry.zero().format());
            draws.put(entry.key(), value);
            if (draws.isSeeded()) {
                if (!Double.isFinite(Formula.number(value))) {
                    throw draws.error(entry.location(), "no-value", "'" + entry.zero().name() + "' is not a finite number.");
                }
                draws.list(entry.zero().withValue(Formula.number(value)));
            }
        }
    }

    private static Object typed(double value, Format format) {
        return switch (format.type()) {
            case BOOL -> Boolean.valueOf(value != 0);
            case INT, ENUM -> Integer.valueOf((int) value);
            case REAL -> Double.valueOf(value);
        };
    }
}
