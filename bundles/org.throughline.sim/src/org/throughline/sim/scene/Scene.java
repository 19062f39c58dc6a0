package org.throughline.sim.scene;

import java.util.Comparator;
import java.util.List;

import org.throughline.sim.geometry.Bounds;
import org.throughline.sim.geometry.Pose;

/**
 * A scenario as shapes, each list in painting order.
 *
 * @param robot in the robot's frame: x forward, the origin in the middle of the axle
 * @param bounds holds the world, and the robot at its start
 */
public record Scene(List<Shape> world, List<Shape> robot, Pose start, Bounds bounds, List<Gauge> gauges,
        List<Figure> figures) {
    private static final double LEAST_REACH = 50;

    public Scene {
        world = List.copyOf(world);
        robot = List.copyOf(robot);
        gauges = List.copyOf(gauges);
        figures = List.copyOf(figures);
    }

    public static Scene of(List<Shape> world, List<Shape> robot, Pose start) {
        Bounds bounds = world.stream().map(Shape::bounds)
                .reduce(Bounds.around(start.x(), start.y(), reachOf(robot)), Bounds::union);
        return new Scene(inPaintingOrder(world), inPaintingOrder(robot), start, bounds, List.of(), List.of());
    }

    public Scene with(List<Gauge> readings) {
        return new Scene(world, robot, start, bounds, readings, figures);
    }

    /** Makes room for them anywhere on their tracks. */
    public Scene withFigures(List<Figure> moving) {
        double reach = moving.stream().mapToDouble(Figure::reach).max().orElse(0);
        Bounds all = world.stream().filter(shape -> shape.role() == Shape.Role.TRACK).map(track -> track.bounds().grown(reach))
                .reduce(bounds, Bounds::union);
        return new Scene(world, robot, start, all, gauges, moving);
    }

    /** How far the robot reaches from its origin. */
    public double reach() {
        return reachOf(robot);
    }

    private static List<Shape> inPaintingOrder(List<Shape> shapes) {
        return shapes.stream().sorted(Comparator.comparing(Shape::role)).toList();
    }

    private static double reachOf(List<Shape> robot) {
        Bounds all = robot.stream().map(Shape::bounds).reduce(Bounds.around(0, 0, LEAST_REACH), Bounds::union);
        double x = Math.max(-all.minX(), all.maxX());
        double y = Math.max(-all.minY(), all.maxY());
        return Math.sqrt(x * x + y * y);
    }
}
