package leeway.model;

/**
 * Where a row is fully satisfied, and by how much that may be missed.
 *
 * @param low the same as {@code high}, except for the range of an {@code =} row
 * @param deviation 0 for a hard row
 */
public record Bound(double low, double high, double deviation) {
    public Bound {
        if (!(low <= high && deviation >= 0 && Double.isFinite(high - low + deviation))) {
            throw new IllegalArgumentException("A Bound must be finite and in order, and its Deviation not negative.");
        }
    }

    public static Bound of(double value, double deviation) {
        return new Bound(value, value, deviation);
    }

    public double on(Side side) {
        return side == Side.UPPER ? high : low;
    }

    /** How far the row may go when a share {@code used} of the Deviation is taken. */
    public double limit(Side side, double used) {
        double limit = on(side) + side.sign() * used * deviation;
        // What is left when the two cancel is a rounding error, and a row that stands at 0 would miss it.
        return Math.abs(limit) < 1e-14 * Math.abs(on(side)) ? 0 : limit;
    }
}
