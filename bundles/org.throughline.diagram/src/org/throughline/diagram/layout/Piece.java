package org.throughline.diagram.layout;

import java.util.List;

import org.throughline.diagram.scene.Point;

/** The stretch of an edge that lies directly inside one node. It runs with the flow. */
final class Piece {
    final Node level;
    /** Null where it starts, or ends, on the level's own border. */
    final Node tail;
    final Node head;
    /** Present on the outermost piece, which carries the label. */
    Edge edge;
    /** The pieces that continue it inside its tail and its head, if any do. */
    Piece inTail;
    Piece inHead;
    /** Relative to the level, with x along the flow. */
    List<Point> points;
    Point label;
    /** Where it was found best to leave its tail and enter its head, if it is free to but ELK cannot choose. */
    double chosenTail = Double.NaN;
    double chosenHead = Double.NaN;
    /** Where it leaves its tail together with others; NaN if it does not. */
    double trunk = Double.NaN;

    Piece(Node level, Node tail, Node head) {
        this.level = level;
        this.tail = tail;
        this.head = head;
    }

    boolean isLoop() {
        return tail == head && !edge.isPinned();
    }

    /** Where it must leave its tail, across the flow; NaN if anywhere will do. */
    double tailOffset() {
        if (!Double.isNaN(trunk)) {
            return trunk;
        }
        return inTail != null ? inTail.points.get(inTail.points.size() - 1).y() : edge != null ? edge.fromOffset : Double.NaN;
    }

    double headOffset() {
        return inHead != null ? inHead.points.get(0).y() : edge != null ? edge.toOffset : Double.NaN;
    }

    void move(double dx, double dy) {
        points = points.stream().map(point -> point.plus(dx, dy)).toList();
        label = label == null ? null : label.plus(dx, dy);
    }
}
