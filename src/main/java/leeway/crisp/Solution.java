package leeway.crisp;

import java.util.List;
import java.util.Set;

/** What an engine makes of a programme. */
public sealed interface Solution {
    /**
     * A point that meets every limit.
     *
     * @param bound a proven floor under the cost, or negative infinity
     * @param unconfirmed whether the bound rests on one search that Leeway cannot check
     */
    record Found(double[] point, double bound, boolean unconfirmed, Vertex vertex) implements Solution {
        public static Found unproven(double[] point) {
            return new Found(point, Double.NEGATIVE_INFINITY, false, Vertex.NONE);
        }

        public Found withBound(double newBound, boolean isUnconfirmed) {
            return new Found(point, newBound, isUnconfirmed && Double.isFinite(newBound), vertex);
        }

        /** Another point under the same bound. */
        public Found movedTo(double[] other) {
            return new Found(other, bound, unconfirmed, Vertex.NONE);
        }

        public Found at(Vertex known) {
            return new Found(point, bound, unconfirmed, known);
        }
    }

    /**
     * What is known of the optimum of a linear programme, beyond its point.
     *
     * @param unique whether no other point is as good, so that there are no ties to break
     * @param priced the constraints that have a dual, and so bind at every best point
     * @param free the non-basic quantities that can leave their limits at no cost
     */
    record Vertex(boolean unique, List<Integer> priced, Basis basis, Set<Integer> free) {
        public static final Vertex NONE = new Vertex(false, List.of(), Basis.NONE, Set.of());
        public static final Vertex UNIQUE = new Vertex(true, List.of(), Basis.NONE, Set.of());

        /** Whether a quantity rests on its limit at every best point. */
        public boolean pins(int quantity) {
            return !basis.isBasic(quantity) && !free.contains(quantity);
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
