package leeway.anneal.chain;

import java.util.random.RandomGenerator;
import leeway.anneal.invariant.IntStack;
import leeway.numeric.Residual;

/**
 * A step that pushes others out of its way, as one job on a machine pushes the next. Each row that it breaks moves another
 * of its few columns, which may break further rows.
 */
final class Shove implements Move {
    private static final int MOST_PUSHES = 8;

    private final SearchState state;
    private final Move opening;
    private final boolean[] free;

    /** For each column, when it last moved. */
    private final long[] movedAt;

    private long clock;

    Shove(SearchState state, Move opening, boolean[] free) {
        this.state = state;
        this.opening = opening;
        this.free = free;
        movedAt = new long[free.length];
    }

    @Override
    public void propose(RandomGenerator random) {
        opening.propose(random);
        IntStack moved = state.movedColumns();
        long opened = ++clock;
        for (int k = 0; k < moved.size(); k++) {
            movedAt[moved.get(k)] = opened;
        }
        int pushesLeft = MOST_PUSHES;
        IntStack touched = state.touchedRows();
        state.settle();
        for (int k = 0; k < touched.size() && pushesLeft > 0; k++) {
            int row = touched.get(k);
            if (state.excess(row) != 0 && !state.wasBroken(row)) {
                pushesLeft--;
                if (!mend(row, opened)) {
                    return;
                }
            }
        }
    }

    /** The column that has stood still longest gives way to the one that moved last. */
    private boolean mend(int row, long opened) {
        int mover = -1;
        int yielder = -1;
        for (int column : state.space().graph.fewColumnsOf(row)) {
            if (mover < 0 || movedAt[column] > movedAt[mover]) {
                mover = column;
            }
            if (free[column] && movedAt[column] != opened && (yielder < 0 || movedAt[column] < movedAt[yielder])) {
                yielder = column;
            }
        }
        if (yielder < 0 || yielder == mover) {
            return false;
        }
        movedAt[yielder] = ++clock;
        double excess = Math.abs(state.excess(row));
        double from = state.at(yielder);
        double step = shift(yielder, from, Math.copySign(excess, from - state.at(mover)));
        double gain = excess - Math.abs(state.excess(row));
        if (state.excess(row) != 0 && gain != 0) {
            // The secant's step.
            shift(yielder, from, step * excess / gain);
        }
        return state.excess(row) == 0;
    }

    private double shift(int column, double from, double step) {
        boolean whole = state.space().columns[column].whole();
        state.move(column, from + (whole ? Math.copySign(Math.ceil(Math.abs(step) - Residual.ABSOLUTE), step) : step));
        state.settle();
        return state.at(column) - from;
    }
}
