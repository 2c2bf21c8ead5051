package leeway.runtime;

/** Hears of good points as a search finds them, from any thread. They need not have been checked. */
@FunctionalInterface
public interface PointListener {
    PointListener NONE = (point, bound) -> {};

    /** {@code bound} is the floor that the search has put under the cost so far. */
    void found(double[] point, double bound);

    default void found(double[] point) {
        found(point, Double.NEGATIVE_INFINITY);
    }
}
