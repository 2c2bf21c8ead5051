package leeway.anneal.chain;

import java.util.random.RandomGenerator;

/**
 * Hands the values of some columns round, as when two people change teams. Every label keeps its count, which a step of one
 * column would break.
 */
final class ValueExchange implements Move {
    private static final int TRIES = 8;

    private final SearchState state;
    private final int[] columns;
    private final int[] ring;

    /** It exchanges the values of so many of the columns at once. */
    ValueExchange(SearchState state, int[] columns, int count) {
        this.state = state;
        this.columns = columns;
        ring = new int[count];
    }

    @Override
    public void propose(RandomGenerator random) {
        ring[0] = columns[random.nextInt(columns.length)];
        double first = state.at(ring[0]);
        for (int k = 1; k < ring.length; k++) {
            ring[k] = withOtherValue(state.at(ring[k - 1]), random);
        }
        for (int k = 1; k < ring.length; k++) {
            state.move(ring[k - 1], state.at(ring[k]));
        }
        state.move(ring[ring.length - 1], first);
    }

    private int withOtherValue(double value, RandomGenerator random) {
        int column = columns[random.nextInt(columns.length)];
        for (int tries = 1; tries < TRIES && state.at(column) == value; tries++) {
            column = columns[random.nextInt(columns.length)];
        }
        return column;
    }
}
