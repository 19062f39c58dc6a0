package org.throughline.ui.trace.sheet;

import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

import org.eclipse.swt.widgets.ScrollBar;

/** The vertical position of a sheet. It counts rows, so only those on the screen are ever measured. */
final class RowScroller {
    private final ScrollBar bar;
    private final IntUnaryOperator measure;
    private final IntSupplier room;
    private int[] heights = new int[0];
    private int top;
    /** How much of the top row is scrolled away. */
    private int hidden;

    RowScroller(ScrollBar bar, IntUnaryOperator measure, IntSupplier room) {
        this.bar = bar;
        this.measure = measure;
        this.room = room;
    }

    /** Forgets the heights. */
    void reset(int count, int newTop) {
        heights = new int[count];
        top = Math.max(0, Math.min(newTop, count - 1));
        scrollBy(0);
    }

    int top() {
        return top;
    }

    /** Where the top row starts, which is at or above 0. */
    int start() {
        return -hidden;
    }

    int height(int row) {
        if (heights[row] == 0) {
            heights[row] = measure.applyAsInt(row);
        }
        return heights[row];
    }

    /** -1 outside the rows. */
    int rowAt(int y) {
        int bottom = -hidden;
        for (int row = top; y >= 0 && row < heights.length; row++) {
            bottom += height(row);
            if (y < bottom) {
                return row;
            }
        }
        return -1;
    }

    /** For a row on the screen. */
    int startOf(int row) {
        return IntStream.range(top, row).map(this::height).sum() - hidden;
    }

    void followBar() {
        top = Math.max(0, Math.min(bar.getSelection(), heights.length - 1));
        hidden = bar.getSelection() + bar.getThumb() >= bar.getMaximum() && top > 0 ? Short.MAX_VALUE : 0;
        scrollBy(0);
    }

    void scrollBy(int pixels) {
        hidden += pixels;
        normalise();
        int filled = -hidden;
        int end = top;
        while (end < heights.length && filled < room.getAsInt()) {
            filled += height(end++);
        }
        hidden -= Math.max(0, room.getAsInt() - filled);
        normalise();
        // A row that is cut off does not count, so that there is still somewhere to drag to.
        int thumb = Math.max(1, end - top - (filled > room.getAsInt() ? 1 : 0));
        bar.setValues(top, 0, Math.max(1, heights.length), thumb, 1, thumb);
    }

    void reveal(int row) {
        if (row <= top) {
            top = row;
            hidden = 0;
        } else if (rowAt(room.getAsInt()) <= row && rowAt(room.getAsInt()) >= 0) {
            top = row;
            hidden = Math.min(0, height(row) - room.getAsInt());
        }
        scrollBy(0);
    }

    private void normalise() {
        while (hidden < 0 && top > 0) {
            hidden += height(--top);
        }
        while (top < heights.length - 1 && hidden >= height(top)) {
            hidden -= height(top++);
        }
        hidden = heights.length == 0 ? 0 : Math.max(0, hidden);
    }
}
