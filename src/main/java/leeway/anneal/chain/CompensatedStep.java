package leeway.anneal.chain;

import java.util.random.RandomGenerator;
import leeway.anneal.invariant.IntStack;
import leeway.crisp.Constraint;
import leeway.graph.Affine.Terms;
import leeway.numeric.Residual;

/** A step that other columns make up for, so that a chain can move along an equality or a tight limit. */
record CompensatedStep(SearchState state, TunedStep step, boolean[] partners, boolean paired, boolean repairs)
        implements Move {
    private static final int PARTNER_TRIES = 12;
    private static final int MOST_REPAIRS = 5;

    @Override
    public void propose(RandomGenerator random) {
        double size = step.take(random);
        Terms rows = state.space().rowsOfColumn[step.column()];
        if (paired && rows.slots().length > 0) {
            int k = random.nextInt(rows.slots().length);
            shift(rows.slots()[k], -size * rows.weights()[k], false, random);
        }
        int left = repairs ? 1 + random.nextInt(MOST_REPAIRS) : 0;
        while (left > 0 && repair(random)) {
            left--;
        }
    }

    /** Mends one of the broken rows that this move has touched. */
    private boolean repair(RandomGenerator random) {
        state.settle();
        IntStack touched = state.touchedRows();
        int offset = touched.size() == 0 ? 0 : random.nextInt(touched.size());
        for (int k = 0; k < touched.size(); k++) {
            int row = touched.get((k + offset) % touched.size());
            double excess = state.excess(row);
            if (excess != 0) {
                return shift(
                        row,
                        -excess,
                        state.space().rows[row].low() < state.space().rows[row].high(),
                        random);
            }
        }
        return false;
    }

    /** Moves some other column of the row so that its sum changes by so much, or by {@code atLeast} that. */
    private boolean shift(int row, double change, boolean atLeast, RandomGenerator random) {
        Constraint constraint = state.space().rows[row];
        for (int i = 0; i < PARTNER_TRIES && constraint.columns().length > 0; i++) {
            int k = random.nextInt(constraint.columns().length);
            int partner = constraint.columns()[k];
            double size = change / constraint.weights()[k];
            if (!partners[partner] || state.at(partner) != state.before(partner) || !Double.isFinite(size)) {
                continue;
            }
            if (state.space().columns[partner].whole()) {
                double wholeSize = atLeast
                        ? Math.ceil(Math.abs(size) - Residual.ABSOLUTE)
                        : Math.floor(Math.abs(size) + random.nextDouble());
                size = Math.copySign(Math.max(1, wholeSize), size);
            }
            if (state.move(partner, state.at(partner) + size) != 0) {
                return true;
            }
        }
        return false;
    }
}
