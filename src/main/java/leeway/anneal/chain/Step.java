package leeway.anneal.chain;

import java.util.random.RandomGenerator;
import leeway.crisp.Column;

/** Moves one column by about its own reach, which is tuned so that a third of its steps are accepted (after Corana, 1987). */
final class Step implements Move {
    private static final double LONGEST = 1e15;
    private static final double SHORTEST = 1e-14;

    private final SearchState state;
    private final int[] movable;
    private final double[] reach;
    private int column;

    Step(SearchState state, int[] movable, double[] firstReach) {
        this.state = state;
        this.movable = movable;
        reach = firstReach.clone();
    }

    @Override
    public void propose(RandomGenerator random) {
        take(random);
    }

    /** Returns how far {@link #column} went. */
    double take(RandomGenerator random) {
        column = movable[random.nextInt(movable.length)];
        Column limits = state.dependencies().columns[column];
        double value = state.at(column);
        double size = reach[column] * random.nextDouble() * (random.nextInt(8) == 0 ? 1 << random.nextInt(8) : 1);
        if (limits.whole()) {
            size = Math.floor(size) + 1;
        }
        boolean up = value <= limits.low() || (value < limits.high() && random.nextBoolean());
        return state.move(column, up ? value + size : value - size);
    }

    int column() {
        return column;
    }

    @Override
    public void learn(boolean accepted) {
        Column limits = state.dependencies().columns[column];
        reach[column] = Math.max(
                limits.whole() ? 1 : SHORTEST,
                Math.min(Math.min(limits.high() - limits.low(), LONGEST), reach[column] * (accepted ? 1.2 : 0.91)));
    }
}
