package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Stretch;
import org.throughline.sim.physics.ArcTape;
import org.throughline.sim.physics.Floor;
import org.throughline.sim.physics.Site;
import org.throughline.sim.physics.StraightTape;
import org.throughline.sim.physics.TapePiece;
import org.throughline.sim.scene.Shape;

/** Tape along a path of straights and arcs. */
public final class LineKind extends Kind {
    private static final Property WIDTH = Property.number("width", Dimension.LENGTH, Range.POSITIVE, "Of the tape.").orElse(20);
    private static final Property FROM = Property.point("from", "Where its centre line starts.").orElse(Value.Point.ORIGIN);
    private static final Property HEADING =
            Property.number("heading", Dimension.ANGLE, Range.ANY, "The direction in which it starts.").orElse(0);
    private static final Property PATH = Property.path("path", "Its pieces, each carrying on from the one before.");
    private static final Signal OFFSET = Signal.truth("offset", Signal.Type.REAL, Dimension.LENGTH,
            "From the robot's origin to the nearest point of its centre line.");

    public LineKind() {
        super("Line", Role.WORLD_FEATURE, "Black tape with flat ends. Lines may cross and overlap.",
                List.of(WIDTH, FROM, HEADING, PATH), List.of(OFFSET));
    }

    @Override
    public List<Shape> draw(Configuration line) {
        return List.of(new Shape.Polyline(Shape.Role.TAPE, Tracks.points(stretches(line)), line.number(WIDTH)));
    }

    @Override
    public void install(Configuration line, Site site) {
        TapePiece[] tape = stretches(line).stream().map(stretch -> tape(stretch, line.number(WIDTH))).toArray(TapePiece[]::new);
        site.addLine(List.of(tape));
        site.addProbe(line.name(), OFFSET, (chassis, world) -> Floor.offset(tape, chassis.frame().x(), chassis.frame().y()));
    }

    private static List<Stretch> stretches(Configuration line) {
        return Tracks.stretches(line.point(FROM), line.number(HEADING), line.path(PATH));
    }

    private static TapePiece tape(Stretch stretch, double width) {
        return stretch.turn() == 0 ? new StraightTape(stretch.start(), stretch.length(), width)
                : new ArcTape(stretch.start(), stretch.radius(), stretch.turn(), width);
    }
}
