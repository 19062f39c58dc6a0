package org.throughline.sim.kinds;

import java.util.List;
import java.util.Optional;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.physics.Floor;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** The reflectances of floor and tape. */
public final class FloorKind extends Kind {
    private static final Property WHITE = Property.number("white", Dimension.NONE, Range.NOT_NEGATIVE,
            "The reading over bare floor.").orElse(Floor.DEFAULT_WHITE);
    private static final Property BLACK = Property.number("black", Dimension.NONE, Range.NOT_NEGATIVE,
            "The reading over tape.").orElse(Floor.DEFAULT_BLACK);
    private static final Signal OFFSET = Signal.truth("offset", Signal.Type.REAL, Dimension.LENGTH,
            "From the robot's origin to the nearest centre line of any `Line`; infinite if there is none.");

    public FloorKind() {
        super("Floor", Role.WORLD_FEATURE, "What light sensors read. The floor has no edge, and a world without one has these "
                + "defaults.", List.of(WHITE, BLACK), List.of(OFFSET));
    }

    @Override
    public Optional<String> exclusiveAs() {
        return Optional.of("floor");
    }

    @Override
    public List<Shape> draw(Configuration floor) {
        return List.of();
    }

    @Override
    public void install(Configuration floor, Site site) {
        site.setReflectance(floor.number(WHITE), floor.number(BLACK));
        site.addProbe(floor.name(), OFFSET, (chassis, world) -> world.floor().offset(chassis.frame().x(), chassis.frame().y()));
    }
}
