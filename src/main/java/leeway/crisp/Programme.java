package leeway.crisp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import leeway.numeric.ExactSum;

/**
 * A crisp minimisation, which is all that an engine sees. Engines keep it, so its lists and arrays must never be changed.
 *
 * @param orderings groups of columns that share out the numbers from 1 to the group's size
 */
public record Programme(List<Column> columns, List<Constraint> constraints, Cost cost, List<List<Integer>> orderings) {
    /** A direction may rise in a row, or must fall in cost, by this share of its own terms. */
    private static final double RAY_TOLERANCE = 1e-13;

    public int width() {
        return columns.size();
    }

    public int height() {
        return constraints.size();
    }

    /** The entries that its dense tableau would have. */
    public long entryCount() {
        return (long) width() * height();
    }

    public long coefficientCount() {
        return constraints.stream().mapToLong(row -> row.columns().length).sum();
    }

    /** The lower limit of a quantity: a column or, numbered on from those, a constraint. */
    public double low(int quantity) {
        return quantity < width()
                ? columns.get(quantity).low()
                : constraints.get(quantity - width()).low();
    }

    public double high(int quantity) {
        return quantity < width()
                ? columns.get(quantity).high()
                : constraints.get(quantity - width()).high();
    }

    /** The lower limit of every quantity. */
    public double[] lows() {
        double[] lows = new double[width() + height()];
        Arrays.setAll(lows, this::low);
        return lows;
    }

    public double[] highs() {
        double[] highs = new double[width() + height()];
        Arrays.setAll(highs, this::high);
        return highs;
    }

    /** What is left of each column's cost once the constraints are paid their duals. */
    public double[] reducedCosts(double[] costs, double[] duals) {
        ExactSum[] sums = new ExactSum[costs.length];
        Arrays.setAll(sums, j -> new ExactSum().add(costs[j]));
        for (int i = 0; i < duals.length; i++) {
            Constraint row = constraints.get(i);
            if (duals[i] == 0) {
                continue;
            }
            for (int k = 0; k < row.columns().length; k++) {
                sums[row.columns()[k]].add(-duals[i], row.weights()[k]);
            }
        }
        double[] reduced = new double[sums.length];
        Arrays.setAll(reduced, j -> sums[j].value());
        return reduced;
    }

    /** A constraint that is false by itself, which takes no solver to see. */
    public Optional<Solution> plainConflict() {
        return IntStream.range(0, height())
                .filter(i -> Divisibility.rulesOut(this, constraints.get(i)))
                .boxed()
                .findFirst()
                .map(i -> new Solution.Infeasible(List.of(i)));
    }

    public boolean hasFormulas() {
        return cost.formula() != null || constraints.stream().anyMatch(row -> row.formula() != null);
    }

    public boolean hasWholeNumbers() {
        return columns.stream().anyMatch(column -> column.whole() && !column.isFixed());
    }

    public Programme withColumns(List<Column> others) {
        return new Programme(others, constraints, cost, orderings);
    }

    public Programme withConstraints(List<Constraint> others) {
        return new Programme(columns, others, cost, orderings);
    }

    /** Whether two linear programmes are one, but for the limits of their constraints. */
    public boolean differsOnlyInLimitsFrom(Programme other) {
        if (height() != other.height()
                || !Arrays.equals(cost.weights(), other.cost.weights())
                || !columns.equals(other.columns)) {
            return false;
        }
        for (int i = 0; i < height(); i++) {
            Constraint row = constraints.get(i);
            Constraint twin = other.constraints.get(i);
            if (!Arrays.equals(row.columns(), twin.columns()) || !Arrays.equals(row.weights(), twin.weights())) {
                return false;
            }
        }
        return true;
    }

    /** The same limits, with any point as good as any other. */
    public Programme withoutCost() {
        return new Programme(columns, constraints, Cost.linear(new double[width()]), orderings);
    }

    /** The same programme with fractions allowed. */
    public Programme relaxed() {
        List<Column> fractions = new ArrayList<>(width());
        for (Column column : columns) {
            fractions.add(column.whole() ? new Column(column.low(), column.high(), false, column.auxiliary()) : column);
        }
        return withColumns(fractions);
    }

    /** What is left to decide once the whole numbers are those of {@code point}. */
    public Programme withWholeNumbersOf(double[] point) {
        List<Column> fixed = new ArrayList<>(columns);
        for (int j = 0; j < width(); j++) {
            if (columns.get(j).whole()) {
                double value = columns.get(j).nearest(point[j]);
                fixed.set(j, new Column(value, value, false, false));
            }
        }
        return withColumns(fixed).withoutFixed();
    }

    /** The same points, and the same constraints in the same order, but with no term for a fixed column. */
    public Programme withoutFixed() {
        if (columns.stream().noneMatch(Column::isFixed)) {
            return this;
        }
        return withConstraints(
                constraints.stream().map(row -> row.withoutFixed(columns)).toList());
    }

    /** The nearest point that the columns allow. Columns that {@code point} lacks start from 0. */
    public double[] nearest(double[] point) {
        double[] allowed = Arrays.copyOf(point, width());
        Arrays.setAll(allowed, j -> columns.get(j).nearest(allowed[j]));
        return allowed;
    }

    /** Whether a point that the columns allow meets every constraint and has a cost. */
    public boolean holdsAt(double[] point) {
        for (Constraint constraint : constraints) {
            if (!constraint.holdsAt(point)) {
                return false;
            }
        }
        return Double.isFinite(cost.at(point));
    }

    /** What the columns' own limits allow. Nothing is known of a cost that is not linear. */
    public double leastConceivableCost() {
        if (cost.formula() != null || !cost.curves().isEmpty()) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] weights = cost.weights();
        return IntStream.range(0, weights.length)
                .filter(j -> weights[j] != 0)
                .mapToDouble(j -> weights[j] * (weights[j] > 0 ? low(j) : high(j)))
                .sum();
    }

    /** The steps of at most 1 a column that could be repeated for ever without meeting a limit. */
    public Programme openDirections() {
        List<Column> steps = new ArrayList<>();
        for (Column column : columns) {
            double down = Double.isFinite(column.low()) ? 0 : -1;
            double up = Double.isFinite(column.high()) ? 0 : 1;
            steps.add(new Column(down, up, false, false));
        }
        List<Constraint> rates = new ArrayList<>();
        for (Constraint row : constraints) {
            double low = Double.isFinite(row.low()) ? 0 : row.low();
            double high = Double.isFinite(row.high()) ? 0 : row.high();
            rates.add(row.between(low, high));
        }
        return withColumns(steps).withConstraints(rates);
    }

    /** Whether following {@code ray} for ever lowers the cost of a linear programme and meets no limit. */
    public boolean fallsWithoutEndAlong(double[] ray) {
        Programme open = openDirections();
        double size = 0;
        for (int j = 0; j < width(); j++) {
            if (open.columns().get(j).nearest(Math.signum(ray[j])) != Math.signum(ray[j])) {
                return false;
            }
            size += Math.abs(cost.weights()[j] * ray[j]);
        }
        return open.constraints().stream().allMatch(row -> staysWithin(row, ray))
                && cost.at(ray) < -RAY_TOLERANCE * size;
    }

    /** Judged against the direction's own terms, since any rise at all, however faint, ends at a limit. */
    private static boolean staysWithin(Constraint row, double[] ray) {
        double margin = RAY_TOLERANCE
                * IntStream.range(0, row.columns().length)
                        .mapToDouble(k -> Math.abs(row.weights()[k] * ray[row.columns()[k]]))
                        .sum();
        double rate = row.residual(ray, 0).value();
        return rate >= row.low() - margin && rate <= row.high() + margin;
    }
}
