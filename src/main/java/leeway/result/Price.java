package leeway.result;

import org.jspecify.annotations.Nullable;

/**
 * What one more unit of a row's Bound or Deviation adds to the satisfaction of a max-min run, or to Z in a threshold
 * run. A range is null where the rate holds only for small changes.
 *
 * @param row the row's name, or that of a block whose members share one Bound
 * @param perDeviation NaN where the result would jump, or where the Deviation cannot be retyped
 * @param priority in a max-min run with priorities, the level whose satisfaction it adds to; null for the last
 * @param percentOf what 100% is in the row's own units, if its Deviation was typed as a percentage
 */
public record Price(
        String row,
        double perBound,
        @Nullable Range boundRange,
        double perDeviation,
        @Nullable Range deviationRange,
        @Nullable Integer priority,
        @Nullable Double percentOf) {
    public Price(
            String row,
            double perBound,
            @Nullable Range boundRange,
            double perDeviation,
            @Nullable Range deviationRange,
            @Nullable Integer priority) {
        this(row, perBound, boundRange, perDeviation, deviationRange, priority, null);
    }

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
