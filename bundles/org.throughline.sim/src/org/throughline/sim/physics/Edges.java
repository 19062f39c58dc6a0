package org.throughline.sim.physics;

import java.util.List;
import java.util.stream.IntStream;

import org.throughline.sim.geometry.BoxTree;
import org.throughline.sim.geometry.Segment;

/** The outlines of the obstacles that stand still, numbered, with a tree to find them by. */
final class Edges {
    private final Segment[] segments;
    private final Obstacle[] owners;
    private final BoxTree tree;

    Edges(List<Obstacle> obstacles) {
        segments = obstacles.stream().flatMap(obstacle -> obstacle.outline().stream()).toArray(Segment[]::new);
        owners = obstacles.stream().flatMap(obstacle -> obstacle.outline().stream().map(edge -> obstacle))
                .toArray(Obstacle[]::new);
        tree = new BoxTree(IntStream.range(0, segments.length).mapToObj(i -> segments[i].bounds().grown(owners[i].radius()))
                .toList());
    }

    /** Counts the edges near a point. The other methods take an index below that count. */
    int findNear(double x, double y, double reach) {
        return tree.findNear(x, y, reach);
    }

    Segment segment(int found) {
        return segments[tree.found(found)];
    }

    Obstacle owner(int found) {
        return owners[tree.found(found)];
    }
}
