package leeway.model;

import leeway.numeric.Residual;
import org.jspecify.annotations.Nullable;

/**
 * An objective or a constraint.
 *
 * @param bound absent only on an objective, whose goal is then derived
 * @param threshold the row's own least membership, if it has one
 * @param weight how much the row matters beside the others; 1 unless it is said
 * @param priority from 1. No row gives way for one with a higher number, and null comes last
 */
public record Row(
        String name,
        LeftSide leftSide,
        Relation relation,
        @Nullable Bound bound,
        Shape shape,
        @Nullable Double threshold,
        double weight,
        @Nullable Integer priority) {
    /** A miss within the row's tolerance costs no membership, unless it is more than this share of the leeway. */
    private static final double UNNOTICED = 1e-10;

    public Row {
        if (bound == null && !relation.isObjective()) {
            throw new IllegalArgumentException("The constraint \"" + name + "\" needs a Bound.");
        }
        if (bound != null && bound.low() < bound.high() && relation != Relation.EQUAL) {
            throw new IllegalArgumentException("\"" + name + "\" is not an = row, so its Bound cannot be a range.");
        }
        if (threshold != null && !(threshold >= 0 && threshold <= 1)) {
            throw new IllegalArgumentException("The Threshold of \"" + name + "\" must lie between 0 and 1.");
        }
        checkRanking(name, weight, priority);
        if (bound != null && bound.deviation() != bound.deviationAbove() && relation != Relation.EQUAL) {
            throw new IllegalArgumentException("\"" + name + "\" is not an = row, so it has just one Deviation.");
        }
    }

    /** A row of weight 1 and no priority. */
    public Row(
            String name,
            LeftSide leftSide,
            Relation relation,
            @Nullable Bound bound,
            Shape shape,
            @Nullable Double threshold) {
        this(name, leftSide, relation, bound, shape, threshold, 1, null);
    }

    private static void checkRanking(String name, double weight, @Nullable Integer priority) {
        if (!(weight > 0 && Double.isFinite(weight)) || (priority != null && priority < 1)) {
            throw new IllegalArgumentException(
                    "The Weight of \"" + name + "\" must be above 0, and its Priority 1 or more.");
        }
    }

    /** A row with the linear shape and no threshold of its own. */
    public static Row of(String name, LeftSide leftSide, Relation relation, @Nullable Bound bound) {
        return new Row(name, leftSide, relation, bound, Shape.LINEAR, null);
    }

    public Row withBound(@Nullable Bound newBound) {
        return new Row(name, leftSide, relation, newBound, shape, threshold, weight, priority);
    }

    public Row withThreshold(@Nullable Double newThreshold) {
        return new Row(name, leftSide, relation, bound, shape, newThreshold, weight, priority);
    }

    public Row withWeight(double newWeight) {
        return new Row(name, leftSide, relation, bound, shape, threshold, newWeight, priority);
    }

    public Row withPriority(@Nullable Integer newPriority) {
        return new Row(name, leftSide, relation, bound, shape, threshold, weight, newPriority);
    }

    /** Whether the row can be met in part. */
    public boolean isSoft() {
        return bound != null
                && (bound.deviation() + bound.deviationAbove() > 0 || bound.estimate() != null || leftSide.isFuzzy());
    }

    /** The row's own threshold, or else the given one. */
    public double thresholdOr(double level) {
        return threshold == null ? level : threshold;
    }

    /** The share of its leeway that the row uses: 0 when fully met, and above 1 past its limit. */
    public double usedAt(double[] values, Outlook outlook) {
        if (bound == null) {
            return 0;
        }
        double used = 0;
        for (Side side : relation.sides()) {
            Residual above = leftSide.missAt(values, outlook, side, 0, bound.limit(side, 0, outlook));
            double miss = side.sign() * above.value();
            double leeway = bound.leeway(side, outlook) + leftSide.spreadAt(values, outlook, side);
            double tolerance = above.tolerance();
            if (!(miss <= (leeway > tolerance ? Math.min(tolerance, UNNOTICED * leeway) : tolerance))) {
                used = Math.max(used, Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss / leeway);
            }
        }
        return used;
    }

    public double membershipAt(double[] values, Outlook outlook) {
        return shape.membership(usedAt(values, outlook));
    }

    /** Whether the row has a value and keeps a membership of {@code level}, to within rounding. */
    public boolean holdsAt(double[] values, Outlook outlook, double level) {
        if (bound == null) {
            return Double.isFinite(leftSide.valueAt(values));
        }
        double used = shape.usedAt(level);
        for (Side side : relation.sides()) {
            Residual residual = leftSide.missAt(values, outlook, side, used, bound.limit(side, used, outlook));
            if (!Double.isFinite(residual.value()) || side.sign() * residual.value() > residual.tolerance()) {
                return false;
            }
        }
        return true;
    }

    /** How far rounding alone may take the row past its Bound. */
    public double toleranceAt(double[] values) {
        double limit = bound == null ? 0 : bound.high();
        return leftSide.missAt(values, Outlook.OPTIMISTIC, Side.UPPER, 0, limit).tolerance();
    }
}
