package org.throughline.sim.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Rows of numbers, one for each tick. When it is full it keeps every second row, and from then on takes half as many. */
final class SampleTable {

    private static final int FIRST_ROWS = 16;

    private final DoubleSupplier[] sources;
    private final double[][] columns;
    private final int mostRows;
    private long[] ticks = new long[FIRST_ROWS];
    private int rows;
    private long stride = 1;

    SampleTable(List<DoubleSupplier> sources, int mostCells) {
        this.sources = sources.toArray(DoubleSupplier[]::new);
        columns = new double[sources.size()][FIRST_ROWS];
        mostRows = Math.max(FIRST_ROWS, mostCells / (sources.size() + 1));
    }

    /** Takes a row if this tick is due one. */
    void offer(long tick) {
        if (tick % stride == 0 && isNew(tick) && rows == mostRows - 1) {
            thin();
        }
        if (tick % stride == 0) {
            take(tick);
        }
    }

    /** Takes a row whatever the stride. {@link #offer} leaves room for one, at the end. */
    void take(long tick) {
        if (isNew(tick)) {
            if (rows == ticks.length) {
                grow();
            }
            ticks[rows++] = tick;
        }
        for (int column = 0; column < sources.length; column++) {
            columns[column][rows - 1] = sources[column].getAsDouble();
        }
    }

    long[] ticks() {
        return Arrays.copyOf(ticks, rows);
    }

    Samples column(int index) {
        return Samples.first(rows, columns[index]);
    }

    long stride() {
        return stride;
    }

    private boolean isNew(long tick) {
        return rows == 0 || ticks[rows - 1] != tick;
    }

    private void grow() {
        int capacity = Math.min(mostRows, 2 * rows);
        ticks = Arrays.copyOf(ticks, capacity);
        Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], capacity));
    }

    private void thin() {
        rows = (rows + 1) / 2;
        stride *= 2;
        for (int row = 0; row < rows; row++) {
            ticks[row] = ticks[2 * row];
        }
        for (double[] column : columns) {
            for (int row = 0; row < rows; row++) {
                column[row] = column[2 * row];
            }
        }
    }
}
