package org.throughline.diagram.layout;

/** A line to be routed between any two nodes, at any depth. */
public final class Edge {
    final Node from;
    final Node to;
    double labelWidth;
    double labelHeight;
    double fromOffset = Double.NaN;
    double toOffset = Double.NaN;
    boolean onTrunk;

    public Edge(Node from, Node to) {
        this.from = from;
        this.to = to;
    }

    public Edge labelled(double width, double height) {
        labelWidth = Math.ceil(width);
        labelHeight = Math.ceil(height);
        return this;
    }

    /** Leaves the far side and enters the near side, at these distances across the flow. */
    public Edge pinned(double atFrom, double atTo) {
        fromOffset = atFrom;
        toOffset = atTo;
        return this;
    }

    /** Leaves its source at the same place as the others that are. */
    public Edge onTrunk() {
        onTrunk = true;
        return this;
    }

    public Node from() {
        return from;
    }

    public Node to() {
        return to;
    }

    boolean isPinned() {
        return !Double.isNaN(fromOffset);
    }

    /** The innermost node whose inside holds the whole line. */
    Node level() {
        Node level = from == to ? from.parent : from;
        while (level != to && level.childTowards(to) == null) {
            level = level.parent;
        }
        return level;
    }
}
