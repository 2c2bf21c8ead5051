package leeway.solve;

import leeway.model.LeftSide;
import leeway.numeric.Residual;
import leeway.reduce.AlphaCut;
import leeway.reduce.Problem;

/** How far a plan's loss lies above a bound: in satisfaction, or as a share of Z unless Z is all but 0. */
final class Gaps {
    /** A plan with no larger a gap is proven best. */
    static final double PROVEN = 1e-6;

    /** A Z of about 0 is measured against this share of its terms, each counted as at most 1. */
    private static final double ZERO_SHARE = 1e-5;

    private Gaps() {}

    static double of(Problem problem, double[] plan, double bound) {
        double size = problem instanceof AlphaCut run ? sizeOfZ(run.row().leftSide(), plan) : 1;
        return (problem.loss(plan) - bound) / size;
    }

    /** Z's own size or, where its terms cancel, the least that can be told from 0. */
    private static double sizeOfZ(LeftSide objective, double[] plan) {
        boolean formulaIsZero = objective.formula() != null && Math.abs(objective.valueAt(plan)) < ZERO_SHARE * PROVEN;
        double least = formulaIsZero ? ZERO_SHARE : 0;
        for (int k = 0; k < objective.termCount(); k++) {
            double coefficient = Math.abs(objective.coefficient(k).centre());
            double value = Math.abs(plan[objective.variable(k)]);
            least += ZERO_SHARE * Math.min(1, coefficient * (1 + value));
            // A fractional term is known only to its rounding, which must not count as a gap.
            if (value != Math.rint(value)) {
                least += Residual.FRACTION * coefficient * value / PROVEN;
            }
        }
        return Math.max(Math.abs(objective.valueAt(plan)), Math.max(least, Double.MIN_NORMAL));
    }
}
