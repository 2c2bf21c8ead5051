package leeway.result;

import org.jspecify.annotations.Nullable;

/**
 * What one more unit of a row's Bound or Deviation adds to the satisfaction of a max-min run, or to Z in a threshold
 * run. A range is null where the rate holds only for small changes.
 *
 * @param priority in a max-min run with priorities, the level whose satisfaction it adds to; null for the last
 */
public record Price(
        String row,
        double perBound,
        @Nullable Range boundRange,
        double perDeviation,
        @Nullable Range deviationRange,
        @Nullable Integer priority) {
    public Price(
            String row,
            double perBound,
            @Nullable Range boundRange,
            double perDeviation,
            @Nullable Range deviationRange) {
        this(row, perBound, boundRange, perDeviation, deviationRange, null);
    }

    /** The values between which the same rows bind. An open end is infinite. */
    public record Range(double from, double to) {}
}
