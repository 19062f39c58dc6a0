package org.throughline.sim.kinds;

import java.util.List;
import java.util.Optional;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.image.GreyImage;
import org.throughline.sim.image.ImageFiles;
import org.throughline.sim.image.UnusableImage;
import org.throughline.sim.physics.Ground;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** A course drawn in a PNG file. */
public final class FloorImageKind extends Kind {
    /** In pixels; the area of a smaller one would drown in rounding. */
    private static final double SMALLEST_DISC = 1e-4;
    private static final Property FILE = Property.image("file", "A PNG, by its path from the folder of this .sim file.");
    private static final Property WIDTH = Property.number("width", Dimension.LENGTH, Range.between(1, Range.LARGEST),
            "From its left edge to its right. Pixels are square, so its height follows.");
    private static final Property AT = Property.point("at", "Where its bottom left corner lies.").orElse(Value.Point.ORIGIN);

    private record Laid(GreyImage image, double left, double top, double pixelsPerMillimetre) implements Ground {
        @Override
        public double darknessAt(double x, double y) {
            return image.at((x - left) * pixelsPerMillimetre, (top - y) * pixelsPerMillimetre);
        }

        @Override
        public double darknessWithin(double x, double y, double radius) {
            double pixels = radius * pixelsPerMillimetre;
            return pixels < SMALLEST_DISC ? darknessAt(x, y)
                    : image.within((x - left) * pixelsPerMillimetre, (top - y) * pixelsPerMillimetre, pixels);
        }
    }

    public FloorImageKind() {
        super("FloorImage", Role.WORLD_FEATURE, "A picture of your own course, laid on the floor under any lines and marks. "
                + "Black reads as the floor's `black`; white, transparent and all around it as its `white`; greys and colours "
                + "by their brightness.", List.of(FILE, WIDTH, AT), List.of());
    }

    @Override
    public Optional<String> exclusiveAs() {
        return Optional.of("floor image");
    }

    @Override
    public List<Shape> draw(Configuration floor) {
        Laid laid = lay(floor);
        return List.of(new Shape.Picture(laid.image(),
                new Bounds(laid.left(), floor.point(AT).y(), laid.left() + floor.number(WIDTH), laid.top())));
    }

    @Override
    public void install(Configuration floor, Site site) {
        site.setGround(lay(floor));
    }

    private static Laid lay(Configuration floor) {
        try {
            GreyImage image = ImageFiles.load(floor.file(FILE).location());
            double scale = image.width() / floor.number(WIDTH);
            return new Laid(image, floor.point(AT).x(), floor.point(AT).y() + image.height() / scale, scale);
        } catch (UnusableImage e) {
            throw new IllegalArgumentException(e.about(floor.file(FILE).name()), e);
        }
    }
}
