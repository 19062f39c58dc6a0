package org.throughline.sim.physics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.throughline.sim.geometry.BoxTree;
import org.throughline.sim.geometry.PortableMath;

/** The ground, the tape on it, and the patches on that. Areas are exact; only overlaps are integrated numerically. */
public final class Floor {
    public static final double DEFAULT_WHITE = 100;
    public static final double DEFAULT_BLACK = 0;

    /** A spot of less than this radius in mm is a point; its area would drown in rounding. */
    private static final double POINT = 1e-3;
    /** A share this close to none or all is rounding, so that plain floor and plain tape read exactly. */
    static final double NEGLIGIBLE = 1e-9;
    private static final int CHORDS = 256;
    private static final double[] CHORD_OFFSET = chords(PortableMath::cosDegrees);
    private static final double[] CHORD_HALF = chords(PortableMath::sinDegrees);
    private static final int SEEDS = 256;
    private static final double GOLDEN_ANGLE = 137.50776405003785;
    private static final double[] SEED_X = sunflower(PortableMath::cosDegrees);
    private static final double[] SEED_Y = sunflower(PortableMath::sinDegrees);

    private final double white;
    private final double black;
    private final TapePiece[] pieces;
    private final int[] lineOf;
    private final BoxTree tree;
    private final ScanLine scanLine;
    private final int[] touched;
    private int touchedCount;
    private final Patches patches;
    /** For each patch under the spot and then for the tape: its length along the chords, and how much of that shows. */
    private final double[] whole;
    private final double[] showing;
    /** Null for a plain floor. */
    private final Ground ground;
    private final boolean tapeOnly;

    Floor(double white, double black, List<List<TapePiece>> lines, List<Patch> painted, Ground ground) {
        this.ground = ground;
        this.white = white;
        this.black = black;
        pieces = lines.stream().flatMap(List::stream).toArray(TapePiece[]::new);
        lineOf = IntStream.range(0, lines.size()).flatMap(line -> lines.get(line).stream().mapToInt(piece -> line)).toArray();
        tree = new BoxTree(Arrays.stream(pieces).map(TapePiece::bounds).toList());
        scanLine = new ScanLine(pieces.length + painted.size());
        patches = new Patches(painted);
        whole = new double[painted.size() + 1];
        showing = new double[painted.size() + 1];
        tapeOnly = painted.isEmpty() && ground == null;
        touched = new int[pieces.length];
    }

    /** The mean reflectance over a disc. */
    public double reflectance(double x, double y, double radius) {
        double share = radius < POINT ? darknessAt(x, y) : tapeOnly ? tapeShare(x, y, radius) : darkness(x, y, radius);
        return share > 1 - NEGLIGIBLE ? black : white + (black - white) * share;
    }

    /** From a point to the nearest centre line of any tape; infinite if there is none. */
    public double offset(double x, double y) {
        return offset(pieces, x, y);
    }

    public static double offset(TapePiece[] tape, double x, double y) {
        double nearest = Double.POSITIVE_INFINITY;
        for (TapePiece piece : tape) {
            nearest = Math.min(nearest, piece.offset(x, y));
        }
        return nearest;
    }

    private double darknessAt(double x, double y) {
        Patch patch = patches.at(x, y);
        if (patch != null) {
            return patch.darkness();
        }
        double tape = tapeAt(x, y);
        return tape == 1 || ground == null ? tape : ground.darknessAt(x, y);
    }

    private double darkness(double x, double y, double radius) {
        int count = patches.findUnder(x, y, radius);
        if (count > 0 && patches.share(0) > 1 - NEGLIGIBLE) {
            return patches.found(0).darkness();
        }
        double covered = tapeShare(x, y, radius);
        boolean overlapping = count > 0 && (covered > 0 || !patches.lieApart());
        if (overlapping) {
            scanLayers(count, x, y, radius);
            covered *= showingFraction(count);
        }
        double darkness = covered;
        for (int i = 0; i < count; i++) {
            double share = patches.share(i) * (overlapping ? showingFraction(i) : 1);
            covered += share;
            darkness += share * patches.found(i).darkness();
        }
        if (ground == null || covered > 1 - NEGLIGIBLE) {
            // The layers' shares were found apart, so together they may be a little more than all.
            return darkness / Math.max(1, covered);
        }
        return darkness + (1 - covered) * (covered == 0 ? ground.darknessWithin(x, y, radius) : bareGround(x, y, radius));
    }

    /** Lays the layers on each chord from the top down: what a layer adds to the union is what shows of it. */
    private void scanLayers(int count, double x, double y, double radius) {
        Arrays.fill(whole, 0, count + 1, 0);
        Arrays.fill(showing, 0, count + 1, 0);
        for (int chord = 0; chord < CHORDS; chord++) {
            scanLine.lay(x, y, radius * CHORD_OFFSET[chord], radius * CHORD_HALF[chord]);
            coverTape();
            whole[count] += CHORD_HALF[chord] * scanLine.unitedLength();
            scanLine.lay(x, y, radius * CHORD_OFFSET[chord], radius * CHORD_HALF[chord]);
            double united = 0;
            double summed = 0;
            for (int i = 0; i < count; i++) {
                patches.found(i).area().cover(scanLine);
                showing[i] += CHORD_HALF[chord] * (scanLine.unitedLength() - united);
                whole[i] += CHORD_HALF[chord] * (scanLine.summedLength() - summed);
                united = scanLine.unitedLength();
                summed = scanLine.summedLength();
            }
            coverTape();
            showing[count] += CHORD_HALF[chord] * (scanLine.unitedLength() - united);
        }
    }

    private void coverTape() {
        for (int i = 0; i < touchedCount; i++) {
            pieces[touched[i]].cover(scanLine);
        }
    }

    private double showingFraction(int layer) {
        return whole[layer] > 0 ? showing[layer] / whole[layer] : 0;
    }

    /** The mean of the ground where nothing hides it, from points spread evenly over the disc. */
    private double bareGround(double x, double y, double radius) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < SEEDS; i++) {
            double pointX = x + radius * SEED_X[i];
            double pointY = y + radius * SEED_Y[i];
            if (tapeAt(pointX, pointY) == 0 && patches.at(pointX, pointY) == null) {
                sum += ground.darknessAt(pointX, pointY);
                count++;
            }
        }
        return count > 0 ? sum / count : ground.darknessWithin(x, y, radius);
    }

    private double tapeAt(double x, double y) {
        for (int i = tree.findNear(x, y, 0) - 1; i >= 0; i--) {
            if (pieces[tree.found(i)].contains(x, y)) {
                return 1;
            }
        }
        return 0;
    }

    private double tapeShare(double x, double y, double radius) {
        double disc = Math.PI * radius * radius;
        double sum = 0;
        int count = 0;
        for (int i = tree.findNear(x, y, radius) - 1; i >= 0; i--) {
            double share = pieces[tree.found(i)].areaWithin(x, y, radius) / disc;
            if (share > 1 - NEGLIGIBLE) {
                touched[0] = tree.found(i);
                touchedCount = 1;
                return 1;
            }
            if (share > NEGLIGIBLE) {
                sum += share;
                touched[count++] = tree.found(i);
            }
        }
        touchedCount = count;
        return count < 2 || lieEndToEnd(count) ? sum : sum * distinctFraction(x, y, radius);
    }

    /** Successive pieces of one line cannot overlap before they have made half a turn. */
    private boolean lieEndToEnd(int count) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        double bend = 0;
        for (int i = 0; i < count; i++) {
            first = Math.min(first, touched[i]);
            last = Math.max(last, touched[i]);
            bend += pieces[touched[i]].bend();
        }
        return last - first == count - 1 && lineOf[first] == lineOf[last] && bend <= 180;
    }

    /** The tapes' union over their sum. As a ratio it stays exact for tapes that do not overlap, or that coincide. */
    private double distinctFraction(double x, double y, double radius) {
        double united = 0;
        double summed = 0;
        for (int chord = 0; chord < CHORDS; chord++) {
            scanLine.lay(x, y, radius * CHORD_OFFSET[chord], radius * CHORD_HALF[chord]);
            coverTape();
            // Chords are evenly spaced in angle, so each stands for a strip as wide as it is long.
            united += CHORD_HALF[chord] * scanLine.unitedLength();
            summed += CHORD_HALF[chord] * scanLine.summedLength();
        }
        return summed > 0 ? united / summed : 1;
    }

    private static double[] chords(DoubleUnaryOperator ofAngle) {
        return IntStream.range(0, CHORDS).mapToDouble(chord -> ofAngle.applyAsDouble((chord + 0.5) * 180 / CHORDS)).toArray();
    }

    private static double[] sunflower(DoubleUnaryOperator ofAngle) {
        return IntStream.range(0, SEEDS).mapToDouble(i -> Math.sqrt((i + 0.5) / SEEDS) * ofAngle.applyAsDouble(i * GOLDEN_ANGLE))
                .toArray();
    }
}
