package leeway.result;

import org.jspecify.annotations.Nullable;

/**
 * A row to loosen, by a new Bound or else by a new Deviation.
 *
 * @param bound the Bound as it stands, or the end of its range that is in the way
 * @param newBound rounded to the safe side
 * @param newDeviation in the row's own units; null where no Deviation would do
 * @param typedBound the new Bound, and whether it is typed as a percentage
 * @param typedDeviation the new Deviation, as a percentage if the old one was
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
