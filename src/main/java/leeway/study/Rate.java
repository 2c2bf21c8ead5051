package leeway.study;

import leeway.result.Price;
import org.jspecify.annotations.Nullable;

/**
 * What one unit of an edit adds to a run's result.
 *
 * @param amounts the amounts of the edit between which the same rows bind; null if they are not known
 */
record Rate(double perUnit, Price.@Nullable Range amounts) {
    static final Rate UNKNOWN = new Rate(Double.NaN, null);

    /** The values that the amounts lead to from {@code now}, where each counts as so many {@code units}. */
    Price.@Nullable Range rangeAround(double now, double units, double least) {
        if (amounts == null) {
            return null;
        }
        return new Price.Range(Math.max(least, now + amounts.from() * units), now + amounts.to() * units);
    }
}
