package org.throughline.lang.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

import org.eclipse.emf.ecore.EObject;
import org.throughline.lang.source.Location;
import org.throughline.model.base.Named;
import org.throughline.model.sim.LetClause;
import org.throughline.model.sim.Robot;
import org.throughline.sim.physics.Noise;
import org.throughline.sim.run.Quantity;

/** The lets, params and draws of one run, as they are worked out. It belongs to one thread. */
public final class Draws {
    private final String scenario;
    private final OptionalLong seed;
    private final Map<String, Object> values = new HashMap<>();
    private final List<Quantity> listed = new ArrayList<>();

    private Draws(String scenario, OptionalLong seed) {
        this.scenario = scenario;
        this.seed = seed;
    }

    public static Draws of(String scenario, long seed) {
        return new Draws(scenario, OptionalLong.of(seed));
    }

    /** For what can be told from the text alone: every draw is unknown. */
    public static Draws unseeded() {
        return new Draws("", OptionalLong.empty());
    }

    /** The name under which a let or a param is kept. A let that replaces another has the same. */
    public static String keyOf(Named named) {
        return (named instanceof LetClause ? "let " : prefixOf(named.eContainer())) + named.getName();
    }

    /** What the names of a robot's or a world's values start with. */
    public static String prefixOf(EObject assembly) {
        return assembly instanceof Robot ? "robot." : "world.";
    }

    public boolean isSeeded() {
        return seed.isPresent();
    }

    /** Null where it is unknown. */
    public Object get(String key) {
        return values.get(key);
    }

    public void put(String key, Object value) {
        values.put(key, value);
    }

    public void list(Quantity quantity) {
        listed.add(quantity);
    }

    public List<Quantity> listed() {
        return List.copyOf(listed);
    }

    /** The prefix keeps it apart from the noise of a device with the same name. */
    Noise stream(String name) {
        return new Noise(seed.orElseThrow(), "\0" + name);
    }

    /** An error that names the seed and what has been drawn from it. */
    public StagingException error(Location location, String code, String message) {
        return new StagingException(location, code, seed.isEmpty() ? message : "In '" + scenario + "' with seed "
                + seed.getAsLong() + ": " + message + (listed.isEmpty() ? "" : " Drawn: " + Quantity.list(listed) + "."));
    }
}
