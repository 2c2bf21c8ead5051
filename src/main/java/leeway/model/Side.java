package leeway.model;

/** The side from which a Bound limits a row. */
public enum Side {
    LOWER,
    UPPER;

    /** The direction in which a row's value misses a Bound on this side. */
    public int sign() {
        return this == UPPER ? 1 : -1;
    }
}
