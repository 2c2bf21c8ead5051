package leeway.crisp;

import java.util.Arrays;

/**
 * A linear programme in a changeable system of coordinates. Its quantities are the columns, numbered from 0, and then
 * the constraints' sums. As many of them as there are columns serve as axes, and the rest depend on those.
 */
public final class Tableau {
    /** Smaller entries of a scaled programme are rounding errors. */
    private static final double NOISE = 1e-11;

    private final Programme programme;
    /** For each axis, how fast each dependent quantity changes along it. */
    private final double[][] effects;

    private final int[] axes;
    private final int[] dependents;
    private final double[] lows;
    private final double[] highs;
    private int swapsSinceRebuild;

    /** Starts with the columns as axes. */
    public Tableau(Programme programme) {
        this.programme = programme;
        int width = programme.width();
        effects = new double[width][programme.height()];
        axes = new int[width];
        dependents = new int[programme.height()];
        lows = new double[width + dependents.length];
        highs = new double[lows.length];
        for (int q = 0; q < lows.length; q++) {
            lows[q] = q < width
                    ? programme.columns().get(q).low()
                    : programme.constraints().get(q - width).low();
            highs[q] = q < width
                    ? programme.columns().get(q).high()
                    : programme.constraints().get(q - width).high();
        }
        reset();
    }

    private void reset() {
        for (int a = 0; a < axes.length; a++) {
            axes[a] = a;
            Arrays.fill(effects[a], 0);
        }
        for (int d = 0; d < dependents.length; d++) {
            dependents[d] = axes.length + d;
            Constraint row = programme.constraints().get(d);
            for (int k = 0; k < row.columns().length; k++) {
                effects[row.columns()[k]][d] += row.weights()[k];
            }
        }
    }

    public int axisCount() {
        return axes.length;
    }

    public int dependentCount() {
        return dependents.length;
    }

    public int quantityCount() {
        return lows.length;
    }

    /** The quantity that serves as this axis. */
    public int axis(int position) {
        return axes[position];
    }

    public int dependent(int position) {
        return dependents[position];
    }

    /** The live array, for reading only: inner loops cannot afford a copy. */
    public double[] effectsOf(int axis) {
        return effects[axis];
    }

    public double low(int quantity) {
        return lows[quantity];
    }

    public double high(int quantity) {
        return highs[quantity];
    }

    public boolean isFixed(int quantity) {
        return lows[quantity] == highs[quantity];
    }

    public void limit(int quantity, double low, double high) {
        lows[quantity] = low;
        highs[quantity] = high;
    }

    /** The finite limit that is nearer to the value, or the value itself if there is none. */
    public double nearerLimit(int quantity, double value) {
        double limit = value - lows[quantity] <= highs[quantity] - value ? lows[quantity] : highs[quantity];
        return Double.isFinite(limit) ? limit : value;
    }

    /** Makes a dependent quantity an axis, in place of the given one. */
    public void swap(int axis, int dependent) {
        double[] pivotColumn = effects[axis];
        double inverse = 1 / pivotColumn[dependent];
        for (int d = 0; d < pivotColumn.length; d++) {
            pivotColumn[d] *= inverse;
        }
        for (int a = 0; a < effects.length; a++) {
            double factor = effects[a][dependent];
            if (a != axis && factor != 0) {
                addMultiple(effects[a], -factor, pivotColumn);
                effects[a][dependent] = -factor * inverse;
            }
        }
        pivotColumn[dependent] = inverse;
        int entering = dependents[dependent];
        dependents[dependent] = axes[axis];
        axes[axis] = entering;
        swapsSinceRebuild++;
    }

    /** A loop of its own, so that the JIT compiles it early and vectorises it. */
    public static void addMultiple(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    public boolean[] axisFlags() {
        boolean[] flags = new boolean[lows.length];
        for (int quantity : axes) {
            flags[quantity] = true;
        }
        return flags;
    }

    /** Starts afresh from the programme, with the flagged quantities as axes as far as they are independent. */
    public void rebuild(boolean[] wanted) {
        reset();
        for (int a = 0; a < axes.length; a++) {
            int best = -1;
            double largest = 1e-9;
            for (int d = 0; !wanted[a] && d < dependents.length; d++) {
                if (wanted[dependents[d]] && Math.abs(effects[a][d]) > largest) {
                    largest = Math.abs(effects[a][d]);
                    best = d;
                }
            }
            if (best >= 0) {
                swap(a, best);
            }
        }
        dropNoise();
        swapsSinceRebuild = 0;
    }

    /** Whether enough swaps have piled up their rounding errors for a rebuild to be worth its cost. */
    public boolean isWorn() {
        return swapsSinceRebuild > 100 + 3 * Math.min(axes.length, dependents.length);
    }

    public void dropNoise() {
        for (double[] column : effects) {
            for (int d = 0; d < column.length; d++) {
                column[d] = Math.abs(column[d]) < NOISE ? 0 : column[d];
            }
        }
    }

    /** The slope along each axis of a weighted sum of the quantities. Weights that are left out are 0. */
    public double[] slopes(double[] weights) {
        double[] all = Arrays.copyOf(weights, lows.length);
        int[] weighted = new int[dependents.length];
        int count = 0;
        for (int d = 0; d < dependents.length; d++) {
            if (all[dependents[d]] != 0) {
                weighted[count++] = d;
            }
        }
        double[] slopes = new double[axes.length];
        for (int a = 0; a < axes.length; a++) {
            double slope = all[axes[a]];
            double size = Math.abs(slope);
            for (int k = 0; k < count; k++) {
                double term = all[dependents[weighted[k]]] * effects[a][weighted[k]];
                slope += term;
                size += Math.abs(term);
            }
            slopes[a] = Math.abs(slope) < NOISE * size ? 0 : slope;
        }
        return slopes;
    }

    /** Sets the dependent quantities in {@code values} from the axes, refined once against the programme itself. */
    public void complete(double[] values) {
        double[] sums = new double[dependents.length];
        for (int a = 0; a < axes.length; a++) {
            if (values[axes[a]] != 0) {
                addMultiple(sums, values[axes[a]], effects[a]);
            }
        }
        storeDependents(sums, values);
        for (int a = 0; a < axes.length; a++) {
            if (axes[a] >= axes.length) {
                double residual = values[axes[a]]
                        - programme.constraints().get(axes[a] - axes.length).linearAt(values);
                addMultiple(sums, residual, effects[a]);
            }
        }
        storeDependents(sums, values);
        for (int quantity : dependents) {
            if (quantity >= axes.length) {
                values[quantity] =
                        programme.constraints().get(quantity - axes.length).linearAt(values);
            }
        }
    }

    private void storeDependents(double[] sums, double[] values) {
        for (int d = 0; d < dependents.length; d++) {
            values[dependents[d]] = sums[d];
        }
    }

    /** How every quantity changes when one axis moves by {@code step}. */
    public double[] direction(int axis, double step) {
        double[] direction = new double[lows.length];
        direction[axes[axis]] = step;
        for (int d = 0; d < dependents.length; d++) {
            direction[dependents[d]] = Math.abs(effects[axis][d]) < NOISE ? 0 : step * effects[axis][d];
        }
        return direction;
    }

    /** Puts the columns that rounding has left a hair away from a limit on that limit. */
    public void snap(double[] values) {
        for (int q = 0; q < axes.length; q++) {
            double limit = nearerLimit(q, values[q]);
            values[q] = Math.abs(limit - values[q]) < 1e-13 * (1 + Math.abs(limit)) ? limit : values[q];
        }
    }

    /** Whether a value lies below (-1), within (0) or above (1) its limits, give or take a relative tolerance. */
    public int breach(int quantity, double value, double tolerance) {
        double margin = tolerance * (1 + Math.abs(value));
        if (value < lows[quantity] - margin) {
            return -1;
        }
        return value > highs[quantity] + margin ? 1 : 0;
    }
}
