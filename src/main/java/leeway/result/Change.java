package leeway.result;

import org.jspecify.annotations.Nullable;

/**
 * A row to loosen, by a new Bound or else by a new Deviation.
 *
 * @param bound the Bound as it stands, or the end of its range that is in the way
 * @param newDeviation null where the threshold leaves no Deviation to use
 */
public record Change(
        String row, double bound, double newBound, @Nullable Double newDeviation) {}
