package leeway.result;

import org.jspecify.annotations.Nullable;

/**
 * A row to loosen, by a new Bound or else by a new Deviation.
 *
 * @param bound the Bound as it stands, or the end of its range that is in the way
 * @param newDeviation in the row's own units; null where no Deviation would do
 * @param typedBound the new Bound, with no more digits than it needs
 * @param typedDeviation the new Deviation likewise, and as a percentage if the old one was
 */
public record Change(
        String row,
        double bound,
        double newBound,
        @Nullable Double newDeviation,
        TypedNumber typedBound,
        @Nullable TypedNumber typedDeviation) {
    public Change(String row, double bound, double newBound, @Nullable Double newDeviation) {
        this(
                row,
                bound,
                newBound,
                newDeviation,
                new TypedNumber(newBound, false),
                newDeviation == null ? null : new TypedNumber(newDeviation, false));
    }
}
