package org.throughline.sim.kinds;

import java.util.ArrayList;
import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.catalogue.Problem;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** A number as black and white bars. */
public final class BarcodeKind extends Kind {
    private static final int MOST_BITS = 31;
    private static final Property AT = Property.point("at", "The middle of the edge where the start bit begins.");
    private static final Property HEADING =
            Property.number("heading", Dimension.ANGLE, Range.ANY, "The direction in which it is read.").orElse(0);
    private static final Property CODE = Property.number("code", Dimension.NONE, Range.between(0, Integer.MAX_VALUE),
            "The whole number that it shows.");
    private static final Property BITS = Property.number("bits", Dimension.NONE, Range.between(1, MOST_BITS),
            "How many bits of data it has.").orElse(8);
    private static final Property BIT =
            Property.number("bit", Dimension.LENGTH, Range.POSITIVE, "The length of each bit.").orElse(30);
    private static final Property WIDTH =
            Property.number("width", Dimension.LENGTH, Range.POSITIVE, "Across its heading.").orElse(100);

    private record Bar(Hull area, double darkness) {
    }

    public BarcodeKind() {
        super("Barcode", Role.WORLD_FEATURE, "A black start bit, the bits of `code` from the lowest up (1 is black, 0 white), "
                + "and a black stop bit. Like a mark, it hides what lies under it.",
                List.of(AT, HEADING, CODE, BITS, BIT, WIDTH), List.of());
    }

    @Override
    public List<Problem> check(Configuration barcode) {
        for (Property property : List.of(BITS, CODE)) {
            if (barcode.number(property) % 1 != 0) {
                return List.of(Problem.of(Problem.OUT_OF_RANGE, barcode.name(), property.name(), "'" + property.name() + "' is "
                        + Numbers.exact(barcode.number(property)) + ", but must be a whole number."));
            }
        }
        int bits = (int) barcode.number(BITS);
        long largest = (1L << bits) - 1;
        return barcode.number(CODE) <= largest ? List.of() : List.of(Problem.of(Problem.OUT_OF_RANGE, barcode.name(), CODE.name(),
                "'code' is " + Numbers.exact(barcode.number(CODE)) + ", but with 'bits' = " + bits + " it must be at most "
                        + largest + "."));
    }

    @Override
    public List<Shape> draw(Configuration barcode) {
        return bars(barcode).stream()
                .<Shape>map(bar -> new Shape.Paint(Shape.Polygon.of(Shape.Role.MARK, bar.area()), bar.darkness())).toList();
    }

    @Override
    public void install(Configuration barcode, Site site) {
        bars(barcode).forEach(bar -> site.addPatch(Area.patch(barcode.name(), bar.area(), bar.darkness())));
    }

    /** Equal bits that follow each other make one bar. */
    private static List<Bar> bars(Configuration barcode) {
        int count = (int) barcode.number(BITS) + 2;
        long pattern = 1 | (long) barcode.number(CODE) << 1 | 1L << count - 1;
        List<Bar> bars = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= count; next++) {
            long colour = pattern >> first & 1;
            if ((pattern >> next & 1) != colour) {
                Frame centre = new Frame(new Pose(barcode.point(AT).x(), barcode.point(AT).y(), barcode.number(HEADING)));
                centre.advance((first + next) * barcode.number(BIT) / 2, 0);
                bars.add(new Bar(new Hull(centre, (next - first) * barcode.number(BIT), barcode.number(WIDTH)), colour));
                first = next;
            }
        }
        return bars;
    }
}
