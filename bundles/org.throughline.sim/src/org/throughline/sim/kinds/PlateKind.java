package org.throughline.sim.kinds;

import java.util.ArrayList;
import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.physics.Plate;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Shape;

/** A raised board to drive on. */
public final class PlateKind extends Kind {
    private static final double DRAWN_EXIT = 12;
    private static final Range SIZE = Range.between(Plate.SEAM, Range.LARGEST);
    private static final Property AT = Property.point("at", "Its centre.");
    private static final Property LENGTH = Property.number("length", Dimension.LENGTH, SIZE, "Along its heading.");
    private static final Property WIDTH = Property.number("width", Dimension.LENGTH, SIZE, "Across its heading.");
    private static final Property HEADING = Property.number("heading", Dimension.ANGLE, Range.ANY,
            "The direction that is ahead on it.").orElse(0);
    private static final Property HEIGHT = Property.number("height", Dimension.LENGTH, Range.NOT_NEGATIVE,
            "Of its top above the floor.").orElse(12);
    /** Counter-clockwise from the edge ahead. */
    private static final List<Property> EXITS = List.of(exit("exitAhead", "ahead", true), exit("exitLeft", "on the left", false),
            exit("exitBehind", "behind", true), exit("exitRight", "on the right", false));
    private static final Property RAMPS = Property.flag("ramps", false,
            "Whether its exits slope, so that any wheel rolls up them.");
    private static final Signal CARRIES = Signal.truth("carries", Signal.Type.BOOL, Dimension.NONE,
            "Whether all the robot's wheels are on the platform.");
    private static final Signal FELL = Signal.truth("fell", Signal.Type.BOOL, Dimension.NONE,
            "True once a wheel has dropped over an edge of the platform that is not an exit.");
    private static final Signal CROSSED = Signal.truth("crossed", Signal.Type.BOOL, Dimension.NONE,
            "True once the platform has carried the robot, and it has left without a fall by another edge than it came by.");
    private static final Signal WHEELS = Signal.truth("wheels", Signal.Type.INT, Dimension.NONE,
            "How many wheels are on this very plate.");

    public PlateKind() {
        super("Plate", Role.WORLD_FEATURE, "A raised rectangle that each wheel gets onto and off by itself. Its edge stalls a "
                + "wheel that has neither the speed nor the power to climb. Plates that overlap or lie within 1 mm of each other "
                + "form one platform. Tape lies on a plate as on the floor; bodies and rays pass over it.",
                List.of(AT, LENGTH, WIDTH, HEADING, HEIGHT, EXITS.get(0), EXITS.get(2), EXITS.get(1), EXITS.get(3), RAMPS),
                List.of(CARRIES, FELL, CROSSED, WHEELS));
    }

    @Override
    public List<Shape> draw(Configuration plate) {
        Frame centre = new Frame(new Pose(plate.point(AT).x(), plate.point(AT).y(), plate.number(HEADING)));
        double x = plate.number(LENGTH) / 2;
        double y = plate.number(WIDTH) / 2;
        List<Shape> shapes = new ArrayList<>(List.of(rectangle(Shape.Role.PLATE, centre, new Bounds(-x, -y, x, y))));
        double strip = Math.min(DRAWN_EXIT, Math.min(x, y) / 2);
        List<Bounds> strips = List.of(new Bounds(x - strip, -y, x, y), new Bounds(-x, y - strip, x, y),
                new Bounds(-x, -y, strip - x, y), new Bounds(-x, -y, x, strip - y));
        for (int side = 0; side < EXITS.size(); side++) {
            if (plate.flag(EXITS.get(side))) {
                shapes.add(rectangle(Shape.Role.RAMP, centre, strips.get(side)));
            }
        }
        return shapes;
    }

    @Override
    public void install(Configuration configuration, Site site) {
        Plate plate = new Plate(edges(configuration), configuration.number(HEIGHT));
        site.terrain().add(plate);
        Port carries = site.addPort(configuration.name(), CARRIES);
        Port fell = site.addPort(configuration.name(), FELL);
        Port crossed = site.addPort(configuration.name(), CROSSED);
        Port wheels = site.addPort(configuration.name(), WHEELS);
        site.addSensor((robot, world) -> {
            carries.set(plate.platform().carries() ? 1 : 0);
            fell.set(plate.platform().fell() ? 1 : 0);
            crossed.set(plate.platform().crossed() ? 1 : 0);
            wheels.set(plate.wheels());
        });
    }

    private static List<Plate.Edge> edges(Configuration plate) {
        List<Plate.Edge> edges = new ArrayList<>();
        for (int side = 0; side < EXITS.size(); side++) {
            double x = PortableMath.cosDegrees(plate.number(HEADING) + 90 * side);
            double y = PortableMath.sinDegrees(plate.number(HEADING) + 90 * side);
            double offset = x * plate.point(AT).x() + y * plate.point(AT).y() + plate.number(side % 2 == 0 ? LENGTH : WIDTH) / 2;
            boolean exit = plate.flag(EXITS.get(side));
            edges.add(new Plate.Edge(x, y, offset, exit, exit && plate.flag(RAMPS)));
        }
        return edges;
    }

    private static Property exit(String name, String where, boolean byDefault) {
        return Property.flag(name, byDefault, "Whether a wheel may leave over the edge " + where + ".");
    }

    private static Shape rectangle(Shape.Role role, Frame centre, Bounds area) {
        return new Shape.Polygon(role, Shape.Polygon.rectangle(role, area).points().stream()
                .map(at -> new Shape.Point(centre.worldX(at.x(), at.y()), centre.worldY(at.x(), at.y()))).toList());
    }
}
