package leeway.anneal.chain;

import java.util.random.RandomGenerator;
import leeway.Outcome;
import leeway.crisp.Column;

/** Moves one column by about its own reach, which is tuned so that a third of its steps are accepted (after Corana, 1987). */
final class TunedStep implements Move {
    private static final double LONGEST = 1e15;
    private static final double SHORTEST = 1e-14;

    /** One growth makes up for two shrinkages. */
    private static final double GROWTH = 1.2;

    private static final double SHRINKAGE = 0.91;

    private final SearchState state;
    private final int[] movable;
    private final double[] reach;
    private int column;

    TunedStep(SearchState state, int[] movable, double[] firstReach) {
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
        Column limits = state.space().columns[column];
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
    public void learn(Outcome outcome) {
        Column limits = state.space().columns[column];
        double shortest = limits.whole() ? 1 : SHORTEST;
        double longest = Math.min(limits.high() - limits.low(), LONGEST);
        double tuned = reach[column] * (outcome == Outcome.UNDONE ? SHRINKAGE : GROWTH);
        reach[column] = Math.max(shortest, Math.min(longest, tuned));
    }
}
