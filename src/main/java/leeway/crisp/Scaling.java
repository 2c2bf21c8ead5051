package leeway.crisp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Geometric scaling by powers of two, which makes the engines blind to units and adds no rounding error. */
public final class Scaling {
    private static final int PASSES = 4;

    private static final double AS_GOOD_AS_ZERO = 1e-12;
    private static final double AS_GOOD_AS_NONE = 1e20;
    private static final double UNEVEN = 1e5;

    private final Programme original;
    private final double[] rowFactors;
    private final double[] columnUnits;
    private final double costFactor;

    /** Scales a programme without formulas. Whole-number columns keep their unit. */
    public Scaling(Programme original) {
        this.original = original;
        rowFactors = new double[original.height()];
        columnUnits = new double[original.width()];
        Arrays.fill(columnUnits, 1);
        for (int pass = 0; pass < PASSES; pass++) {
            balanceRows();
            balanceColumns();
        }
        balanceRows();
        if (original.columns().stream().noneMatch(Column::whole)) {
            centreLimitsOnOne();
        }
        double largest = 0;
        for (int j = 0; j < columnUnits.length; j++) {
            largest = Math.max(largest, Math.abs(original.cost().weights()[j] * columnUnits[j]));
        }
        costFactor = largest > 0 && original.cost().curves().isEmpty() ? powerOfTwo(1 / largest) : 1;
    }

    private void balanceRows() {
        for (int i = 0; i < rowFactors.length; i++) {
            Constraint row = original.constraints().get(i);
            double exponents = 0;
            int count = 0;
            for (int k = 0; k < row.columns().length; k++) {
                if (row.weights()[k] != 0) {
                    exponents += Math.getExponent(row.weights()[k] * columnUnits[row.columns()[k]]);
                    count++;
                }
            }
            rowFactors[i] = inverseOfMean(exponents, count);
        }
    }

    private void balanceColumns() {
        double[] exponents = new double[columnUnits.length];
        int[] counts = new int[columnUnits.length];
        for (int i = 0; i < rowFactors.length; i++) {
            Constraint row = original.constraints().get(i);
            for (int k = 0; k < row.columns().length; k++) {
                if (row.weights()[k] != 0) {
                    exponents[row.columns()[k]] += Math.getExponent(row.weights()[k] * rowFactors[i]);
                    counts[row.columns()[k]]++;
                }
            }
        }
        Arrays.setAll(columnUnits, j -> original.columns().get(j).whole() ? 1 : inverseOfMean(exponents[j], counts[j]));
    }

    /** Balancing leaves one factor free. It is spent on making a typical limit about 1. */
    private void centreLimitsOnOne() {
        double[] limits = new double[2 * rowFactors.length];
        int count = 0;
        for (int i = 0; i < rowFactors.length; i++) {
            Constraint row = original.constraints().get(i);
            for (double limit : new double[] {row.low(), row.high()}) {
                if (Math.abs(limit * rowFactors[i]) > AS_GOOD_AS_ZERO && Math.abs(limit) < AS_GOOD_AS_NONE) {
                    limits[count++] = Math.abs(limit * rowFactors[i]);
                }
            }
        }
        Arrays.sort(limits, 0, count);
        double typical = count == 0 ? 1 : powerOfTwo(limits[(count - 1) / 2]);
        Arrays.setAll(rowFactors, i -> rowFactors[i] / typical);
        Arrays.setAll(columnUnits, j -> columnUnits[j] * typical);
    }

    private static double inverseOfMean(double exponents, int count) {
        return count == 0 ? 1 : Math.scalb(1.0, (int) -Math.round(exponents / count));
    }

    private static double powerOfTwo(double value) {
        return Math.scalb(1.0, Math.getExponent(value));
    }

    /** Whether the original's coefficients span so many orders of magnitude that scaling may not even them out. */
    public boolean isUneven() {
        DoubleSummaryStatistics sizes = original.constraints().stream()
                .flatMapToDouble(row -> Arrays.stream(row.weights()))
                .map(Math::abs)
                .filter(size -> size > 0)
                .summaryStatistics();
        return sizes.getMax() > UNEVEN * sizes.getMin();
    }

    public Programme scaled() {
        List<Column> columns = new ArrayList<>();
        double[] costs = new double[columnUnits.length];
        for (int j = 0; j < costs.length; j++) {
            Column column = original.columns().get(j);
            columns.add(column.between(column.low() / columnUnits[j], column.high() / columnUnits[j]));
            costs[j] = original.cost().weights()[j] * columnUnits[j] * costFactor;
        }
        List<Constraint> rows = new ArrayList<>();
        for (int i = 0; i < rowFactors.length; i++) {
            Constraint row = original.constraints().get(i);
            double[] weights = new double[row.columns().length];
            for (int k = 0; k < weights.length; k++) {
                weights[k] = row.weights()[k] * rowFactors[i] * columnUnits[row.columns()[k]];
            }
            rows.add(new Constraint(
                    row.columns(), weights, null, row.low() * rowFactors[i], row.high() * rowFactors[i]));
        }
        List<Cost.Curve> curves = new ArrayList<>();
        for (Cost.Curve curve : original.cost().curves()) {
            double unit = columnUnits[curve.column()];
            curves.add(new Cost.Curve(curve.column(), value -> curve.cost().applyAsDouble(value * unit)));
        }
        return new Programme(columns, rows, new Cost(costs, curves, null), List.of());
    }

    /** A point or a ray of the scaled programme, in the original units. */
    public double[] unscale(double[] point) {
        double[] unscaled = new double[columnUnits.length];
        Arrays.setAll(unscaled, j -> point[j] * columnUnits[j]);
        return unscaled;
    }

    public double rowFactor(int constraint) {
        return rowFactors[constraint];
    }

    public double costFactor() {
        return costFactor;
    }
}
