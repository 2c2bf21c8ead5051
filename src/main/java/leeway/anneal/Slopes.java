package leeway.anneal;

import java.util.Arrays;
import leeway.crisp.Constraint;
import leeway.crisp.Programme;
import leeway.crisp.Tableau;
import leeway.model.Formula;

/** The gradients of a programme's cost and constraints at a point, in the given units of its movable columns. */
record Slopes(double[] cost, double[][] constraints) {
    private static final double STEP = 1e-6;

    static Slopes at(Programme programme, double[] point, int[] movable, double[] units) {
        double[][] constraints = new double[programme.height()][movable.length];
        for (int i = 0; i < constraints.length; i++) {
            Constraint row = programme.constraints().get(i);
            if (row.formula() != null) {
                constraints[i] = differences(programme, row.formula(), point, movable, units);
            }
            for (int k = 0; k < row.columns().length; k++) {
                int place = Arrays.binarySearch(movable, row.columns()[k]);
                if (place >= 0) {
                    constraints[i][place] += row.weights()[k] * units[place];
                }
            }
        }
        return new Slopes(differences(programme, programme.cost()::at, point, movable, units), constraints);
    }

    /** Central differences, or one-sided ones at a limit or where the formula has no value. */
    private static double[] differences(
            Programme programme, Formula formula, double[] point, int[] movable, double[] units) {
        double[] slopes = new double[movable.length];
        double[] probe = point.clone();
        for (int k = 0; k < movable.length; k++) {
            int j = movable[k];
            double[] places = {point[j] - STEP * units[k], point[j] + STEP * units[k]};
            double[] values = new double[2];
            for (int end = 0; end < 2; end++) {
                probe[j] = programme.columns().get(j).nearest(places[end]);
                values[end] = formula.valueAt(probe);
                if (!Double.isFinite(values[end])) {
                    probe[j] = point[j];
                    values[end] = formula.valueAt(probe);
                }
                places[end] = probe[j];
            }
            probe[j] = point[j];
            slopes[k] = places[1] > places[0] ? (values[1] - values[0]) / (places[1] - places[0]) * units[k] : 0;
        }
        return slopes;
    }

    /** The gradient of the cost plus the constraints, each with its multiplier. */
    double[] combined(double[] multipliers) {
        double[] sum = cost.clone();
        for (int i = 0; i < multipliers.length; i++) {
            Tableau.addMultiple(sum, multipliers[i], constraints[i]);
        }
        return sum;
    }

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int k = 0; k < left.length; k++) {
            sum += left[k] * right[k];
        }
        return sum;
    }
}
