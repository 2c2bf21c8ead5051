package leeway.anneal.chain;

import leeway.anneal.invariant.IntStack;
import leeway.anneal.invariant.InvariantGraph;
import leeway.anneal.invariant.Propagator;
import leeway.numeric.Residual;
import org.jspecify.annotations.Nullable;

/** Where a Metropolis chain stands, and its energy there: the cost, plus penalties for the rows that it breaks. */
final class SearchState implements Propagator.RowWatcher {
    private final SearchSpace space;
    private final Propagator propagator;
    private final Penalties penalties;
    private final IntStack movedColumns = new IntStack();
    private final IntStack touchedRows = new IntStack();

    /** Of all rows. */
    private double penalty;

    private int broken;
    private int errors;
    private double keptPenalty;
    private int keptBroken;

    private @Nullable MaxMinSplit split;

    /** The rows are worked out in order, and from this one on the energy's cost is known. */
    private int firstRowAfterCost;

    /** Of the rows that have been worked out so far. The others can only add to it. */
    private double freshPenalty;

    private double ceiling;
    private double costToBeat;

    /** The formulas must have values at {@code start}. */
    SearchState(SearchSpace space, double[] start) {
        this.space = space;
        propagator = new Propagator(space.graph, space.programme.nearest(start));
        penalties = new Penalties(space);
        firstRowAfterCost = space.graph.costComesFirst() ? 0 : Integer.MAX_VALUE;
        reprice();
    }

    void split(MaxMinSplit newSplit) {
        split = newSplit;
        firstRowAfterCost = newSplit.lastGentleRow();
    }

    /** Call it whenever the penalties have changed. */
    void reprice() {
        penalty = 0;
        broken = 0;
        for (int row = 0; row < space.rows.length; row++) {
            penalty += penalties.of(row, sum(row));
            broken += isBroken(row) ? 1 : 0;
        }
        keep();
    }

    SearchSpace space() {
        return space;
    }

    Penalties penalties() {
        return penalties;
    }

    double at(int column) {
        return propagator.column(column);
    }

    double before(int column) {
        return propagator.keptColumn(column);
    }

    double[] point() {
        return propagator.point();
    }

    IntStack movedColumns() {
        return movedColumns;
    }

    IntStack touchedRows() {
        return touchedRows;
    }

    long work() {
        return propagator.work();
    }

    /** Moves a column as near to the value as it may go, and returns how far it went. */
    double move(int column, double value) {
        double allowed = space.columns[column].nearest(value);
        double step = allowed - at(column);
        put(column, allowed);
        return step;
    }

    /** The column must allow the value. */
    void put(int column, double value) {
        if (value != at(column)) {
            movedColumns.push(column);
            propagator.set(column, value);
        }
    }

    /** Works out what the moves have changed. Returns false if a formula has no value. */
    boolean settle() {
        return settleBelow(Double.POSITIVE_INFINITY, 0);
    }

    /** As {@link #settle}, but it gives up, and returns false, once the move can neither stay below the ceiling nor beat the best cost. */
    boolean settleBelow(double energyCeiling, double bestCost) {
        ceiling = energyCeiling;
        costToBeat = bestCost;
        freshPenalty = 0;
        return propagator.settle(this) && errors == 0 && Double.isFinite(cost());
    }

    @Override
    public boolean costChanged(double cost) {
        return split != null || cost < costToBeat || !(cost > ceiling);
    }

    @Override
    public boolean rowChanged(int row, double before, double after) {
        touchedRows.push(row);
        if (penalties.isFree(row, before) && penalties.isFree(row, after)) {
            return split == null || mayStayBelow(row);
        }
        double own = penalties.of(row, after);
        penalty += own - penalties.of(row, before);
        broken += (penalties.isBroken(row, after) ? 1 : 0) - (penalties.isBroken(row, before) ? 1 : 0);
        errors += (Double.isFinite(after) ? 0 : 1) - (Double.isFinite(before) ? 0 : 1);
        freshPenalty += own;
        return mayStayBelow(row);
    }

    private boolean mayStayBelow(int row) {
        if (row < firstRowAfterCost) {
            return true;
        }
        double cost = costOfEnergy();
        return (freshPenalty == 0 && cost < costToBeat) || !(cost + freshPenalty > ceiling);
    }

    double cost() {
        return propagator.cost();
    }

    /** The cost as the chain feels it, which in max-min may leave some rows to the penalties. */
    double costOfEnergy() {
        return split == null ? cost() : split.gentleCost(propagator);
    }

    double energy() {
        return costOfEnergy() + penalty;
    }

    boolean isValid() {
        return broken == 0;
    }

    int payingCount() {
        int count = 0;
        for (int row = 0; row < space.rows.length; row++) {
            count += penalties.isFree(row, sum(row)) ? 0 : 1;
        }
        return count;
    }

    boolean wasBroken(int row) {
        return penalties.isBroken(row, sumBefore(row));
    }

    private boolean isBroken(int row) {
        return penalties.isBroken(row, sum(row));
    }

    /** How far a row lies above its limits, or below them if negative, with its auxiliary as it was before the move. */
    double excess(int row) {
        InvariantGraph.Give give = space.graph.giveOf(row);
        if (give == null) {
            return penalties.excess(row, sum(row));
        }
        double beyond = sum(row) - give.limitAt(before(give.auxiliary()));
        return give.neededAt(sum(row)) > before(give.auxiliary()) + Residual.ABSOLUTE ? beyond : 0;
    }

    /** {@code progress} goes from 0 to 1. */
    void adaptPenalties(double bestCost, double progress, boolean isFrozen) {
        penalties.adapt(this, progress, isFrozen);
        if (split != null) {
            penalties.holdSteepRows(split, split.level(bestCost, progress));
        }
        reprice();
    }

    double sum(int row) {
        return propagator.row(row);
    }

    double sumBefore(int row) {
        return propagator.keptRow(row);
    }

    void keep() {
        propagator.keep();
        // Many small changes leave rounding behind.
        penalty = broken == 0 && split == null ? 0 : penalty;
        keptPenalty = penalty;
        keptBroken = broken;
        forgetMove();
    }

    void undo() {
        propagator.undo();
        penalty = keptPenalty;
        broken = keptBroken;
        forgetMove();
    }

    private void forgetMove() {
        errors = 0;
        movedColumns.clear();
        touchedRows.clear();
    }
}
