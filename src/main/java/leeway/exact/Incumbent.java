package leeway.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import leeway.crisp.Column;
import leeway.crisp.Divisibility;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.numeric.Residual;
import leeway.runtime.Budget;
import org.jspecify.annotations.Nullable;

/** The best point with whole numbers so far. Each is rounded, solved again for its fractions and rechecked before it is believed. */
final class Incumbent {
    /** A fifth of the gap at which a plan counts as proven. */
    static final double CLOSED = 2e-7;

    private static final double CLOSED_NEAR_ZERO = 1e-11;

    /** The share of a step of the cost that a bound may be off by. */
    private static final double STEP_MARGIN = 1e-6;

    /** A point this far below a bound, as a share of its cost, shows that the bound is false. */
    private static final double BEATEN = 1e-7;

    private final Programme programme;
    private final LinearSolver linear;
    private final double step;
    private final double nearZero;
    private double @Nullable [] point;
    private double cost = Double.POSITIVE_INFINITY;

    Incumbent(Programme programme, LinearSolver linear) {
        this.programme = programme;
        this.linear = linear;
        step = Divisibility.step(
                programme,
                IntStream.range(0, programme.width()).toArray(),
                programme.cost().weights());
        nearZero = CLOSED_NEAR_ZERO
                * Math.min(
                        1,
                        Arrays.stream(programme.cost().weights())
                                .map(Math::abs)
                                .max()
                                .orElse(0));
    }

    void offer(double[] candidate, Budget budget) {
        double[] rounded = programme.nearest(candidate);
        take(rounded);
        budget.listener().found(candidate);
        Programme rest = programme.withWholeNumbersOf(rounded);
        if (!rest.columns().stream().allMatch(Column::isFixed)
                && linear.solve(rest, budget) instanceof Solution.Found settled) {
            take(settled.point());
        }
    }

    /** Takes another search's point if it is clearly better. A tie stays with this one, whichever search was the quicker. */
    void merge(double @Nullable [] other) {
        if (other != null && !prunes(programme.cost().at(other))) {
            take(other);
        }
    }

    /** Whether this point shows that a bound on all points is false. */
    boolean refutes(double lowerBound) {
        return lowerBound > cost + BEATEN * (1 + Math.abs(cost));
    }

    private void take(double[] candidate) {
        if (programme.cost().at(candidate) <= cost && programme.holdsAt(candidate)) {
            point = candidate;
            cost = programme.cost().at(candidate);
        }
    }

    double @Nullable [] point() {
        return point;
    }

    double cost() {
        return cost;
    }

    /** Whether no point whose cost is at least this bound is worth looking for. */
    boolean prunes(double lowerBound) {
        return lowerBound == Double.POSITIVE_INFINITY
                || (point != null && roundedUp(lowerBound) >= cost - CLOSED * Math.abs(cost) - nearZero);
    }

    /** A cost made of whole numbers alone moves in steps. */
    double roundedUp(double lowerBound) {
        return step > 0 && Double.isFinite(lowerBound)
                ? Math.max(
                        lowerBound,
                        step * Math.ceil((lowerBound - Residual.FRACTION * Math.abs(lowerBound)) / step - STEP_MARGIN))
                : lowerBound;
    }

    /** The verdict, given a lower bound on every point that is better than this one. */
    Solution result(double lowerBound) {
        if (point != null) {
            return Solution.Found.unproven(point).withBound(Math.min(roundedUp(lowerBound), cost), false);
        }
        return lowerBound == Double.POSITIVE_INFINITY
                ? new Solution.Infeasible(
                        IntStream.range(0, programme.height()).boxed().toList())
                : new Solution.NotFound();
    }
}
