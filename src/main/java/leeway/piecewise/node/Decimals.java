package leeway.piecewise.node;

import java.math.BigDecimal;
import java.math.MathContext;

/** Takes the noise of binary fractions out of numbers that were typed as decimals, so that equal edges are found equal. */
public final class Decimals {
    /** Numbers that differ by less than this share are one. */
    static final double NOISE = 2e-14;

    /** The grid of values that lie on none. */
    static final double NO_GRID = Double.NaN;

    private static final MathContext TYPED = new MathContext(12);

    /** A grid that is finer than this share of its numbers is lost in a solver's tolerance. */
    private static final double FINEST_GRID = 1e-6;

    private Decimals() {}

    /** The short decimal that is within noise of a number, or else the number. */
    public static double tidy(double value) {
        if (value == Math.rint(value) || !Double.isFinite(value)) {
            return value;
        }
        double rounded = BigDecimal.valueOf(value).round(TYPED).doubleValue();
        return same(rounded, value) ? rounded : value;
    }

    static boolean same(double one, double other) {
        return sum(one, -other) == 0;
    }

    /** A sum that is 0 where its terms cancel. */
    public static double sum(double one, double other) {
        double sum = one + other;
        return Math.abs(sum) < NOISE * Math.abs(one) ? 0 : sum;
    }

    /** The largest number of which both are multiples, by Euclid's algorithm, or {@link #NO_GRID}. */
    public static double commonGrid(double one, double other) {
        double largest = Math.max(Math.abs(one), Math.abs(other));
        double smallest = Math.min(Math.abs(one), Math.abs(other));
        if (!(smallest > 0)) {
            return largest;
        }
        double divisor = smallest;
        double rest = Math.abs(Math.IEEEremainder(largest, smallest));
        while (rest > FINEST_GRID * largest) {
            double next = Math.abs(Math.IEEEremainder(divisor, rest));
            divisor = rest;
            rest = next;
        }
        double grid = smallest / Math.rint(smallest / divisor);
        boolean fits = grid >= FINEST_GRID * largest && same(largest / grid, Math.rint(largest / grid));
        return fits ? tidy(grid) : NO_GRID;
    }

    /** As {@link Math#floor}, for a value that noise may have left just under a whole number. */
    public static double floor(double value) {
        return same(value, Math.rint(value)) ? Math.rint(value) : Math.floor(value);
    }

    static double ceiling(double value) {
        return -floor(-value);
    }
}
