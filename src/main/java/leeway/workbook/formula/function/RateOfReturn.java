package leeway.workbook.formula.function;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import leeway.workbook.formula.value.Unsupported;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds the rate at which cash flows balance, for RATE, IRR and XIRR. There may be several, and bare Newton steps can
 * leap over the near one. So it walks from the guess until the balance changes sign, and closes in by Brent's method.
 */
final class RateOfReturn {
    /** The walk is in the logarithm of 1 + rate. Each step is this long, plus a share of the way so far. */
    private static final double FIRST_STEP = 0.002;

    private static final double STEP_GROWTH = 0.03;
    private static final double FARTHEST = 30;
    private static final double ACCURACY = 1e-16;
    private static final int MOST_EVALUATIONS = 1000;

    private RateOfReturn() {}

    static double find(DoubleUnaryOperator balance, double guess) {
        Arguments.require(guess > -1);
        UnivariateFunction ofGrowth = logGrowth -> balance.applyAsDouble(Math.expm1(logGrowth));
        double start = Math.log1p(guess);
        if (ofGrowth.value(start) == 0) {
            return guess;
        }
        // Excel's own first step goes the way in which the balance shrinks.
        int downhill =
                Math.abs(ofGrowth.value(start + FIRST_STEP)) < Math.abs(ofGrowth.value(start - FIRST_STEP)) ? 1 : -1;
        for (int direction : new int[] {downhill, -downhill}) {
            OptionalDouble root = firstRoot(ofGrowth, start, direction);
            if (root.isPresent()) {
                return Math.expm1(root.getAsDouble());
            }
        }
        throw new Unsupported("no rate of return was found for its cash flows");
    }

    private static OptionalDouble firstRoot(UnivariateFunction balance, double start, int direction) {
        double near = start;
        double atNear = balance.value(near);
        while (Math.abs(near) < FARTHEST) {
            double far = near + direction * (FIRST_STEP + STEP_GROWTH * Math.abs(near - start));
            double atFar = balance.value(far);
            if (Double.isFinite(atNear)
                    && Double.isFinite(atFar)
                    && Math.signum(atNear) == -Math.signum(atFar)
                    && atFar != 0) {
                return OptionalDouble.of(new BrentSolver(ACCURACY, ACCURACY, 0)
                        .solve(MOST_EVALUATIONS, balance, Math.min(near, far), Math.max(near, far)));
            }
            // A balance of exactly 0 may be an underflow, so it is passed over until the sign has changed.
            near = far;
            atNear = atFar == 0 ? atNear : atFar;
        }
        return OptionalDouble.empty();
    }
}
