package leeway.exact;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import leeway.crisp.Deadline;
import leeway.crisp.Programme;
import leeway.crisp.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * A vertex of a scaled programme, rebuilt from a basis and pivoted until its duals prove it. ojAlgo's points come
 * without usable duals or ranges and are sometimes a few pivots short; a neighbouring programme's are a few more.
 */
final class Vertex {
    enum Verdict {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        UNDECIDED
    }

    private static final double FEASIBLE = 2e-11;
    private static final double LEVEL = 1e-11;
    private static final double SMALLEST_PIVOT = 1e-9;
    /** After this many pivots that go nowhere, the axis is picked at random, which breaks a cycle. */
    private static final int STALL = 50;

    private final Tableau tableau;
    private final double[] costs;
    private final double[] values;
    private final RandomGenerator random = new SplittableRandom(1);
    private double[] weights;
    private double[] slopes;
    private double[] ray = new double[0];
    private int stalled;

    Vertex(Programme programme, Basis basis) {
        tableau = new Tableau(programme);
        costs = programme.cost().weights();
        weights = costs;
        slopes = new double[programme.width()];
        values = basis.values().clone();
        tableau.rebuild(basis.axes());
        for (int a = 0; a < tableau.axisCount(); a++) {
            values[tableau.axis(a)] = tableau.nearerLimit(tableau.axis(a), values[tableau.axis(a)]);
        }
    }

    /** Changes a column's limits. The next {@link #settle} goes on from here. */
    void limit(int column, double low, double high) {
        tableau.limit(column, low, high);
        values[column] = Math.max(low, Math.min(high, values[column]));
    }

    /** The primal simplex method. While limits are broken, it lowers the sum of the breaches instead of the cost. */
    Verdict settle(Deadline deadline) {
        tableau.complete(values);
        double tolerance = FEASIBLE;
        boolean fresh = true;
        for (int pivots = 0; pivots < 1000 + 50 * values.length && !deadline.isUp(); pivots++) {
            double[] breaches = breaches(tolerance);
            weights = breaches == null ? costs : breaches;
            slopes = tableau.slopes(weights);
            int axis = steepestAxis();
            if (axis >= 0) {
                if (!advance(axis, tolerance)) {
                    return breaches == null ? Verdict.UNBOUNDED : Verdict.UNDECIDED;
                }
                fresh = false;
            } else if (!fresh) {
                refresh();
                fresh = true;
            } else if (breaches == null) {
                return Verdict.OPTIMAL;
            } else if (breaches(1e-9) != null) {
                return Verdict.INFEASIBLE;
            } else {
                tolerance = 1e-9;
            }
            if (tableau.isWorn()) {
                refresh();
            }
        }
        return Verdict.UNDECIDED;
    }

    private void refresh() {
        if (tableau.isWorn()) {
            tableau.rebuild(tableau.axisFlags());
        }
        tableau.dropNoise();
        tableau.complete(values);
    }

    private double @Nullable [] breaches(double tolerance) {
        double[] signs = new double[values.length];
        boolean any = false;
        for (int d = 0; d < tableau.dependentCount(); d++) {
            int q = tableau.dependent(d);
            signs[q] = tableau.breach(q, values[q], tolerance);
            any |= signs[q] != 0;
        }
        return any ? signs : null;
    }

    private int steepestAxis() {
        int steepest = -1;
        double most = 0;
        for (int a = 0; a < slopes.length; a++) {
            int q = tableau.axis(a);
            if (Math.abs(slopes[a]) > LEVEL
                    && (slopes[a] < 0 ? values[q] < tableau.high(q) : values[q] > tableau.low(q))) {
                double length = 1;
                for (double effect : tableau.effectsOf(a)) {
                    length += effect * effect;
                }
                double steepness =
                        stalled > STALL && stalled % 2 == 0 ? random.nextDouble() : slopes[a] * slopes[a] / length;
                if (steepness > most) {
                    most = steepness;
                    steepest = a;
                }
            }
        }
        return steepest;
    }

    /** Goes downhill until a limit blocks the way, by Harris's ratio test. Returns false if none does. */
    private boolean advance(int axis, double tolerance) {
        double[] direction = tableau.direction(axis, -Math.signum(slopes[axis]));
        int own = tableau.axis(axis);
        double target = direction[own] > 0 ? tableau.high(own) : tableau.low(own);
        double step = Math.abs(target - values[own]);
        double slackStep = step;
        for (int d = 0; d < tableau.dependentCount(); d++) {
            int q = tableau.dependent(d);
            slackStep =
                    Math.min(slackStep, distance(q, direction[q], tolerance) + tolerance / 2 / Math.abs(direction[q]));
        }
        if (Double.isInfinite(slackStep)) {
            ray = direction;
            return false;
        }
        int blocker = -1;
        double largest = 0;
        for (int d = 0; d < tableau.dependentCount(); d++) {
            int q = tableau.dependent(d);
            if (Math.abs(direction[q]) > largest && distance(q, direction[q], tolerance) <= slackStep) {
                largest = Math.abs(direction[q]);
                blocker = d;
            }
        }
        if (blocker >= 0) {
            step = distance(tableau.dependent(blocker), direction[tableau.dependent(blocker)], tolerance);
            tableau.swap(axis, blocker);
        }
        Tableau.addMultiple(values, step, direction);
        values[tableau.axis(axis)] = tableau.nearerLimit(tableau.axis(axis), values[tableau.axis(axis)]);
        stalled = step > 1e-10 ? 0 : stalled + 1;
        return true;
    }

    /** How long a quantity can change at this rate before it reaches a limit, from inside or from outside. */
    private double distance(int quantity, double rate, double tolerance) {
        int breach = tableau.breach(quantity, values[quantity], tolerance);
        if (Math.abs(rate) < SMALLEST_PIVOT || breach * rate > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double limit = (rate > 0) == (breach == 0) ? tableau.high(quantity) : tableau.low(quantity);
        return Math.max(0, (limit - values[quantity]) / rate);
    }

    /** The multiplier of each constraint: in the cost if optimal, and in the proof of conflict if infeasible. */
    double[] duals() {
        int width = tableau.axisCount();
        double[] duals = new double[tableau.dependentCount()];
        for (int q = width; q < weights.length; q++) {
            duals[q - width] = -weights[q];
        }
        for (int a = 0; a < width; a++) {
            if (tableau.axis(a) >= width) {
                duals[tableau.axis(a) - width] = Math.abs(slopes[a]) > LEVEL ? slopes[a] : 0;
            }
        }
        return duals;
    }

    boolean isUnique() {
        return IntStream.range(0, slopes.length)
                .allMatch(a -> Math.abs(slopes[a]) > 1e-9 || tableau.isFixed(tableau.axis(a)));
    }

    Tableau tableau() {
        return tableau;
    }

    /** The values of all quantities. */
    double[] values() {
        double[] snapped = values.clone();
        tableau.snap(snapped);
        return snapped;
    }

    double[] ray() {
        return ray;
    }

    Basis basis() {
        return new Basis(tableau.axisFlags(), values.clone());
    }
}
