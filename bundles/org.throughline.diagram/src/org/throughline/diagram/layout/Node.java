package org.throughline.diagram.layout;

import java.util.ArrayList;
import java.util.List;

/** A box to be placed. One with children keeps its own size clear at its top left, as a heading. */
public final class Node {
    public enum Trait {
        /** Comes before, or after, all others in the direction of flow. */
        FIRST, LAST,
        /** Stands abreast of the other lanes in its parent and is as long as they are, as a region does. */
        LANE,
        /** Lies across the flow, whichever way that runs. */
        BAR,
        /** Its children keep their order, even if lines then cross. */
        ORDERED
    }

    final Node parent;
    final double width;
    final double height;
    final List<Trait> traits;
    final List<Node> children = new ArrayList<>();
    int band;

    private Node(Node parent, double width, double height, Trait... traits) {
        this.parent = parent;
        this.width = Math.ceil(width);
        this.height = Math.ceil(height);
        this.traits = List.of(traits);
    }

    public static Node root(double width, double height, Trait... traits) {
        return new Node(null, width, height, traits);
    }

    public Node add(double childWidth, double childHeight, Trait... childTraits) {
        Node child = new Node(this, childWidth, childHeight, childTraits);
        children.add(child);
        return child;
    }

    /** For {@link Layout#inRows}: it comes after all nodes of lower bands, and no edge may lead from it to one. */
    public Node inBand(int number) {
        band = number;
        return this;
    }

    boolean isLane() {
        return traits.contains(Trait.LANE);
    }

    /** The child that is or holds the node; null if the node is not below this one. */
    Node childTowards(Node node) {
        Node step = node;
        while (step != null && step.parent != this) {
            step = step.parent;
        }
        return step;
    }
}
