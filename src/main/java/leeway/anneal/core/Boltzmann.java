package leeway.anneal.core;

import java.util.random.RandomGenerator;

/** The two random choices of annealing. StrictMath keeps them the same on every machine. */
public final class Boltzmann {
    private Boltzmann() {}

    /** The Metropolis rule: always downhill, and uphill with probability exp(-rise / temperature). */
    public static boolean accepts(double rise, double temperature, RandomGenerator random) {
        return rise <= 0 || (rise < 40 * temperature && random.nextDouble() < StrictMath.exp(-rise / temperature));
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
