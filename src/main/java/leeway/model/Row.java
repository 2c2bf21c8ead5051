package leeway.model;

import org.jspecify.annotations.Nullable;

/**
 * An objective or a constraint.
 *
 * @param bound absent only on an objective, whose goal is then derived
 * @param threshold the row's own least membership, if it has one
 */
public record Row(
        String name,
        LeftSide leftSide,
        Relation relation,
        @Nullable Bound bound,
        Shape shape,
        @Nullable Double threshold) {
    /** A miss below this share of the row's tolerance is floating-point noise, and costs no membership. */
    private static final double NOISE = 1e-3;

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
    }

    /** A row with the linear shape and no threshold of its own. */
    public static Row of(String name, LeftSide leftSide, Relation relation, @Nullable Bound bound) {
        return new Row(name, leftSide, relation, bound, Shape.LINEAR, null);
    }

    public Row withBound(@Nullable Bound newBound) {
        return new Row(name, leftSide, relation, newBound, shape, threshold);
    }

    /** Whether the row can be met in part. */
    public boolean isSoft() {
        return bound != null && (bound.deviation() > 0 || leftSide.isFuzzy());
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
            double miss = side.sign() * (leftSide.valueAt(values, outlook, side, 0) - bound.on(side));
            double leeway = bound.deviation() + leftSide.spreadAt(values, outlook, side);
            double tolerance = leftSide.toleranceAt(values, bound.on(side));
            if (!(miss <= (leeway > tolerance ? NOISE * tolerance : tolerance))) {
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
            double limit = bound.limit(side, used);
            double miss = side.sign() * (leftSide.valueAt(values, outlook, side, used) - limit);
            if (!Double.isFinite(miss) || miss > leftSide.toleranceAt(values, limit)) {
                return false;
            }
        }
        return true;
    }
}
