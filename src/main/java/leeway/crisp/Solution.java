package leeway.crisp;

import java.util.List;

/** What an engine makes of a programme. */
public sealed interface Solution {
    /**
     * A point that meets every limit.
     *
     * @param bound a proven floor under the cost, or negative infinity
     * @param unique whether no other point is as good, so that there are no ties to break
     * @param priced the constraints that have a dual, and so bind at every best point
     * @param unconfirmed whether the bound rests on one search that Leeway cannot check
     */
    record Found(double[] point, double bound, boolean unique, List<Integer> priced, boolean unconfirmed)
            implements Solution {
        public Found(double[] point, double bound, boolean unique, List<Integer> priced) {
            this(point, bound, unique, priced, false);
        }

        public Found(double[] point, double bound, boolean unique) {
            this(point, bound, unique, List.of());
        }

        public Found withBound(double newBound, boolean isUnconfirmed) {
            return new Found(point, newBound, unique, priced, isUnconfirmed && Double.isFinite(newBound));
        }

        public static Found unproven(double[] point) {
            return new Found(point, Double.NEGATIVE_INFINITY, false);
        }
    }

    /** Whether it is a point whose bound rests on one search that Leeway cannot check. */
    default boolean unconfirmed() {
        return false;
    }

    /** The cost falls without end along {@code ray}. */
    record Unbounded(double[] ray) implements Solution {}

    /** It is proven that there is no point. {@code constraints} holds the positions of those that the proof uses. */
    record Infeasible(List<Integer> constraints) implements Solution {}

    /** No point was found and nothing is proven. */
    record NotFound() implements Solution {}
}
