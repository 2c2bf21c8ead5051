package leeway.anneal.chain;

import java.util.random.RandomGenerator;

/** Moves one column by any share of its span, from all of it to a five-hundredth. So a cold chain can still change basins. */
public record Leap(SearchState state, int[] movable, double[] spans) implements Move {
    private static final int HALVINGS = 9;

    @Override
    public void propose(RandomGenerator random) {
        int column = movable[random.nextInt(movable.length)];
        state.move(column, state.at(column) + size(spans[column], random));
    }

    public static double size(double span, RandomGenerator random) {
        return span * (random.nextDouble() - 0.5) * 2 / (1 << random.nextInt(HALVINGS));
    }
}
