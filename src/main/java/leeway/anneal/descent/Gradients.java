package leeway.anneal.descent;

import java.util.Arrays;
import leeway.crisp.Constraint;
import leeway.crisp.Cost;
import leeway.crisp.Programme;
import leeway.graph.Affine.Terms;
import leeway.graph.Operation;
import leeway.graph.Tape;
import leeway.model.Formula;
import org.jspecify.annotations.Nullable;

/** The gradients of a programme's cost and constraints at a point, in the given units of its movable columns. */
record Gradients(double[] cost, Terms[] constraints) {
    /** {@code places} gives each column's position among the movable ones, or −1. */
    static Gradients at(Programme programme, double[] point, int[] movable, int[] places, double[] units) {
        double[] cost = new double[movable.length];
        Arrays.setAll(cost, k -> programme.cost().weights()[movable[k]] * units[k]);
        for (Cost.Curve curve : programme.cost().curves()) {
            int[] own = {curve.column()};
            addInto(
                    cost,
                    own,
                    differences(
                            programme, values -> curve.cost().applyAsDouble(values[own[0]]), point, own, places, units),
                    places,
                    units);
        }
        addInto(cost, programme.cost().formula(), programme, point, movable, places, units);
        double[] dense = new double[movable.length];
        Terms[] constraints = new Terms[programme.height()];
        for (int i = 0; i < constraints.length; i++) {
            Constraint row = programme.constraints().get(i);
            addInto(dense, row.columns(), row.weights(), places, units);
            addInto(dense, row.formula(), programme, point, movable, places, units);
            constraints[i] = takenFrom(dense);
        }
        return new Gradients(cost, constraints);
    }

    /** Leaves the array at nought. */
    private static Terms takenFrom(double[] dense) {
        int count = 0;
        for (double slope : dense) {
            count += slope == 0 ? 0 : 1;
        }
        Terms sparse = new Terms(new int[count], new double[count]);
        for (int k = 0, next = 0; next < count; k++) {
            if (dense[k] != 0) {
                sparse.slots()[next] = k;
                sparse.weights()[next++] = dense[k];
                dense[k] = 0;
            }
        }
        return sparse;
    }

    private static void addInto(
            double[] sum,
            @Nullable Formula formula,
            Programme programme,
            double[] point,
            int[] movable,
            int[] places,
            double[] units) {
        if (formula instanceof Tape tape) {
            addInto(sum, tape.inputs(), tape.gradientAt(point), places, units);
        } else if (formula != null) {
            addInto(sum, movable, differences(programme, formula, point, movable, places, units), places, units);
        }
    }

    private static void addInto(double[] sum, int[] columns, double[] slopes, int[] places, double[] units) {
        for (int k = 0; k < columns.length; k++) {
            if (places[columns[k]] >= 0) {
                sum[places[columns[k]]] += slopes[k] * units[places[columns[k]]];
            }
        }
    }

    /** Central differences, or one-sided ones at a limit or where the formula has no value. */
    private static double[] differences(
            Programme programme, Formula formula, double[] point, int[] columns, int[] places, double[] units) {
        double[] slopes = new double[columns.length];
        double[] probe = point.clone();
        for (int k = 0; k < columns.length; k++) {
            int j = columns[k];
            double width = places[j] < 0 ? 0 : Operation.DIFFERENCE_STEP * units[places[j]];
            double[] ends = {point[j] - width, point[j] + width};
            double[] values = new double[2];
            for (int end = 0; end < 2; end++) {
                probe[j] = programme.columns().get(j).nearest(ends[end]);
                values[end] = formula.valueAt(probe);
                if (!Double.isFinite(values[end])) {
                    probe[j] = point[j];
                    values[end] = formula.valueAt(probe);
                }
                ends[end] = probe[j];
            }
            probe[j] = point[j];
            slopes[k] = ends[1] > ends[0] ? (values[1] - values[0]) / (ends[1] - ends[0]) : 0;
        }
        return slopes;
    }

    /** The gradient of the cost plus the constraints, each with its multiplier. */
    double[] combined(double[] multipliers) {
        double[] sum = cost.clone();
        for (int i = 0; i < multipliers.length; i++) {
            constraints[i].spread(multipliers[i], sum);
        }
        return sum;
    }
}
