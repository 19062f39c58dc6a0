package org.throughline.sim.kinds;

import java.util.List;
import java.util.Optional;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.physics.Lighting;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** The light in the room. */
public final class LightingKind extends Kind {
    private static final Property GAIN =
            Property.number("gain", Dimension.NONE, Range.NOT_NEGATIVE, "What the reflectance is multiplied by.").orElse(1);
    private static final Property OFFSET =
            Property.number("offset", Dimension.NONE, Range.ANY, "What stray light adds to the reading.").orElse(0);
    private static final Property VARIATION = Property.number("variation", Dimension.NONE, Range.between(0, 1),
            "The fraction by which the gain is higher in the brightest places, and lower in the dimmest. Where they lie "
                    + "depends on the seed.").orElse(0);
    private static final Property WAVELENGTH = Property.number("wavelength", Dimension.LENGTH, Range.between(1, Range.LARGEST),
            "From one bright place to the next, along x and along y.").orElse(3000);

    public LightingKind() {
        super("Lighting", Role.WORLD_FEATURE, "Ambient light. A light sensor reads `gain` × reflectance + `offset`, plus its "
                + "own noise.", List.of(GAIN, OFFSET, VARIATION, WAVELENGTH), List.of());
    }

    @Override
    public Optional<String> exclusiveAs() {
        return Optional.of("lighting");
    }

    @Override
    public List<Shape> draw(Configuration lighting) {
        return List.of();
    }

    @Override
    public void install(Configuration lighting, Site site) {
        site.setLighting(new Lighting(lighting.number(GAIN), lighting.number(OFFSET), lighting.number(VARIATION),
                lighting.number(WAVELENGTH), site.noise("world." + lighting.name())));
    }
}
