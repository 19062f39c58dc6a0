package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.physics.Obstacle;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** What all kinds of obstacle share. */
final class Obstacles {
    static final Property PRESENT = Property.flag("present", true, "If false, it is left out of the world.");
    static final Signal HIT = Signal.truth("hit", Signal.Type.BOOL, Dimension.NONE, "Whether it and the robot have met so far.");

    private Obstacles() {
    }

    static void install(Configuration configuration, Site site, Obstacle obstacle) {
        addHit(configuration, site);
        if (configuration.flag(PRESENT)) {
            site.addObstacle(obstacle);
        }
    }

    static void addHit(Configuration configuration, Site site) {
        String name = configuration.name();
        site.addProbe(name, HIT, (chassis, world) -> chassis.collider().hasHit(name) ? 1 : 0);
    }

    static List<Shape> ifPresent(Configuration configuration, Shape... shapes) {
        return configuration.flag(PRESENT) ? List.of(shapes) : List.of();
    }
}
