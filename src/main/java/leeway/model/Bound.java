package leeway.model;

import org.jspecify.annotations.Nullable;

/**
 * Where a row is fully satisfied, and by how much that may be missed.
 *
 * @param low the same as {@code high}, except for the range of an {@code =} row
 * @param deviation 0 for a hard row. On an {@code =} row, how far below it may go
 * @param deviationAbove the same as {@code deviation}, except on an {@code =} row that is uneven
 * @param estimate the whole of an uncertain Bound, whose centre is then {@code low} and {@code high}
 */
public record Bound(
        double low,
        double high,
        double deviation,
        double deviationAbove,
        @Nullable Coefficient estimate) {
    /** What is left when a Bound and its Deviation cancel is a rounding error, below this share. */
    private static final double CANCELLED = 1e-14;

    public Bound {
        if (!(low <= high
                && deviation >= 0
                && deviationAbove >= 0
                && Double.isFinite(high - low + deviation + deviationAbove))) {
            throw new IllegalArgumentException("A Bound must be finite and in order, and its Deviation not negative.");
        } else if (estimate != null && (low != estimate.centre() || high != low)) {
            throw new IllegalArgumentException("An uncertain Bound stands at the centre of its estimate.");
        }
    }

    public Bound(double low, double high, double deviation) {
        this(low, high, deviation, deviation, null);
    }

    public static Bound of(double value, double deviation) {
        return new Bound(value, value, deviation);
    }

    /** An uncertain Bound. Its spread counts as that of a coefficient does. */
    public static Bound about(Coefficient estimate, double deviation) {
        return new Bound(
                estimate.centre(), estimate.centre(), deviation, deviation, estimate.isFuzzy() ? estimate : null);
    }

    /** The same with a Deviation for each side of an {@code =} row. */
    public Bound withDeviations(double below, double above) {
        return new Bound(low, high, below, above, estimate);
    }

    public double on(Side side) {
        return side == Side.UPPER ? high : low;
    }

    public double deviationOn(Side side) {
        return side == Side.UPPER ? deviationAbove : deviation;
    }

    /** The Deviation, with the spread of an uncertain Bound. */
    public double leeway(Side side, Outlook outlook) {
        return deviationOn(side) + (estimate == null ? 0 : outlook.spreadOf(estimate, side, true));
    }

    /** How far the row may go when a share {@code used} of the Deviation is taken, with an uncertain Bound at its centre. */
    public double limit(Side side, double used) {
        return beyond(on(side), side, used);
    }

    /** The same, with an uncertain Bound moved as the outlook moves it. */
    public double limit(Side side, double used, Outlook outlook) {
        return beyond(estimate == null ? on(side) : outlook.valueOf(estimate, side, true, used), side, used);
    }

    private double beyond(double from, Side side, double used) {
        double limit = from + side.sign() * used * deviationOn(side);
        return Math.abs(limit) < CANCELLED * Math.abs(from) ? 0 : limit;
    }
}
