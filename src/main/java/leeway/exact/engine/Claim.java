package leeway.exact.engine;

import leeway.crisp.Basis;

/**
 * What an engine says of a programme, before it is checked. An array that it has nothing for is empty.
 *
 * @param duals a multiplier for each constraint: in the cost if optimal, and in the proof of conflict if infeasible
 * @param bound with whole numbers, the lower bound that the search has reached
 */
public record Claim(Verdict verdict, double[] point, double[] duals, Basis basis, double bound) {
    public static final Claim NONE =
            new Claim(Verdict.UNDECIDED, new double[0], new double[0], Basis.NONE, Double.NEGATIVE_INFINITY);

    public enum Verdict {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        UNDECIDED
    }
}
