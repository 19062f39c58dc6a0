package org.throughline.sim.kinds;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.physics.Patch;
import org.throughline.sim.physics.StraightTape;

/** The properties of a rectangle on the floor. */
final class Area {
    static final Property AT = Property.point("at", "Its centre.");
    static final Property LENGTH = Property.number("length", Dimension.LENGTH, Range.POSITIVE, "Along its heading.");
    static final Property WIDTH = Property.number("width", Dimension.LENGTH, Range.POSITIVE, "Across its heading.");
    static final Property HEADING = Property.number("heading", Dimension.ANGLE, Range.ANY, "The way it lies.").orElse(0);

    private Area() {
    }

    static Hull of(Configuration area) {
        Pose centre = new Pose(area.point(AT).x(), area.point(AT).y(), area.number(HEADING));
        return new Hull(new Frame(centre), area.number(LENGTH), area.number(WIDTH));
    }

    static Patch patch(String owner, Hull area, double darkness) {
        Frame back = new Frame(area.frame().pose());
        back.advance(-area.length() / 2, 0);
        return new Patch(owner, new StraightTape(back.pose(), area.length(), area.width()), darkness);
    }
}
