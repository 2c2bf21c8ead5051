package leeway.anneal.chain;

import java.util.random.RandomGenerator;

/** Two labels exchange a few of their holders at once, as when two people of one team change places with two of another. */
record GroupExchange(SearchState state, int[] columns) implements Move {
    private static final int MOST_OF_EACH = 3;
    private static final int TRIES = 40;

    @Override
    public void propose(RandomGenerator random) {
        double one = state.at(columns[random.nextInt(columns.length)]);
        double other = state.at(columns[random.nextInt(columns.length)]);
        int going = 2 + random.nextInt(MOST_OF_EACH - 1);
        int coming = random.nextInt(4) == 0 ? going - 1 : going;
        for (int tries = 0; tries < TRIES * MOST_OF_EACH && going + coming > 0 && one != other; tries++) {
            int column = columns[random.nextInt(columns.length)];
            double label = state.at(column);
            if (label == one && going > 0 && state.before(column) == one) {
                state.move(column, other);
                going--;
            } else if (label == other && coming > 0 && state.before(column) == other) {
                state.move(column, one);
                coming--;
            }
        }
    }
}
