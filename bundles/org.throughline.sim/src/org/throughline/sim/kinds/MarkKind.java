package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** A rectangle painted on the floor. */
public final class MarkKind extends Kind {
    private static final Property REFLECTANCE = Property.number("reflectance", Dimension.NONE, Range.between(0, 100),
            "In percent of the way from the floor's `black` to its `white`: 0 reads as tape, 50 as mid grey.").orElse(0);

    public MarkKind() {
        super("Mark", Role.WORLD_FEATURE, "A black, grey or white rectangle on the floor. It hides the tape under it, and the "
                + "marks and barcodes that are listed before it.",
                List.of(Area.AT, Area.LENGTH, Area.WIDTH, Area.HEADING, REFLECTANCE), List.of());
    }

    @Override
    public List<Shape> draw(Configuration mark) {
        return List.of(new Shape.Paint(Shape.Polygon.of(Shape.Role.MARK, Area.of(mark)), darkness(mark)));
    }

    @Override
    public void install(Configuration mark, Site site) {
        site.addPatch(Area.patch(mark.name(), Area.of(mark), darkness(mark)));
    }

    private static double darkness(Configuration mark) {
        return 1 - mark.number(REFLECTANCE) / 100;
    }
}
