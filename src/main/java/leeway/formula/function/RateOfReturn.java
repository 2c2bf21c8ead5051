package leeway.formula.function;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import leeway.formula.call.Arguments;
import leeway.formula.value.Unsupported;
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

    private static final int STEPS_BETWEEN = 500;

    private record Point(double at, double balance) {
        static Point on(UnivariateFunction function, double at) {
            return new Point(at, function.value(at));
        }

        boolean isAcrossZeroFrom(Point other) {
            return Double.isFinite(balance - other.balance) && Math.signum(balance) * Math.signum(other.balance) < 0;
        }

        boolean isNearerZeroThan(Point other) {
            return Math.abs(balance) < Math.abs(other.balance);
        }
    }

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
        Point before = Point.on(balance, start - direction * FIRST_STEP);
        Point near = Point.on(balance, start);
        while (Math.abs(near.at()) < FARTHEST) {
            Point far =
                    Point.on(balance, near.at() + direction * (FIRST_STEP + STEP_GROWTH * Math.abs(near.at() - start)));
            if (near.isAcrossZeroFrom(far)) {
                return OptionalDouble.of(rootBetween(balance, near, far));
            } else if (near.isNearerZeroThan(before) && near.isNearerZeroThan(far)) {
                OptionalDouble hidden = hiddenRoot(balance, before, far);
                if (hidden.isPresent()) {
                    return hidden;
                }
            }
            before = near;
            // A balance of exactly 0 may be an underflow, so it is passed over until the sign has changed.
            near = far.balance() == 0 ? new Point(far.at(), near.balance()) : far;
        }
        return OptionalDouble.empty();
    }

    /** Two roots within one step show only as a local minimum of the size. */
    private static OptionalDouble hiddenRoot(UnivariateFunction balance, Point from, Point to) {
        for (int k = 1; k < STEPS_BETWEEN; k++) {
            Point inside = Point.on(balance, from.at() + (to.at() - from.at()) * k / STEPS_BETWEEN);
            if (from.isAcrossZeroFrom(inside)) {
                return OptionalDouble.of(rootBetween(balance, from, inside));
            }
        }
        return OptionalDouble.empty();
    }

    private static double rootBetween(UnivariateFunction balance, Point one, Point other) {
        return new BrentSolver(ACCURACY, ACCURACY, 0)
                .solve(MOST_EVALUATIONS, balance, Math.min(one.at(), other.at()), Math.max(one.at(), other.at()));
    }
}
