package leeway.anneal.chain;

import java.util.random.RandomGenerator;

/** Moves every fractional column along the difference of two recent points: a direction drawn from the chain's own covariance. */
final class Stride implements Move {
    private static final int MEMORY = 32;

    private final SearchState state;
    private final int[] fractional;
    private final double[][] memory = new double[MEMORY][];
    private int remembered;

    Stride(SearchState state, int[] fractional) {
        this.state = state;
        this.fractional = fractional;
        remember();
    }

    void remember() {
        memory[remembered++ % MEMORY] = state.point();
    }

    @Override
    public void propose(RandomGenerator random) {
        int known = Math.min(remembered, MEMORY);
        double[] from = memory[random.nextInt(known)];
        double[] to = memory[random.nextInt(known)];
        double share = (1 + random.nextDouble()) / (1 << random.nextInt(7));
        for (int j : fractional) {
            state.move(j, state.at(j) + share * (to[j] - from[j]));
        }
    }
}
