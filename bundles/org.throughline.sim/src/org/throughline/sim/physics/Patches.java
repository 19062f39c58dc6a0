package org.throughline.sim.physics;

import java.util.List;

import org.throughline.sim.geometry.BoxTree;

/** The patches on the floor, and those of them that lie under one spot. */
final class Patches {
    private final Patch[] all;
    private final BoxTree tree;
    private final int[] touched;
    private final double[] shares;
    private int count;

    Patches(List<Patch> patches) {
        all = patches.toArray(Patch[]::new);
        tree = new BoxTree(patches.stream().map(patch -> patch.area().bounds()).toList());
        touched = new int[all.length];
        shares = new double[all.length];
    }

    /** The uppermost at a point, or null. */
    Patch at(double x, double y) {
        int top = -1;
        for (int i = tree.findNear(x, y, 0) - 1; i >= 0; i--) {
            if (tree.found(i) > top && all[tree.found(i)].area().contains(x, y)) {
                top = tree.found(i);
            }
        }
        return top < 0 ? null : all[top];
    }

    /** Finds those that share area with a disc, uppermost first, and counts them. */
    int findUnder(double x, double y, double radius) {
        count = 0;
        for (int i = tree.findNear(x, y, radius) - 1; i >= 0; i--) {
            int index = tree.found(i);
            double share = all[index].area().areaWithin(x, y, radius) / (Math.PI * radius * radius);
            if (share > Floor.NEGLIGIBLE) {
                int at = count++;
                for (; at > 0 && touched[at - 1] < index; at--) {
                    touched[at] = touched[at - 1];
                    shares[at] = shares[at - 1];
                }
                touched[at] = index;
                shares[at] = share;
            }
        }
        return count;
    }

    Patch found(int index) {
        return all[touched[index]];
    }

    /** The part of the disc that a found patch lies under, whether or not it is hidden. */
    double share(int index) {
        return shares[index];
    }

    /** Whether those found are sure not to overlap. */
    boolean lieApart() {
        return found(0).owner().equals(found(count - 1).owner());
    }
}
