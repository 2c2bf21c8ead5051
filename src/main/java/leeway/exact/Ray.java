package leeway.exact;

import java.util.Arrays;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Tableau;

/**
 * A direction in which a rewritten programme is unbounded, from a rechecked point. The rewriting leaves out the errors that
 * it has no rule for, such as the square root of a negative number. So the ray must pass the real formulas too.
 */
record Ray(Programme original, double[] from, double[] direction) {
    /**
     * How far out it is tried, in multiples of the point's own size. Nearer in, rounding to whole numbers or a remainder may
     * break a row by a little. Further out, even a polynomial may overflow.
     */
    private static final double[] DISTANCES = {1e15, 1e20, 1e25, 1e30};

    /** A miss below this share of the distance does not grow along the ray, and is only the rounding so far out. */
    private static final double ROUNDING = 1e-9;

    /** Enough to close in from the furthest distance to the last digit. */
    private static final int BISECTIONS = 160;

    /** Whether every formula keeps a value, every row holds and the cost goes on falling. */
    boolean isEndless() {
        double cost = Double.POSITIVE_INFINITY;
        for (double distance : DISTANCES) {
            double[] point = at(distance);
            double costThere = original.cost().at(point);
            if (!(costThere < cost) || !holdsFarOut(point)) {
                return false;
            }
            cost = costThere;
        }
        return true;
    }

    private boolean holdsFarOut(double[] point) {
        double rounding = ROUNDING * sizeOf(point);
        return original.constraints().stream().allMatch(row -> holdsWithin(rounding, row, point));
    }

    private static boolean holdsWithin(double rounding, Constraint row, double[] point) {
        double value = row.valueAt(point);
        double allowance = rounding * Math.max(1, row.largestWeight());
        return Double.isFinite(value) && value <= row.high() + allowance && value >= row.low() - allowance;
    }

    /** A point that holds, just short of one that does not. */
    double[] end() {
        double inside = 0;
        double outside = DISTANCES[DISTANCES.length - 1];
        for (int k = 0; k < BISECTIONS; k++) {
            double middle = inside / 2 + outside / 2;
            if (original.holdsAt(at(middle))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return at(inside);
    }

    private double[] at(double distance) {
        double[] point = from.clone();
        Tableau.addMultiple(point, distance * Math.max(1, sizeOf(from)) / sizeOf(direction), direction);
        return original.nearest(point);
    }

    private static double sizeOf(double[] vector) {
        return Arrays.stream(vector).map(Math::abs).max().orElse(0);
    }
}
