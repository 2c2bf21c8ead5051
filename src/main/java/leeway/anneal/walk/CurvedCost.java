package leeway.anneal.walk;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import leeway.crisp.Cost;
import leeway.crisp.Tableau;
import org.jspecify.annotations.Nullable;

/** The curved part of a cost, as seen from a tableau's present axes. */
final class CurvedCost {
    /** Curvature is measured over this share of a column's range. */
    private static final double PROBE = 1e-4;

    private final Tableau tableau;
    private final List<Cost.Curve> curves;
    private final @Nullable DoubleUnaryOperator[] byQuantity;

    CurvedCost(Tableau tableau, List<Cost.Curve> curves) {
        this.tableau = tableau;
        this.curves = curves;
        byQuantity = new DoubleUnaryOperator[tableau.quantityCount()];
        for (Cost.Curve curve : curves) {
            byQuantity[curve.column()] = curve.cost();
        }
    }

    boolean isEmpty() {
        return curves.isEmpty();
    }

    /** What a step along an axis adds to the cost. */
    double rise(int axis, double axisValue, double[] dependentValues, double step) {
        double rise = change(tableau.nonBasic(axis), axisValue, step);
        double[] effects = tableau.effectsOf(axis);
        for (int d = 0; d < effects.length; d++) {
            rise += effects[d] == 0 ? 0 : change(tableau.basic(d), dependentValues[d], effects[d] * step);
        }
        return rise;
    }

    private double change(int quantity, double value, double step) {
        DoubleUnaryOperator curve = byQuantity[quantity];
        return curve == null ? 0 : curve.applyAsDouble(value + step) - curve.applyAsDouble(value);
    }

    /**
     * A curved cost confines its column as a limit would. The room left is the width over which the curvature alone adds
     * one temperature to the cost.
     */
    void narrow(Walk walk, double temperature) {
        for (Cost.Curve curve : curves) {
            int column = curve.column();
            double value = walk.values()[column];
            double step = PROBE * (tableau.high(column) - tableau.low(column));
            if (value - step > tableau.low(column) && value + step < tableau.high(column)) {
                double secondDifference = Math.abs(change(column, value, step) + change(column, value, -step));
                walk.narrowRoom(column, step * Math.sqrt(temperature / secondDifference));
            }
        }
    }
}
