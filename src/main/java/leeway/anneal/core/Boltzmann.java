package leeway.anneal.core;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The two random choices of annealing. StrictMath keeps them the same on every machine. */
public final class Boltzmann {
    private static final double LN_2 = StrictMath.log(2);

    /** Minus the logarithms of evenly spread numbers between a half and 1. A logarithm would cost as much as a small move. */
    private static final double[] WITHIN_A_HALVING = IntStream.range(0, 256)
            .mapToDouble(k -> -StrictMath.log(0.5 + (k + 0.5) / 512))
            .toArray();

    private Boltzmann() {}

    /** The Metropolis rule: always downhill, and uphill with probability exp(-rise / temperature). */
    public static boolean accepts(double rise, double temperature, RandomGenerator random) {
        return rise <= 0 || (rise < 40 * temperature && random.nextDouble() < StrictMath.exp(-rise / temperature));
    }

    /** The same rule, drawn beforehand: a move is kept if it rises by no more than this many times the temperature. */
    public static double allowance(RandomGenerator random) {
        long bits = random.nextLong() | 1;
        int halvings = Long.numberOfLeadingZeros(bits);
        return halvings * LN_2 + WITHIN_A_HALVING[(int) (bits >>> 1) & (WITHIN_A_HALVING.length - 1)];
    }

    /** A step between the two ends with density exp(-rate * step). The end that the rate favours must be finite. */
    public static double draw(double from, double to, double rate, RandomGenerator random) {
        double uniform = random.nextDouble();
        double steepness = Math.abs(rate) * (to - from);
        if (steepness < 1e-3) {
            return from + uniform * (to - from);
        }
        double mass = steepness > 30 ? 1 : 1 - StrictMath.exp(-steepness);
        double distance = -StrictMath.log(1 - uniform * mass) / Math.abs(rate);
        return rate > 0 ? from + distance : to - distance;
    }
}
