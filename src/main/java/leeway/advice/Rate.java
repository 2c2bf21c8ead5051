package leeway.advice;

import leeway.result.Price;
import org.jspecify.annotations.Nullable;

/**
 * What one unit of an edit adds to a run's result.
 *
 * @param amounts the amounts of the edit between which the same rows bind; null if they are not known
 */
record Rate(double perUnit, Price.@Nullable Range amounts) {
    /** What is left of a value below this share is rounding. */
    private static final double CANCELLED = 1e-10;

    static final Rate UNKNOWN = new Rate(Double.NaN, null);

    /** The values that the amounts lead to from {@code now}, where each counts as so many {@code units}. */
    Price.@Nullable Range rangeAround(double now, double units, double least) {
        if (amounts == null) {
            return null;
        }
        return new Price.Range(Math.max(least, sum(now, amounts.from() * units)), sum(now, amounts.to() * units));
    }

    private static double sum(double now, double change) {
        return Math.abs(now + change) < CANCELLED * Math.abs(now) ? 0 : now + change;
    }
}
