package leeway.model;

import java.util.Locale;

/**
 * How memberships combine into one satisfaction. All but {@link #MIN} and {@link #TORABI_HASSINI} are a function of a sum of one penalty for
 * each row (a t-norm's additive generator). That sum keeps its slope where the aggregate itself is flat at 0.
 */
public enum Aggregation {
    MIN,
    PRODUCT,
    LUKASIEWICZ,
    HAMACHER,
    MEAN,
    /** Gamma times the lowest membership, plus the rest times the mean (Torabi and Hassini, 2008). */
    TORABI_HASSINI;

    static final double USUAL_GAMMA = 0.5;

    /** The satisfaction of a plan with these memberships; 1 if there are none. Gamma is taken to be 0.5. */
    public double of(double... memberships) {
        double least = 1;
        double penalties = 0;
        for (double membership : memberships) {
            least = Math.min(least, membership);
            penalties += penalty(membership);
        }
        if (this == TORABI_HASSINI) {
            return USUAL_GAMMA * least + (1 - USUAL_GAMMA) * MEAN.of(memberships);
        }
        return this == MIN || memberships.length == 0 ? least : fromPenalties(penalties, memberships.length);
    }

    /** What one row adds to the sum: 0 at membership 1, and more as the membership falls. */
    public double penalty(double membership) {
        return switch (this) {
            case MIN, LUKASIEWICZ, MEAN, TORABI_HASSINI -> 1 - membership;
            case PRODUCT -> -StrictMath.log(membership);
            case HAMACHER -> 1 / membership - 1;
        };
    }

    /** The satisfaction that the penalties of {@code count} rows amount to. */
    public double fromPenalties(double sum, int count) {
        return switch (this) {
            case MIN, TORABI_HASSINI -> throw new UnsupportedOperationException(this + " is not a sum of penalties");
            case LUKASIEWICZ -> Math.max(0, 1 - sum);
            case MEAN -> 1 - sum / Math.max(1, count);
            case PRODUCT -> StrictMath.exp(-sum);
            case HAMACHER -> 1 / (1 + sum);
        };
    }

    public boolean hasLinearPenalty() {
        return this == LUKASIEWICZ || this == MEAN || this == TORABI_HASSINI;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
