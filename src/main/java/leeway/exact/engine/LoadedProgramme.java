package leeway.exact.engine;

import java.util.Arrays;
import leeway.runtime.Budget;

/** A programme inside an engine, at a basis, in the programme's own units. */
interface LoadedProgramme {
    /** The changes of each column's cost between which the vertex stays optimal; NaN where they are not known. */
    record CostRanges(double[] from, double[] to) {
        static CostRanges filled(int width, double reach) {
            CostRanges ranges = new CostRanges(new double[width], new double[width]);
            Arrays.fill(ranges.from, -reach);
            Arrays.fill(ranges.to, reach);
            return ranges;
        }
    }

    /** At an optimum. */
    CostRanges costRanges();

    /** Goes on from the present basis. */
    Claim optimise(Budget budget);

    void limitConstraint(int constraint, double low, double high);

    /** How each of {@link Basis#basics} changes when the non-basic constraints move by these amounts. */
    double[] edge(double[] moves);
}
