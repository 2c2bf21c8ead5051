package leeway.anneal;

import java.util.Arrays;
import java.util.Optional;
import leeway.crisp.Column;
import leeway.crisp.Programme;
import leeway.crisp.Solution;
import leeway.crisp.Tableau;
import leeway.runtime.Budget;

/** Notices a non-linear cost that has no lowest value. */
final class Runaway {
    private static final double FAR = 1e13;

    /** From here, going further would overflow. */
    private static final double END_OF_NUMBERS = 1e250;

    /** Distances from a suspected pole, as shares of a column's size. */
    private static final double[] DISTANCES = {1e-9, 1e-6, 1e-3};

    private Runaway() {}

    /** The columns that have run far out, if the cost goes on falling as they go as far again as numbers can. */
    static Optional<Solution> unbounded(Programme programme, double[] point) {
        double[] ray = new double[point.length];
        for (int j = 0; j < ray.length; j++) {
            double limitAhead = point[j] > 0 ? programme.high(j) : programme.low(j);
            ray[j] = Math.abs(point[j]) > FAR && Double.isInfinite(limitAhead) ? point[j] : 0;
        }
        double cost = programme.cost().at(point);
        if (cost < -FAR && Arrays.stream(ray).anyMatch(value -> Math.abs(value) > END_OF_NUMBERS)) {
            return Optional.of(new Solution.Unbounded(ray));
        }
        for (double factor = 1e3; cost < -FAR && factor < 1e30; factor *= factor) {
            double[] further = point.clone();
            Tableau.addMultiple(further, factor, ray);
            if (!programme.holdsAt(further) || !(programme.cost().at(further) < 2 * cost)) {
                return Optional.empty();
            }
            cost = programme.cost().at(further);
        }
        return cost < -FAR ? Optional.of(new Solution.Unbounded(ray)) : Optional.empty();
    }

    /** Near a pole, each thousandfold step closer gains at least half as much as the last. Near a kink or a jump, far less. */
    static boolean isAtPole(Programme programme, double[] point, Budget budget) {
        double cost = programme.cost().at(point);
        if (cost < -FAR && Arrays.stream(point).anyMatch(value -> Math.abs(value) > FAR)) {
            return true;
        }
        for (int j = 0; j < point.length && programme.cost().formula() != null && !budget.isUp(); j++) {
            Column column = programme.columns().get(j);
            if (column.whole() || column.auxiliary()) {
                continue;
            }
            if (steepensToward(programme, point, cost, j, 1) || steepensToward(programme, point, cost, j, -1)) {
                return true;
            }
        }
        return false;
    }

    private static boolean steepensToward(Programme programme, double[] point, double cost, int column, int side) {
        double[] probe = point.clone();
        double last = cost;
        double lastRise = Double.POSITIVE_INFINITY;
        for (double distance : DISTANCES) {
            probe[column] = programme
                    .columns()
                    .get(column)
                    .nearest(point[column] + side * distance * Math.max(1, Math.abs(point[column])));
            double rise = programme.cost().at(probe) - last;
            last += rise;
            if (!(rise > 1e-3 * Math.abs(last) && rise < 2 * lastRise)) {
                return false;
            }
            lastRise = rise;
        }
        return true;
    }
}
