package leeway.crisp;

import java.util.Arrays;
import leeway.model.Formula;
import org.jspecify.annotations.Nullable;

/** Keeps a sparse weighted sum, plus a formula if there is one, between two limits. */
public record Constraint(
        int[] columns, double[] weights, @Nullable Formula formula, double low, double high) {
    public Constraint between(double newLow, double newHigh) {
        return new Constraint(columns, weights, formula, newLow, newHigh);
    }

    public Constraint plus(int column, double weight) {
        int[] moreColumns = Arrays.copyOf(columns, columns.length + 1);
        double[] moreWeights = Arrays.copyOf(weights, weights.length + 1);
        moreColumns[columns.length] = column;
        moreWeights[weights.length] = weight;
        return new Constraint(moreColumns, moreWeights, formula, low, high);
    }

    public double linearAt(double[] point) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += weights[k] * point[columns[k]];
        }
        return sum;
    }

    public double valueAt(double[] point) {
        return linearAt(point) + (formula == null ? 0 : formula.valueAt(point));
    }

    public double largestWeight() {
        double largest = 0;
        for (double weight : weights) {
            largest = Math.max(largest, Math.abs(weight));
        }
        return largest;
    }

    /** Stricter than the model's own recheck, so that what an engine accepts passes that too. */
    boolean holdsAt(double[] point) {
        double value = valueAt(point);
        if (value >= low && value <= high) {
            return Double.isFinite(value);
        }
        double size = formula == null ? Math.min(1, largestWeight()) : 1;
        for (int k = 0; k < columns.length; k++) {
            size += Math.abs(weights[k] * point[columns[k]]);
        }
        return Double.isFinite(value) && Math.max(low - value, value - high) <= 1e-9 * Math.max(size, Math.abs(value));
    }
}
