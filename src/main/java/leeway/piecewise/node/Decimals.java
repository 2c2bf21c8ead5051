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

    /** Thirds and the like have no short decimal to go back to, and may keep this much noise. */
    static final double LEFT_BY_CANCELLING = 1e-11;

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
        return Math.abs(one - other) <= NOISE * Math.min(Math.abs(one), Math.abs(other));
    }

    /** A sum without the noise that cancelling lays bare. So 1000.3 − 1000 is 0.3, and not 0.29999999999995. */
    public static double sum(double one, double other) {
        return cleaned(one + other, Math.max(Math.abs(one), Math.abs(other)));
    }

    /** What is left of terms of some size, as the short decimal that is within their noise, if there is one. */
    public static double cleaned(double rest, double size) {
        if (!(Math.abs(rest) < size / 2) || Double.isInfinite(size)) {
            return rest;
        }
        int decimals = TYPED.getPrecision() - 1 - (int) Math.floor(Math.log10(size));
        double scale = Math.pow(10, Math.abs(decimals));
        double rounded = decimals >= 0 ? Math.rint(rest * scale) / scale : Math.rint(rest / scale) * scale;
        return Math.abs(rounded - rest) <= NOISE * size ? rounded : rest;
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
        double whole = Math.rint(value);
        boolean isNoise = same(value, whole) || (whole != 0 && Math.abs(value - whole) < LEFT_BY_CANCELLING);
        return isNoise ? whole : Math.floor(value);
    }

    static double ceiling(double value) {
        return -floor(-value);
    }
}
