package org.throughline.sim.kinds;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Hull;
import org.throughline.sim.geometry.PortableMath;
import org.throughline.sim.geometry.Pose;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Sensor;
import org.throughline.sim.physics.Site;
import org.throughline.sim.physics.World;
import org.throughline.sim.scene.Shape;

/** An area that checks can ask about. */
public final class ZoneKind extends Kind {
    private static final Property STILL = Property.number("still", Dimension.SPEED, Range.NOT_NEGATIVE,
            "The robot stands still while no corner of its body is faster than this.").orElse(5);
    private static final Signal INSIDE =
            Signal.truth("inside", Signal.Type.BOOL, Dimension.NONE, "Whether the robot's origin is in it.");
    private static final Signal HOLDS =
            Signal.truth("holds", Signal.Type.BOOL, Dimension.NONE, "Whether the robot's whole body is in it.");
    private static final Signal VISITED = Signal.truth("visited", Signal.Type.BOOL, Dimension.NONE,
            "Whether the origin has been in it so far, if only between two ticks.");
    private static final Signal REST = Signal.truth("rest", Signal.Type.REAL, Dimension.TIME,
            "How long the robot has now stood still wholly inside; 0 again once it moves.");

    private static final class Watch implements Sensor {
        private final Hull area;
        private final double still;
        private final Port inside;
        private final Port holds;
        private final Port visited;
        private final Port rest;
        private final Frame before = new Frame(Pose.ORIGIN);
        private long beforeMicros = -1;
        private long restMicros;

        Watch(Configuration zone, Site site) {
            area = Area.of(zone);
            still = zone.number(STILL);
            inside = site.addPort(zone.name(), INSIDE);
            holds = site.addPort(zone.name(), HOLDS);
            visited = site.addPort(zone.name(), VISITED);
            rest = site.addPort(zone.name(), REST);
        }

        @Override
        public void sample(Frame robot, World world) {
            boolean within = area.contains(robot.x(), robot.y());
            if (within || visited.get() == 0 && beforeMicros >= 0 && passedThrough(robot)) {
                visited.set(1);
            }
            boolean whole = within && holds(world.body(robot));
            long elapsed = world.micros() - beforeMicros;
            boolean resting = whole && holds.get() == 1 && moved(world.body(robot)) <= still * elapsed / 1e6;
            restMicros = resting ? restMicros + elapsed : 0;
            inside.set(within ? 1 : 0);
            holds.set(whole ? 1 : 0);
            rest.set(restMicros / 1e6);
            before.copy(robot);
            beforeMicros = world.micros();
        }

        private boolean passedThrough(Frame robot) {
            double dx = robot.x() - before.x();
            double dy = robot.y() - before.y();
            double way = PortableMath.length(dx, dy);
            return way > 0 && area.distance(before.x(), before.y(), dx / way, dy / way, true) <= way;
        }

        private boolean holds(Hull body) {
            for (int corner = 0; corner < 4; corner++) {
                if (!area.contains(body.cornerX(corner), body.cornerY(corner))) {
                    return false;
                }
            }
            return true;
        }

        /** How far the corner that moved most has come since the last sample. */
        private double moved(Hull body) {
            double most = 0;
            for (int corner = 0; corner < 4; corner++) {
                double ahead = (corner & 1) == 0 ? body.length() / 2 : -body.length() / 2;
                double left = (corner & 2) == 0 ? body.width() / 2 : -body.width() / 2;
                most = Math.max(most, PortableMath.length(body.frame().worldX(ahead, left) - before.worldX(ahead, left),
                        body.frame().worldY(ahead, left) - before.worldY(ahead, left)));
            }
            return most;
        }
    }

    public ZoneKind() {
        super("Zone", Role.WORLD_FEATURE, "A rectangle for checks and scores, such as a parking bay. It stops nothing, and "
                + "sensors do not see it.", List.of(Area.AT, Area.LENGTH, Area.WIDTH, Area.HEADING, STILL),
                List.of(INSIDE, HOLDS, VISITED, REST));
    }

    @Override
    public List<Shape> draw(Configuration zone) {
        Shape area = Shape.Polygon.of(Shape.Role.ZONE, Area.of(zone));
        Hull hull = Area.of(zone);
        // The middle of the upper side, since a robot that parks there would cover the centre.
        int side = IntStream.range(0, 4).boxed()
                .max(Comparator.comparingDouble(corner -> hull.cornerY(corner) + hull.cornerY(corner + 1))).orElseThrow();
        return List.of(area, new Shape.Label(Shape.Role.ZONE, new Shape.Point((hull.cornerX(side) + hull.cornerX(side + 1)) / 2,
                (hull.cornerY(side) + hull.cornerY(side + 1)) / 2), zone.name()));
    }

    @Override
    public void install(Configuration zone, Site site) {
        site.addSensor(new Watch(zone, site));
    }
}
