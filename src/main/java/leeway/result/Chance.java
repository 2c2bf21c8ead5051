package leeway.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plan fared in trials, in each of which every uncertain number was drawn. Goals and settled rows do not count.
 *
 * @param holds the share of trials in which no constraint went beyond its Deviation
 * @param fullyMet the share in which none passed its Bound
 * @param errors how many trials gave an error. They do not hold
 * @param z null without an objective, or if it was an error in every trial
 * @param rows each constraint, in the model's order
 * @param influences the few inputs that matter most, the weightiest first
 */
public record Chance(
        int trials,
        double holds,
        double fullyMet,
        int errors,
        @Nullable Spread z,
        List<OfRow> rows,
        List<Influence> influences) {
    /** As many as a plan gets, unless time runs out. */
    public static final int TRIALS = 10_000;

    /** The shares of trials in which one constraint stayed within its Deviation, and within its Bound. */
    public record OfRow(String name, double holds, double fullyMet) {}

    /**
     * Z's percentiles, and its histogram.
     *
     * @param shares of the trials, in bands of one {@code width}, the first of which starts at {@code from}; none if Z never varied
     */
    public record Spread(double z5, double z50, double z95, double from, double width, List<Double> shares) {}

    /** An input, or a group that moves together, with the fifth of the trials in which it was lowest and that in which it was highest. */
    public record Influence(String name, Fifth low, Fifth high) {}

    /** The share of some trials that held, and their mean Z. That is null where there is none. */
    public record Fifth(double holds, @Nullable Double z) {}
}
