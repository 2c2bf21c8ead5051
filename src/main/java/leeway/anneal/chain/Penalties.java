package leeway.anneal.chain;

import leeway.anneal.invariant.InvariantGraph;
import leeway.numeric.Residual;

/**
 * What a chain pays for breaking each row. The penalties rise and fall together, so that it breaks a few rows while it is hot and
 * about one at the end: it can cross a limit and come back. A row that stays broken also pays more of its own for a while.
 */
final class Penalties {
    /** For a row in units of 1 or more. It is well within what the recheck allows. */
    private static final double TOLERANCE = Residual.ABSOLUTE / 100;

    /** The rounding of a sum's terms, as a share of its limit. */
    private static final double ROUNDING = 1e-13;

    /** The share of the rows that may be broken at first, and the number at the end. */
    private static final double FIRST_BROKEN_SHARE = 0.05;

    private static final double LAST_BROKEN = 0.6;

    /** That number is reached at this share of the cooling, while the chain can still move enough to mend a row. */
    private static final double STRICT_FROM = 0.6;

    /** The most that one look changes the common factor by, and that factor's range. */
    private static final double STEP = 1.03;

    private static final double LEAST_FACTOR = 0.01;
    private static final double MOST_FACTOR = 1e9;

    /** From this factor on, it is not the cost that keeps a frozen chain from mending its rows. */
    private static final double OVERWHELMING = 100;

    /** What a look adds to the own factor of a broken row, and how much of all such the next look keeps. */
    private static final double OWN_STEP = 0.1;

    private static final double OWN_MEMORY = 0.98;

    private final SearchSpace space;

    /** Each row's limits, once its auxiliary has given all that it can. */
    private final double[] lows;

    private final double[] highs;
    private final double[] tolerances;

    /** Between these a row pays nothing. */
    private final double[] freeLows;

    private final double[] freeHighs;
    private final double[] firstWeights;
    private final double[] ownFactors;
    private final double[] weights;
    private double commonFactor = 1;
    private boolean hasCost;

    Penalties(SearchSpace space) {
        this.space = space;
        int height = space.rows.length;
        lows = new double[height];
        highs = new double[height];
        tolerances = new double[height];
        freeLows = new double[height];
        freeHighs = new double[height];
        firstWeights = new double[height];
        ownFactors = new double[height];
        weights = new double[height];
        for (int row = 0; row < height; row++) {
            lows[row] = space.rows[row].low();
            highs[row] = space.rows[row].high();
            InvariantGraph.Give give = space.graph.giveOf(row);
            if (give != null) {
                double[] givingSide = give.weight() < 0 ? highs : lows;
                givingSide[row] = give.limitAt(space.columns[give.auxiliary()].high());
            }
            setTolerance(row, 1);
        }
    }

    /** A row that moves by less than 1 is held more closely, in proportion. */
    private void setTolerance(int row, double typicalShift) {
        tolerances[row] = TOLERANCE * Math.min(1, typicalShift) + ROUNDING * space.rows[row].limitSize();
        freeLows[row] = Math.max(-Double.MAX_VALUE, lows[row] - tolerances[row]);
        freeHighs[row] = Math.min(Double.MAX_VALUE, highs[row] + tolerances[row]);
    }

    /** Prices a typical move past each limit at what a typical move does to the cost. */
    void begin(Probe probe) {
        hasCost = probe.sawCostChange();
        double[] units = probe.shifts().units();
        for (int row = 0; row < weights.length; row++) {
            setTolerance(row, probe.shifts().typical(row));
            firstWeights[row] = probe.typicalChange() / units[row];
            ownFactors[row] = 1;
            weights[row] = firstWeights[row];
        }
    }

    /** Makes the steep rows pay from a level of their auxiliary on. */
    void holdSteepRows(MaxMinSplit split, double level) {
        for (int row = 0; row < weights.length; row++) {
            InvariantGraph.Give give = space.graph.giveOf(row);
            if (give != null && split.isSteep(row, give)) {
                double[] givingSide = give.weight() < 0 ? freeHighs : freeLows;
                givingSide[row] = give.limitAt(level) - Math.signum(give.weight()) * tolerances[row];
            }
        }
    }

    /** {@code progress} goes from 0 to 1. */
    void adapt(SearchState state, double progress, boolean isFrozen) {
        double firstBroken = Math.max(LAST_BROKEN, FIRST_BROKEN_SHARE * weights.length);
        double wanted = firstBroken * StrictMath.pow(LAST_BROKEN / firstBroken, Math.min(1, progress / STRICT_FROM));
        double tooMany = Math.min(1, state.payingCount() / wanted - 1);
        boolean mustThaw = isFrozen && (!hasCost || commonFactor > OVERWHELMING);
        commonFactor *= StrictMath.pow(STEP, mustThaw ? -1 : tooMany);
        commonFactor = Math.max(hasCost ? LEAST_FACTOR : 0, Math.min(MOST_FACTOR, commonFactor));
        for (int row = 0; row < weights.length; row++) {
            ownFactors[row] = 1 + (ownFactors[row] - 1) * OWN_MEMORY + (isFree(row, state.sum(row)) ? 0 : OWN_STEP);
            weights[row] = firstWeights[row] * commonFactor * ownFactors[row];
        }
    }

    boolean isFree(int row, double sum) {
        return sum >= freeLows[row] && sum <= freeHighs[row];
    }

    boolean isBroken(int row, double sum) {
        return excess(row, sum) != 0;
    }

    /** How far a sum lies above the row's limits, or below them if negative. An error counts as 0. */
    double excess(int row, double sum) {
        if (!Double.isFinite(sum)) {
            return 0;
        } else if (sum > highs[row] + tolerances[row]) {
            return sum - highs[row];
        }
        return sum < lows[row] - tolerances[row] ? sum - lows[row] : 0;
    }

    double of(int row, double sum) {
        if (isFree(row, sum) || !Double.isFinite(sum)) {
            return 0;
        }
        return weights[row] * Math.max(sum - freeHighs[row], freeLows[row] - sum);
    }
}
