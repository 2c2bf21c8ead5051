package leeway.anneal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import leeway.anneal.invariant.IntStack;
import leeway.runtime.Budget;

/** Tries some moves from the start, and undoes them, to see what a typical one does to the cost and to each row. */
final class Probe {
    private static final int MOST_MOVES = 1000;
    private static final int FEWEST_MOVES = 30;
    private static final long MOST_WORK = 1_000_000;

    /** A change of less than this share of the cost is rounding. */
    private static final double NO_CHANGE = 1e-13;

    private final RowShifts shifts;
    private final List<Double> changes = new ArrayList<>();
    private final double cost;

    Probe(SearchState state, MoveMix moves, RandomGenerator random, Budget budget) {
        shifts = new RowShifts(state.space().programme);
        cost = state.costOfEnergy();
        long lastWork = state.work() + MOST_WORK;
        for (int i = 0; i < MOST_MOVES && (i < FEWEST_MOVES || state.work() < lastWork) && !budget.isUp(); i++) {
            moves.propose(random);
            double change = state.settle() ? Math.abs(state.costOfEnergy() - cost) : Double.NaN;
            if (change > NO_CHANGE * Math.abs(cost) && Double.isFinite(change)) {
                changes.add(change);
            }
            IntStack touched = state.touchedRows();
            for (int k = 0; k < touched.size(); k++) {
                int row = touched.get(k);
                shifts.add(row, Math.abs(state.sum(row) - state.sumBefore(row)));
            }
            state.undo();
        }
        changes.sort(null);
    }

    boolean sawCostChange() {
        return !changes.isEmpty();
    }

    double typicalChange() {
        return sawCostChange() ? changes.get(changes.size() / 2) : 0.1 * Math.max(1e-3, Math.abs(cost));
    }

    RowShifts shifts() {
        return shifts;
    }
}
