package org.throughline.sim.kinds;

import java.util.List;

import org.throughline.sim.catalogue.Configuration;
import org.throughline.sim.catalogue.Dimension;
import org.throughline.sim.catalogue.Kind;
import org.throughline.sim.catalogue.Problem;
import org.throughline.sim.catalogue.Property;
import org.throughline.sim.catalogue.Range;
import org.throughline.sim.catalogue.Signal;
import org.throughline.sim.catalogue.Value;
import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Frame;
import org.throughline.sim.geometry.Stretch;
import org.throughline.sim.physics.Mover;
import org.throughline.sim.physics.Port;
import org.throughline.sim.physics.Site;
import org.throughline.sim.scene.Figure;
import org.throughline.sim.scene.Shape;

/** An obstacle that runs along a path. */
public final class MoverKind extends Kind {
    private static final double SHORTEST_PATH = 1;
    private static final Property LENGTH = Property.number("length", Dimension.LENGTH, Range.POSITIVE, "From back to front.");
    private static final Property WIDTH = Property.number("width", Dimension.LENGTH, Range.POSITIVE, "From side to side.");
    private static final Property FROM = Property.point("from", "Where the path of its centre starts.")
            .orElse(Value.Point.ORIGIN);
    private static final Property HEADING =
            Property.number("heading", Dimension.ANGLE, Range.ANY, "The direction in which the path starts.").orElse(0);
    private static final Property PATH = Property.path("path", "Its pieces, each carrying on from the one before.");
    private static final Property SPEED = Property.number("speed", Dimension.SPEED, Range.NOT_NEGATIVE, "Along the path.");
    private static final Property START =
            Property.number("start", Dimension.TIME, Range.NOT_NEGATIVE, "When it sets off; it stands until then.").orElse(0);
    private static final Property PHASE = Property.number("phase", Dimension.NONE, Range.between(0, 1),
            "The part of the path that it has behind it at first; for a shuttle, of the way there and back.").orElse(0);
    private static final Property LOOP = Property.flag("loop", false,
            "At the end it starts again. If the path is not closed, it jumps back to the start.");
    private static final Property SHUTTLE = Property.flag("shuttle", false, "At each end it reverses, without turning round.");
    private static final Signal X = Signal.truth("x", Signal.Type.REAL, Dimension.LENGTH, "Of its centre.");
    private static final Signal Y = Signal.truth("y", Signal.Type.REAL, Dimension.LENGTH, "Of its centre.");
    private static final Signal FACING = Signal.truth("heading", Signal.Type.REAL, Dimension.ANGLE, "The way it faces.");

    public MoverKind() {
        super("Mover", Role.WORLD_FEATURE, "A solid rectangle that runs along a path, and stops at its end unless it loops or "
                + "shuttles. Meeting the robot, even a standing one, sets `collided`; the mover then waits until the way is "
                + "clear. It passes through other obstacles.",
                List.of(LENGTH, WIDTH, FROM, HEADING, PATH, SPEED, START, PHASE, LOOP, SHUTTLE, Obstacles.PRESENT),
                List.of(Obstacles.HIT, X, Y, FACING));
    }

    @Override
    public List<Problem> check(Configuration mover) {
        if (mover.flag(LOOP) && mover.flag(SHUTTLE)) {
            return List.of(Problem.of(Problem.BAD_SHAPE, mover.name(), SHUTTLE.name(),
                    "Mover '" + mover.name() + "' cannot both loop and shuttle. Remove one of them."));
        }
        if (track(mover).stream().mapToDouble(Stretch::length).sum() < SHORTEST_PATH) {
            return List.of(Problem.of(Problem.BAD_SHAPE, mover.name(), PATH.name(), "The path of Mover '" + mover.name()
                    + "' leads nowhere. Make it at least " + Dimension.LENGTH.format(SHORTEST_PATH) + " long."));
        }
        return List.of();
    }

    @Override
    public List<Shape> draw(Configuration mover) {
        return Obstacles.ifPresent(mover, new Shape.Polyline(Shape.Role.TRACK, Tracks.points(track(mover)), 0));
    }

    @Override
    public List<Figure> figures(Configuration mover) {
        if (!mover.flag(Obstacles.PRESENT)) {
            return List.of();
        }
        double x = mover.number(LENGTH) / 2;
        double y = mover.number(WIDTH) / 2;
        double nose = Math.min(x, y) * 0.7;
        Shape arrow = new Shape.Polyline(Shape.Role.MOVER, List.of(new Shape.Point(x - 1.5 * nose, nose),
                new Shape.Point(x - nose / 2, 0), new Shape.Point(x - 1.5 * nose, -nose)), 0);
        return List.of(new Figure(mover.name(),
                List.of(Shape.Polygon.rectangle(Shape.Role.MOVER, new Bounds(-x, -y, x, y)), arrow),
                build(mover, 0).hull().frame().pose()));
    }

    @Override
    public void install(Configuration configuration, Site site) {
        Mover mover = build(configuration, site.stepSeconds());
        if (configuration.flag(Obstacles.PRESENT)) {
            site.addMover(mover);
        }
        Obstacles.addHit(configuration, site);
        Frame frame = mover.hull().frame();
        Port x = site.addPort(mover.name(), X);
        Port y = site.addPort(mover.name(), Y);
        Port heading = site.addPort(mover.name(), FACING);
        site.addSensor((robot, world) -> {
            x.set(frame.x());
            y.set(frame.y());
            heading.set(frame.heading());
        });
    }

    private static Mover build(Configuration mover, double stepSeconds) {
        Mover.Ending ending = mover.flag(SHUTTLE) ? Mover.Ending.SHUTTLE : mover.flag(LOOP) ? Mover.Ending.LOOP
                : Mover.Ending.STOP;
        return new Mover(mover.name(), mover.number(LENGTH), mover.number(WIDTH), track(mover),
                new Mover.Schedule(ending, mover.number(SPEED), mover.number(START), mover.number(PHASE)), stepSeconds);
    }

    private static List<Stretch> track(Configuration mover) {
        return Tracks.stretches(mover.point(FROM), mover.number(HEADING), mover.path(PATH));
    }
}
