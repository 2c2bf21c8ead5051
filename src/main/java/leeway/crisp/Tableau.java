package leeway.crisp;

import java.util.Arrays;
import leeway.runtime.Budget;
import leeway.runtime.Caps;

/**
 * A dense simplex tableau. Its quantities are the columns, numbered from 0, and then the constraints' sums. As many of
 * them as there are columns are non-basic and serve as coordinates; the basic ones follow from those.
 */
public final class Tableau {
    /** Smaller entries of a scaled programme are rounding errors. */
    public static final double NOISE = 1e-11;

    /** How near a limit rounding leaves a value that should be on it. */
    private static final double SNAP_TOLERANCE = 1e-13;

    /** Above this many entries, a run of pivots takes long enough to have to watch the time. */
    private static final long WATCHED_ENTRIES = 100_000;

    private final Budget budget;
    private final double noise;

    private final Programme programme;
    /** For each non-basic quantity, how fast each basic quantity changes along it. */
    private final double[][] effects;

    private final int[] nonBasics;
    private final int[] basics;
    private final double[] lows;
    private final double[] highs;
    private int pivotsSinceRebuild;
    private long pivots;

    /** Starts with the columns as non-basic. */
    public Tableau(Programme programme, Budget budget, double noise) {
        this.programme = programme;
        this.budget = budget;
        this.noise = noise;
        int width = programme.width();
        effects = new double[width][programme.height()];
        nonBasics = new int[width];
        basics = new int[programme.height()];
        lows = new double[width + basics.length];
        highs = new double[lows.length];
        for (int q = 0; q < lows.length; q++) {
            lows[q] = programme.low(q);
            highs[q] = programme.high(q);
        }
        reset();
    }

    /** Whether a programme's tableau is small enough to be built at all. */
    public static boolean fits(Programme programme) {
        return programme.entryCount()
                <= Math.min(Caps.TABLEAU_ENTRIES, Runtime.getRuntime().maxMemory() / Double.BYTES / 4);
    }

    private void reset() {
        for (int a = 0; a < nonBasics.length; a++) {
            nonBasics[a] = a;
            Arrays.fill(effects[a], 0);
        }
        for (int d = 0; d < basics.length; d++) {
            basics[d] = nonBasics.length + d;
            Constraint row = programme.constraints().get(d);
            for (int k = 0; k < row.columns().length; k++) {
                effects[row.columns()[k]][d] += row.weights()[k];
            }
        }
    }

    public int nonBasicCount() {
        return nonBasics.length;
    }

    public int basicCount() {
        return basics.length;
    }

    public int quantityCount() {
        return lows.length;
    }

    /** The quantity at this position among the non-basic ones. */
    public int nonBasic(int position) {
        return nonBasics[position];
    }

    public int basic(int position) {
        return basics[position];
    }

    /** The live array, for reading only: inner loops cannot afford a copy. */
    public double[] effectsOf(int nonBasic) {
        return effects[nonBasic];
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

    /** Exchanges the non-basic and the basic quantity at these positions. Throws {@link leeway.runtime.OutOfTime} if the time is up. */
    public void pivot(int nonBasic, int basic) {
        if (programme.entryCount() > WATCHED_ENTRIES) {
            budget.check();
        }
        double[] pivotColumn = effects[nonBasic];
        double inverse = 1 / pivotColumn[basic];
        for (int d = 0; d < pivotColumn.length; d++) {
            pivotColumn[d] *= inverse;
        }
        for (int a = 0; a < effects.length; a++) {
            double factor = effects[a][basic];
            if (a != nonBasic && factor != 0) {
                addMultiple(effects[a], -factor, pivotColumn);
                effects[a][basic] = -factor * inverse;
            }
        }
        pivotColumn[basic] = inverse;
        int entering = basics[basic];
        basics[basic] = nonBasics[nonBasic];
        nonBasics[nonBasic] = entering;
        pivotsSinceRebuild++;
        pivots++;
    }

    /** An entry that is safely above the noise. */
    public double smallestPivot() {
        return 1e3 * noise;
    }

    public long pivotCount() {
        return pivots;
    }

    /** A loop of its own, so that the JIT compiles it early and vectorises it. */
    public static void addMultiple(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    public boolean[] nonBasicFlags() {
        boolean[] flags = new boolean[lows.length];
        for (int quantity : nonBasics) {
            flags[quantity] = true;
        }
        return flags;
    }

    /** Starts afresh from the programme, with the flagged quantities as non-basic as far as they are independent. */
    public void rebuild(boolean[] wanted) {
        reset();
        for (int a = 0; a < nonBasics.length; a++) {
            if (wanted[a]) {
                continue;
            }
            int best = -1;
            double largest = smallestPivot() / 10;
            for (int d = 0; d < basics.length; d++) {
                if (wanted[basics[d]] && Math.abs(effects[a][d]) > largest) {
                    largest = Math.abs(effects[a][d]);
                    best = d;
                }
            }
            if (best >= 0) {
                pivot(a, best);
            }
        }
        dropNoise();
        pivotsSinceRebuild = 0;
    }

    /** Whether enough pivots have piled up their rounding errors for a rebuild to be worth its cost. */
    public boolean isWorn() {
        return pivotsSinceRebuild > 100 + 3 * Math.min(nonBasics.length, basics.length);
    }

    public void dropNoise() {
        for (double[] column : effects) {
            for (int d = 0; d < column.length; d++) {
                if (Math.abs(column[d]) < noise) {
                    column[d] = 0;
                }
            }
        }
    }

    /** The slope along each non-basic quantity of a weighted sum of the quantities. Weights that are left out are 0. */
    public double[] reducedCosts(double[] weights) {
        double[] all = Arrays.copyOf(weights, lows.length);
        int[] weighted = new int[basics.length];
        int count = 0;
        for (int d = 0; d < basics.length; d++) {
            if (all[basics[d]] != 0) {
                weighted[count++] = d;
            }
        }
        double[] slopes = new double[nonBasics.length];
        for (int a = 0; a < nonBasics.length; a++) {
            double slope = all[nonBasics[a]];
            double size = Math.abs(slope);
            for (int k = 0; k < count; k++) {
                double term = all[basics[weighted[k]]] * effects[a][weighted[k]];
                slope += term;
                size += Math.abs(term);
            }
            slopes[a] = Math.abs(slope) < noise * size ? 0 : slope;
        }
        return slopes;
    }

    /** Sets the basic quantities in {@code values} from the non-basic ones, refined once against the programme itself. */
    public void complete(double[] values) {
        double[] sums = new double[basics.length];
        for (int a = 0; a < nonBasics.length; a++) {
            if (values[nonBasics[a]] != 0) {
                addMultiple(sums, values[nonBasics[a]], effects[a]);
            }
        }
        storeBasics(sums, values);
        for (int a = 0; a < nonBasics.length; a++) {
            if (nonBasics[a] >= nonBasics.length) {
                double residual = values[nonBasics[a]]
                        - programme
                                .constraints()
                                .get(nonBasics[a] - nonBasics.length)
                                .linearAt(values);
                addMultiple(sums, residual, effects[a]);
            }
        }
        storeBasics(sums, values);
        for (int quantity : basics) {
            if (quantity >= nonBasics.length) {
                values[quantity] =
                        programme.constraints().get(quantity - nonBasics.length).linearAt(values);
            }
        }
    }

    private void storeBasics(double[] sums, double[] values) {
        for (int d = 0; d < basics.length; d++) {
            values[basics[d]] = sums[d];
        }
    }

    /** How every quantity changes when one non-basic quantity moves by {@code step}. */
    public double[] direction(int nonBasic, double step) {
        double[] direction = new double[lows.length];
        direction[nonBasics[nonBasic]] = step;
        for (int d = 0; d < basics.length; d++) {
            direction[basics[d]] = Math.abs(effects[nonBasic][d]) < noise ? 0 : step * effects[nonBasic][d];
        }
        return direction;
    }

    /** Puts the columns that rounding has left just off a limit on that limit. */
    public void snap(double[] values) {
        for (int q = 0; q < nonBasics.length; q++) {
            double limit = nearerLimit(q, values[q]);
            if (Math.abs(limit - values[q]) < SNAP_TOLERANCE * (1 + Math.abs(limit))) {
                values[q] = limit;
            }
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
