package org.throughline.sim.catalogue;

import java.util.List;
import java.util.Optional;

import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Figure;
import org.throughline.sim.scene.Gauge;
import org.throughline.sim.scene.Shape;

/** Something a robot or a world can be made of: its description, its checks, its picture and its factory. */
public abstract class Kind {
    public enum Role {
        ROBOT_PART("robot"), WORLD_FEATURE("world");

        private final String owner;

        Role(String owner) {
            this.owner = owner;
        }

        /** "robot" or "world". */
        public String owner() {
            return owner;
        }
    }

    private final String name;
    private final Role role;
    private final String description;
    private final List<Property> properties;
    private final List<Signal> signals;

    protected Kind(String name, Role role, String description, List<Property> properties, List<Signal> signals) {
        this.name = name;
        this.role = role;
        this.description = description;
        this.properties = List.copyOf(properties);
        this.signals = List.copyOf(signals);
    }

    public final String name() {
        return name;
    }

    public final Role role() {
        return role;
    }

    public final String description() {
        return description;
    }

    public final List<Property> properties() {
        return properties;
    }

    public final Optional<Property> property(String propertyName) {
        return properties.stream().filter(property -> property.name().equals(propertyName)).findFirst();
    }

    public final List<Signal> signals() {
        return signals;
    }

    public final Optional<Signal> signal(String signalName) {
        return signals.stream().filter(signal -> signal.name().equals(signalName)).findFirst();
    }

    /** What a robot or world has at most one of, such as "drive". Kinds that give the same word exclude each other. */
    public Optional<String> exclusiveAs() {
        return Optional.empty();
    }

    /** Whether {@code passed(...)} may name an element of this kind. */
    public boolean isGate() {
        return false;
    }

    /** Problems between properties that are each valid alone. */
    public List<Problem> check(Configuration configuration) {
        return List.of();
    }

    /** The element's picture: in the robot's frame for a robot part, else in the world's. */
    public abstract List<Shape> draw(Configuration configuration);

    /** Pictures of what a robot part reads, which change as the run goes on. */
    public List<Gauge> gauges(Configuration configuration) {
        return List.of();
    }

    /** The parts of a world feature that move, and so are not in {@link #draw}. */
    public List<Figure> figures(Configuration configuration) {
        return List.of();
    }

    /** The factory: adds the element to a simulation that is being put together. */
    public abstract void install(Configuration configuration, Site site);
}
