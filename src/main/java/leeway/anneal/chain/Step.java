package leeway.anneal.chain;

import java.util.random.RandomGenerator;
import leeway.crisp.Column;

/** Moves one column by about its own reach, which is tuned so that a third of its steps are accepted (after Corana, 1987). */
final class Step implements Move {
    private static final double LONGEST = 1e15;
    private static final double SHORTEST = 1e-14;

    /** One growth makes up for two shrinkages. */
    private static final double GROWTH = 1.2;

    private static final double SHRINKAGE = 0.91;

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
        double size = reach[column] * random.nextDouble();
        // Now and then a step is up to 128 times as long.
        if (random.nextInt(8) == 0) {
            size *= 1 << random.nextInt(8);
        }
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
        double shortest = limits.whole() ? 1 : SHORTEST;
        double longest = Math.min(limits.high() - limits.low(), LONGEST);
        double tuned = reach[column] * (accepted ? GROWTH : SHRINKAGE);
        reach[column] = Math.max(shortest, Math.min(longest, tuned));
    }
}
