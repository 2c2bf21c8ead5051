package leeway.piecewise.node;

/** The values that something can take. Either end may be infinite. */
public record Interval(double low, double high) {
    /** An end beyond this is no use as a big M, so it counts as none. */
    public static final double LARGEST = 1e15;

    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval NOT_NEGATIVE = new Interval(0, Double.POSITIVE_INFINITY);
    public static final Interval UNIT = new Interval(0, 1);

    /** Adding zero turns -0.0 into 0.0, so that equal intervals are equal. */
    public Interval {
        low += 0.0;
        high += 0.0;
    }

    public static Interval of(double value) {
        return new Interval(value, value);
    }

    public Interval plus(Interval other) {
        return new Interval(Decimals.sum(low, other.low), Decimals.sum(high, other.high));
    }

    public Interval times(double factor) {
        if (factor == 0) {
            return of(0);
        }
        return factor > 0 ? new Interval(low * factor, high * factor) : new Interval(high * factor, low * factor);
    }

    public Interval times(Interval other) {
        return byEnd(other.low).hull(byEnd(other.high));
    }

    /** Nought times an infinite end is nought, because the values themselves are finite. */
    private Interval byEnd(double end) {
        double one = low == 0 || end == 0 ? 0 : low * end;
        double other = high == 0 || end == 0 ? 0 : high * end;
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** Where the two do not meet there is no plan, so any answer is true. It is then this one's nearer end. */
    public Interval within(Interval other) {
        return new Interval(clamp(other.low), clamp(other.high));
    }

    private double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }

    public boolean hasOneSign() {
        return low >= 0 || high <= 0;
    }
}
