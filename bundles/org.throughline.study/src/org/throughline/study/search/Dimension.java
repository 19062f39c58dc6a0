package org.throughline.study.search;

/** One quantity that a search varies. Its values are doubles: a real, a whole number, or the index of a choice. */
public sealed interface Dimension {
    /** The value at a share (0 to 1) of the way through the dimension. Discrete values get equal shares. */
    double valueAt(double share);

    /** The inverse of {@link #valueAt}; for a discrete value, the middle of its share. */
    double shareOf(double value);

    /** How many values there are, which is infinite for a real range. */
    double count();

    /** Every number from low to high. */
    record Real(double low, double high) implements Dimension {
        public Real {
            if (!(low <= high) || !Double.isFinite(high - low)) {
                throw new IllegalArgumentException("Not a finite range: " + low + " .. " + high);
            }
        }

        @Override
        public double valueAt(double share) {
            return share >= 1 ? high : Math.min(high, low + Math.max(0, share) * (high - low));
        }

        @Override
        public double shareOf(double value) {
            return low == high ? 0.5 : (value - low) / (high - low);
        }

        @Override
        public double count() {
            return low == high ? 1 : Double.POSITIVE_INFINITY;
        }
    }

    /** The whole numbers from low to high, both included. */
    record Whole(long low, long high) implements Dimension {
        public Whole {
            if (low > high) {
                throw new IllegalArgumentException("Not a range: " + low + " .. " + high);
            }
        }

        @Override
        public double valueAt(double share) {
            return Math.min(high, low + Math.floor(Math.max(0, share) * count()));
        }

        @Override
        public double shareOf(double value) {
            return (value - low + 0.5) / count();
        }

        @Override
        public double count() {
            return (double) high - low + 1;
        }
    }

    /** Alternatives in no order, numbered from 0. */
    record Choice(int size) implements Dimension {
        public Choice {
            if (size < 1) {
                throw new IllegalArgumentException("A choice needs at least one alternative");
            }
        }

        @Override
        public double valueAt(double share) {
            return Math.min(size - 1, Math.floor(Math.max(0, share) * size));
        }

        @Override
        public double shareOf(double value) {
            return (value + 0.5) / size;
        }

        @Override
        public double count() {
            return size;
        }
    }
}
