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
     */
    record Found(double[] point, double bound, boolean unique, List<Integer> priced) implements Solution {
        public Found(double[] point, double bound, boolean unique) {
            this(point, bound, unique, List.of());
        }

        public static Found unproven(double[] point) {
            return new Found(point, Double.NEGATIVE_INFINITY, false);
        }
    }

    /** The cost falls without end along {@code ray}. */
    record Unbounded(double[] ray) implements Solution {}

    /** It is proven that there is no point. {@code constraints} holds the positions of those that the proof uses. */
    record Infeasible(List<Integer> constraints) implements Solution {}

    /** No point was found and nothing is proven. */
    record NotFound() implements Solution {}
}
