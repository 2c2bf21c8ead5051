package leeway.crisp;

import java.util.Arrays;
import java.util.Optional;
import leeway.numeric.Residual;

/**
 * One side of a constraint whose sum moves in steps, because it holds only whole numbers.
 *
 * @param rounded the constraint as {@code sum <= limit}, with the limit lowered to the last value that the sum can take
 * @param spare how much that lowered it
 */
public record WholeSteps(Constraint rounded, double step, double spare) {
    /** Empty unless the constraint has just one limit, no formula, and a step. */
    public static Optional<WholeSteps> of(Programme programme, Constraint row) {
        boolean oneSided = Double.isFinite(row.low()) != Double.isFinite(row.high());
        double step =
                oneSided && row.formula() == null ? Divisibility.step(programme, row.columns(), row.weights()) : 0;
        if (step == 0) {
            return Optional.empty();
        }
        int sign = Double.isFinite(row.high()) ? 1 : -1;
        double[] weights =
                Arrays.stream(row.weights()).map(weight -> sign * weight).toArray();
        double limit = sign > 0 ? row.high() : -row.low();
        return Optional.of(of(new Constraint(row.columns(), weights, null, Double.NEGATIVE_INFINITY, limit), step));
    }

    /** For a constraint with an upper limit alone, whose every value is a multiple of {@code step}. */
    public static WholeSteps of(Constraint atMost, double step) {
        double limit = atMost.high();
        double last = step * Math.floor((limit + Residual.ABSOLUTE / 2 + Residual.STORAGE * Math.abs(limit)) / step);
        return new WholeSteps(atMost.between(atMost.low(), last), step, limit - last);
    }

    /** How far the sum is over the real limit once it has taken so many steps beyond the rounded one. */
    public double excessAfter(int steps) {
        return steps * step - spare;
    }

    /** How many steps it can take and be over the real limit by no more than this. */
    public double stepsWithin(double excess) {
        return Math.floor((excess + spare + Residual.ABSOLUTE / 2 + Residual.STORAGE * Math.abs(excess)) / step);
    }

    public double stepsTakenAt(double[] point) {
        return Math.rint((rounded.valueAt(point) - rounded.high()) / step);
    }
}
