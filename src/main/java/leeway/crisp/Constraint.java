package leeway.crisp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import leeway.model.Formula;
import leeway.numeric.Residual;
import org.jspecify.annotations.Nullable;

/** Keeps a sparse weighted sum, plus a formula if there is one, between two limits. */
public record Constraint(
        int[] columns, double[] weights, @Nullable Formula formula, double low, double high) {
    public Constraint between(double newLow, double newHigh) {
        return new Constraint(columns, weights, formula, newLow, newHigh);
    }

    public Constraint plus(int column, double weight) {
        if (weight == 0) {
            return this;
        }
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

    /** Adds a multiple of each weight to its column's place in {@code sums}. */
    public void addTo(double[] sums, double factor) {
        for (int k = 0; k < columns.length; k++) {
            sums[columns[k]] += factor * weights[k];
        }
    }

    public double valueAt(double[] point) {
        return linearAt(point) + (formula == null ? 0 : formula.valueAt(point));
    }

    public boolean reads(int column) {
        return Arrays.stream(columns).anyMatch(own -> own == column);
    }

    /** 0 for a column that it does not read. */
    public double weightOf(int column) {
        return IntStream.range(0, columns.length)
                .filter(k -> columns[k] == column)
                .mapToDouble(k -> weights[k])
                .sum();
    }

    /** The size of its larger limit; 0 if it has none, or only rounding is left of it. */
    public double limitSize() {
        double size = Math.max(Double.isFinite(low) ? Math.abs(low) : 0, Double.isFinite(high) ? Math.abs(high) : 0);
        return Residual.countsAsZero(size, largestWeight()) ? 0 : size;
    }

    public double largestWeight() {
        double largest = 0;
        for (double weight : weights) {
            largest = Math.max(largest, Math.abs(weight));
        }
        return largest;
    }

    /** The share of the recheck's tolerance that engines may use, so that what they accept passes that too. */
    public static final double STRICTNESS = 0.5;

    /** How far the sum lies above a limit. */
    public Residual residual(double[] point, double limit) {
        Residual residual = new Residual(limit);
        for (int k = 0; k < columns.length; k++) {
            residual.term(weights[k], point[columns[k]]);
        }
        if (formula != null) {
            residual.formula(formula::valueAt, point);
        }
        return residual;
    }

    /** With the terms of fixed columns moved into the limits, exactly. */
    public Constraint withoutFixed(List<Column> all) {
        int[] open = IntStream.range(0, columns.length)
                .filter(k -> !all.get(columns[k]).isFixed())
                .toArray();
        if (open.length == columns.length) {
            return this;
        }
        boolean settled = open.length == 0 && formula == null;
        return new Constraint(
                Arrays.stream(open).map(k -> columns[k]).toArray(),
                Arrays.stream(open).mapToDouble(k -> weights[k]).toArray(),
                formula,
                remainder(all, low, settled ? -1 : 0),
                remainder(all, high, settled ? 1 : 0));
    }

    /** With nothing left to vary, the limit gives way by the recheck's tolerance, in the direction {@code give}. */
    private double remainder(List<Column> all, double limit, int give) {
        if (Double.isInfinite(limit)) {
            return limit;
        }
        Residual residual = new Residual(limit);
        IntStream.range(0, columns.length)
                .filter(k -> all.get(columns[k]).isFixed())
                .forEach(k -> residual.term(weights[k], all.get(columns[k]).low()));
        return give == 0 ? -residual.asTyped() : give * STRICTNESS * residual.tolerance() - residual.value();
    }

    public boolean holdsAt(double[] point) {
        if (Double.isInfinite(low) && Double.isInfinite(high)) {
            return Double.isFinite(valueAt(point));
        }
        return keeps(point, high, 1) && keeps(point, low, -1);
    }

    private boolean keeps(double[] point, double limit, int sign) {
        if (Double.isInfinite(limit)) {
            return true;
        }
        Residual residual = residual(point, limit);
        return Double.isFinite(residual.value()) && sign * residual.value() <= STRICTNESS * residual.tolerance();
    }
}
