package org.throughline.sim.image;

import org.throughline.sim.geometry.PortableMath;

/**
 * The darkness of each pixel, from 0 to 1, and 0 all around. Positions are in pixels from the top left corner, and each pixel is
 * an even square. Threads may share it.
 */
public final class GreyImage {
    static final int BLACK = 0xFFFF;
    /** So that a whole black row still sums to an int. */
    static final int LONGEST_SIDE = Integer.MAX_VALUE / BLACK;
    /** A disc is cut into at least twice this many strips. */
    private static final int STRIPS_PER_RADIUS = 16;

    /** For each row, the sum of the pixels left of each column and of its end: a run of any length costs the same. */
    private final int[][] sums;
    private final int width;

    GreyImage(int[][] sums) {
        this.sums = sums;
        width = sums[0].length - 1;
    }

    public int width() {
        return width;
    }

    public int height() {
        return sums.length;
    }

    public double at(double x, double y) {
        if (x < 0 || y < 0 || x >= width || y >= sums.length) {
            return 0;
        }
        int[] row = sums[(int) y];
        return (double) (row[(int) x + 1] - row[(int) x]) / BLACK;
    }

    /** The mean over a disc. No strip straddles two rows, and each is replaced by a rectangle of its own height and area. */
    public double within(double x, double y, double radius) {
        if (x + radius <= 0 || x - radius >= width || y + radius <= 0 || y - radius >= sums.length) {
            return 0;
        }
        double perRow = Math.ceil(STRIPS_PER_RADIUS / radius);
        double from = Math.max(0, y - radius);
        double end = Math.min(sums.length, y + radius);
        double areaBefore = areaUpTo(from - y, radius);
        double sum = 0;
        for (double strip = Math.floor(from * perRow); from < end; strip++) {
            double to = Math.min(end, (strip + 1) / perRow);
            double areaAfter = areaUpTo(to - y, radius);
            if (to > from && areaAfter > areaBefore) {
                int[] row = sums[Math.min(sums.length - 1, (int) ((from + to) / 2))];
                double half = (areaAfter - areaBefore) / (to - from) / 2;
                sum += (to - from) * run(row, x - half, x + half);
            }
            from = to;
            areaBefore = areaAfter;
        }
        return PortableMath.clamp(sum / (BLACK * Math.PI * radius * radius), 0, 1);
    }

    /** A copy of this size, row by row, in which each value from 0 to 255 is the mean of what it covers. */
    public byte[] scaledTo(int columns, int rows) {
        byte[] scaled = new byte[columns * rows];
        double across = (double) width / columns;
        double down = (double) sums.length / rows;
        for (int row = 0; row < rows; row++) {
            double top = row * down;
            double bottom = Math.min(sums.length, top + down);
            for (int column = 0; column < columns; column++) {
                double sum = 0;
                for (int y = (int) top; y < bottom; y++) {
                    sum += (Math.min(y + 1, bottom) - Math.max(y, top)) * run(sums[y], column * across, (column + 1) * across);
                }
                scaled[row * columns + column] = (byte) Math.round(255 * sum / (BLACK * across * down));
            }
        }
        return scaled;
    }

    private double run(int[] row, double from, double to) {
        double left = PortableMath.clamp(from, 0, width);
        double right = PortableMath.clamp(to, 0, width);
        int first = Math.min(width - 1, (int) left);
        int last = Math.min(width - 1, (int) right);
        return row[last] - row[first] + (right - last) * (row[last + 1] - row[last])
                - (left - first) * (row[first + 1] - row[first]);
    }

    /** The disc's area between its middle and a chord this far from it. */
    private static double areaUpTo(double offset, double radius) {
        double halfChord = Math.sqrt(Math.max(0, radius * radius - offset * offset));
        return offset * halfChord + radius * radius * PortableMath.atan2(offset, halfChord);
    }
}
