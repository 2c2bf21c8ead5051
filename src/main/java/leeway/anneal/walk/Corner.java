package leeway.anneal.walk;

import leeway.crisp.Tableau;
import org.jspecify.annotations.Nullable;

/**
 * The corner that a cooling walk is closing in on: each axis at the limit that the cost pushes it to. If that point
 * is valid, the walk has frozen, for no colder move could improve on it.
 */
final class Corner {
    private static final double TOLERANCE = 1e-9;

    private Corner() {}

    /** The values of all quantities at the corner, or null if the walk has not frozen. */
    static double @Nullable [] ahead(Tableau tableau, double[] values, double[] slopes) {
        double[] corner = values.clone();
        for (int a = 0; a < slopes.length; a++) {
            int axis = tableau.nonBasic(a);
            double wish = slopes[a] == 0 ? values[axis] : -slopes[a] * Double.POSITIVE_INFINITY;
            corner[axis] = Math.max(tableau.low(axis), Math.min(tableau.high(axis), wish));
            if (Double.isInfinite(corner[axis])) {
                return null;
            }
        }
        return completed(tableau, corner);
    }

    /** The point with each axis that all but touches a limit put on it, or null if that is not valid. */
    static double @Nullable [] near(Tableau tableau, double[] values, double closeness) {
        double[] corner = values.clone();
        for (int a = 0; a < tableau.nonBasicCount(); a++) {
            int axis = tableau.nonBasic(a);
            double limit = tableau.nearerLimit(axis, values[axis]);
            corner[axis] = Math.abs(limit - values[axis]) < closeness * (1 + Math.abs(limit)) ? limit : values[axis];
        }
        return completed(tableau, corner);
    }

    private static double @Nullable [] completed(Tableau tableau, double[] corner) {
        tableau.complete(corner);
        for (int q = 0; q < corner.length; q++) {
            if (tableau.breach(q, corner[q], TOLERANCE) != 0) {
                return null;
            }
        }
        return corner;
    }

    /** Slides along the axes on which the cost is level until limits stop them: a plan with zeros reads better. */
    static double[] tidied(Tableau tableau, double[] corner, double[] slopes) {
        double[] values = corner.clone();
        for (int a = 0; a < slopes.length; a++) {
            int axis = tableau.nonBasic(a);
            double limit = tableau.nearerLimit(axis, values[axis]);
            if (slopes[a] != 0 || limit == values[axis]) {
                continue;
            }
            double[] direction = tableau.direction(a, limit - values[axis]);
            double share = 1;
            int blocker = -1;
            for (int d = 0; d < tableau.basicCount(); d++) {
                int q = tableau.basic(d);
                double reach = ((direction[q] > 0 ? tableau.high(q) : tableau.low(q)) - values[q]) / direction[q];
                if (Math.abs(tableau.effectsOf(a)[d]) > 1e-8 && reach < share) {
                    share = Math.max(0, reach);
                    blocker = d;
                }
            }
            Tableau.addMultiple(values, share, direction);
            if (blocker >= 0) {
                tableau.pivot(a, blocker);
            }
            values[tableau.nonBasic(a)] = tableau.nearerLimit(tableau.nonBasic(a), values[tableau.nonBasic(a)]);
        }
        tableau.complete(values);
        return values;
    }
}
