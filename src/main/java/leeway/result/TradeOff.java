package leeway.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The best Z at thresholds from 0 to 1.
 *
 * @param points in rising order; none if the model has no objective
 * @param highestThreshold the highest at which a plan was found
 * @param note a sentence, if some points are rougher than usual
 */
public record TradeOff(
        List<Point> points,
        @Nullable Double highestThreshold,
        @Nullable String note) {
    /** {@code z} is null where there is no plan. */
    public record Point(double threshold, @Nullable Double z, Status status) {}
}
