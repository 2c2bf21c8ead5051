package leeway.runtime;

/** Hears of good points as a search finds them, from any thread. They need not have been checked. */
@FunctionalInterface
public interface PointListener {
    PointListener NONE = point -> {};

    void found(double[] point);
}
